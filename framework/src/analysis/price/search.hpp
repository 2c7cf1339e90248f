#pragma once

#include <optional>

#include <matlift/core/solver.hpp>

#include "analysis/window.hpp"

namespace matlift {

/// Two whole plans on one straight stretch of the curve, with the goal from `lo` on and before
/// `hi`.
struct Bracket {
  Raises lo;
  /// Nowhere below `lo`. Equal to it if no more increase is to be had.
  Raises hi;
  Totals lo_totals;
  Totals hi_totals;
  /// The slope between the two, at which both are best. Absent if they are equal.
  std::optional<Rational> price;
  /// The continuous optimum: an increase for a budget, a cost otherwise.
  Rational optimum;
  /// The mix of the two plans that reaches it.
  Rational share;
};

/// Solves the continuous problem for a goal as Solver::solve receives it. Reports each sweep to the
/// observer. Throws SearchStopped if asked to stop.
Bracket search_price(const Instance& instance, const Goal& goal, Observer& observer);

/// The price alone, for an estimate. Absent if the goal is past all that can be gained. The
/// observer hears of no sweep.
std::optional<Rational> quiet_price(const Instance& instance, const Goal& goal, Observer& observer);

/// Carries the best that a stopped search knew: a whole plan that meets the goal, and a bound that
/// holds for the continuous problem.
struct SearchStopped : Stopped {
  explicit SearchStopped(Solution solution) : best(std::move(solution)) {}
  Solution best;
};

}  // namespace matlift
