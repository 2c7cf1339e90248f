#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "analysis/allowance.hpp"
#include "solvers/whole/minor.hpp"

namespace matlift::exact {

/// Bounds the cuts of a dense graph, where the price says little: a small cut takes whole nodes.
///
/// Call one part of a cut the core, and go through the nodes outside it by ascending degree. Each
/// adds its degree to the cut, less its links to earlier outsiders, which were counted, and less
/// once more its links to the earlier members of its own part, which are not cut. If j outsiders
/// came before it, and i of those were not the first of their part, the two savings are at most its
/// j and its i + 1 costliest links to earlier nodes; the first of a part has only the former. The
/// least sum over all choices is a shortest path in a table of (parts, other outsiders). With equal
/// costs on a complete graph it is the optimum.
class Degrees {
 public:
  /// Either choice gives a bound.
  enum class Core {
    largest_part,  ///< So no other part has more nodes than the core has left.
    last_node,     ///< The part that holds the node of highest degree.
  };

  struct Bound {
    /// For each gain from `least` to `most`, no cut of exactly that gain costs less.
    std::vector<Wide> lower_bounds;
    /// No cut that gains `most` and is within the cutoff has any of these.
    Elements kept;
  };

  /// Absent if the matroid has no shores, or too few elements for the bound to be of use.
  static std::optional<Degrees> of(const Matroid& matroid, Costs costs, std::size_t rank);

  /// Takes O(most * nodes^2) time.
  Bound bound(Core core, std::size_t least, std::size_t most, Wide cutoff, Allowance& work) const;

 private:
  struct Node {
    Wide degree = 0;
    /// The sum of its 0, 1, 2, ... costliest links to earlier nodes. Parallel links count as one.
    std::vector<Wide> tops;
  };

  /// By ascending degree.
  std::vector<Node> nodes_;
  /// For each element, the place of its earlier end.
  std::vector<std::uint32_t> first_ends_;
  std::size_t components_ = 0;
};

}  // namespace matlift::exact
