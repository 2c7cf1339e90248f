/// A second rule beside the matroid. A *common base* is a largest independent set that keeps to
/// every quota. An arborescence is one: a forest with at most one arc into each node.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include <matlift/core/solver.hpp>

namespace matlift {

struct Quotas {
  /// Each element's group, as an index into `most`.
  std::vector<std::uint32_t> groups;
  /// How many elements a solution may take from each group.
  std::vector<std::uint64_t> most;
};

/// A Solver for the lightest common base. Its plan's `hi` may lie below `lo` in places.
class QuotaSolver {
 public:
  static constexpr std::string_view name = "quotas/1";
  virtual ~QuotaSolver() = default;

  /// Called through solve(), with a goal as Solver::solve receives it.
  virtual Solution solve(const Instance& instance, const Quotas& quotas, const Goal& goal,
                         Observer& observer) const = 0;
};

}  // namespace matlift
