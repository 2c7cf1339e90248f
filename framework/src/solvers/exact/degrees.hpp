#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <numeric>
#include <optional>
#include <vector>

#include <matlift/core/detail/checked.hpp>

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
  static std::optional<Degrees> of(const Matroid& matroid, Costs costs, std::size_t rank) {
    const auto* shores = capability<ShoresCapability>(matroid);
    if (shores == nullptr || rank * rank > sparsest * costs.size()) return std::nullopt;
    const std::vector<ShorePair> pairs = shores->shores();
    std::vector<Wide> degrees(count_shores(pairs));
    std::vector<bool> is_linked(degrees.size());
    for (Element element = 0; element < pairs.size(); ++element) {
      const auto [first, second] = pairs[element];
      if (first == second) continue;
      for (const std::uint32_t shore : {first, second}) {
        degrees[shore] += costs[element];
        is_linked[shore] = true;
      }
    }
    Elements order = numbers_where(degrees.size(), [&](Element shore) { return is_linked[shore]; });
    std::ranges::stable_sort(order, {}, [&](std::uint32_t shore) { return degrees[shore]; });
    std::vector<std::uint32_t> places(degrees.size());
    for (std::uint32_t place = 0; place < order.size(); ++place) places[order[place]] = place;

    Degrees result;
    result.components_ = order.size() - rank;
    for (const std::uint32_t shore : order) {
      result.nodes_.push_back({degrees[shore], std::vector<Wide>(result.nodes_.size() + 1)});
    }
    for (Element element = 0; element < pairs.size(); ++element) {
      const auto [early, late] =
          std::minmax(places[pairs[element].first], places[pairs[element].second]);
      result.first_ends_.push_back(early);
      if (early != late) result.nodes_[late].tops[early + 1] += costs[element];
    }
    for (Node& node : result.nodes_) {
      std::sort(node.tops.begin() + 1, node.tops.end(), std::greater<>());
      std::partial_sum(node.tops.begin(), node.tops.end(), node.tops.begin());
    }
    return result;
  }

  /// Takes O(most * nodes^2) time.
  Bound bound(Core core, std::size_t least, std::size_t most, Wide cutoff, Allowance& work) const {
    const std::size_t count = nodes_.size();
    const std::size_t least_parts = components_ - 1 + least;
    const std::size_t most_parts = components_ - 1 + most;
    // By the number of parts outside the core, and of the other outsiders.
    std::vector<std::vector<Wide>> sums(most_parts + 1,
                                        std::vector(count - least_parts, unreached));
    sums[0][0] = 0;
    std::size_t first_in_core = 0;
    for (std::size_t place = 0; place < count - (core == Core::last_node ? 1 : 0); ++place) {
      const Node& node = nodes_[place];
      const std::size_t parts_so_far = std::min(most_parts, place + 1);
      work.spend(parts_so_far * std::min(place + 1, count - least_parts) / cells_per_work);
      for (std::size_t parts = parts_so_far; parts > 0; --parts) {
        const std::size_t spare = count - std::max(parts, least_parts);
        for (std::size_t others = std::min(place + 2 - parts, spare); others-- > 0;) {
          const std::size_t mates =
              core == Core::largest_part ? std::min(others, spare - others - 1) : others;
          Wide sum = sums[parts - 1][others];
          if (mates > 0) sum = std::min(sum, sums[parts][others - 1] - node.tops[mates]);
          sum += node.degree - node.tops[parts + others - 1];
          sums[parts][others] = std::min(sums[parts][others], sum);
          if (parts == most_parts && sum <= cutoff) first_in_core = place + 1;
        }
      }
    }

    Bound result;
    for (std::size_t parts = least_parts; parts <= most_parts; ++parts) {
      result.lower_bounds.push_back(std::ranges::min(sums[parts]));
    }
    result.kept = numbers_where(first_ends_.size(),
                                [&](Element e) { return first_ends_[e] >= first_in_core; });
    return result;
  }

 private:
  /// With fewer elements than the rank squared over this, a node's costliest links are all of them.
  static constexpr std::size_t sparsest = 16;
  /// So many cells of the table take as long as sweeping one element.
  static constexpr std::size_t cells_per_work = 32;
  /// Above every cut, and safe to add to.
  static constexpr Wide unreached = largest_wide / 2;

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
