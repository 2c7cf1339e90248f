#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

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
  /// If infeasible: the most increase that any plan has.
  std::optional<Rational> reachable;
  bool stopped = false;
};

/// Runs the interdictor and checks its answer. Throws SolverError if that fails, and InputError for
/// a negative budget or a continuous goal.
Interdiction interdict(const Instance& instance, const Goal& goal, const Interdictor& interdictor,
                       Observer& observer = detail::no_observer);

/// The capability of an Interdictor whose plans keep the rank, and whose bounds are on such plans.
inline constexpr std::string_view connected_interdiction = "interdict-connected/1";

/// The same among the plans that keep the rank, so it is never unbounded, and SolverError is also
/// thrown for a plan that lowers the rank. A target is infeasible if no such plan reaches it at any
/// cost. Goal::most() asks for the most that one does reach, at least cost.
Interdiction interdict_connected(const Instance& instance, const Goal& goal,
                                 const Interdictor& interdictor,
                                 Observer& observer = detail::no_observer);

}  // namespace matlift
