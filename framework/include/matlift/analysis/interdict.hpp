#pragma once

#include <cstddef>
#include <optional>

#include <matlift/core/interdictor.hpp>
#include <matlift/core/result.hpp>

namespace matlift {

/// A checked plan of hits. The weights and the cost are recomputed from it.
struct Interdiction {
  /// Unbounded if a budget pays for lowering the rank; `hits` then does so.
  Status status = Status::optimal;
  /// Ascending. Empty if the goal is infeasible.
  Elements hits;
  Rational initial;
  /// Absent if the plan lowers the rank.
  std::optional<Rational> increase = Rational();
  std::size_t rank_lost = 0;
  Rational cost;
  /// The most increase for a budget, or else the least cost. Absent if infeasible or unbounded, or
  /// if the interdictor gave none, as when the budget may yet pay for lowering the rank.
  std::optional<Rational> bound;
  /// If infeasible: the increase when everything is hit.
  std::optional<Rational> reachable;
  bool stopped = false;
};

/// Runs the interdictor and checks its answer. Throws SolverError if that fails, and InputError for
/// a negative budget or a continuous goal.
Interdiction interdict(const Instance& instance, const Goal& goal, const Interdictor& interdictor,
                       Observer& observer = detail::no_observer);

}  // namespace matlift
