/// What `kcut` and `components` share. With weights 0 and limits 1 a plan is a cut, and its
/// increase is the number of parts gained (Lemma 3), so any solver answers them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include <matlift/core/result.hpp>

#include "core/name_index.hpp"
#include "problem/problem.hpp"

namespace matlift::app {

/// Throws InputError, in the name of `command`, unless the options leave the matroid graphic.
void require_graph(const ProblemOptions& options, std::string_view command);

/// The network's nodes, isolated ones included, and its parts once some edges are deleted.
class Partition {
 public:
  explicit Partition(const Problem& problem) : edges_(number_edges(problem.roles.matroid_table)) {}

  std::size_t node_count() const { return edges_.nodes.size(); }
  std::string_view node_name(std::size_t node) const { return edges_.nodes.name(node); }

  struct Split {
    /// The deleted edges that run between two parts.
    Elements cut;
    /// Each part's nodes. Both are in the order in which the file first names them.
    std::vector<std::vector<std::uint32_t>> parts;
  };
  /// `deleted` is ascending.
  Split without(ElementSpan deleted) const;

 private:
  NumberedEdges edges_;
};

/// A checked cut, in the user's units.
struct CutAnswer {
  /// The number of parts wanted, or else the budget.
  std::optional<std::uint64_t> k = {};
  std::optional<Rational> budget = {};

  Status status = Status::optimal;
  Partition::Split split = {};
  Rational cost = {};
  /// The least cost for `k` parts, or the most parts within the budget. Absent if infeasible.
  std::optional<Rational> bound = {};
  /// The distance to the bound, as a share of it.
  std::optional<Rational> gap = {};
  std::optional<std::string> guarantee = {};
  std::optional<std::string> stopped = {};
};

/// Completes `answer`, of which `k` or `budget` is set.
CutAnswer find_cut(const Problem& problem, const Partition& partition, CutAnswer answer,
                   const std::optional<Rational>& time_limit);

}  // namespace matlift::app
