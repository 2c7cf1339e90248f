#pragma once

#include <matlift/core/solver.hpp>

#include "solvers/whole/aim.hpp"
#include "solvers/whole/settings.hpp"

namespace matlift::exact {

/// What the rounding started from: a plan that is best at the price, and lacks only part of one
/// level.
struct Base {
  Raises raises;
  Totals totals;
  Wide level = 0;
};

/// Narrows the gap between a whole plan and its bound (docs/exact.md), whose price is positive.
///
/// Every plan has cost = cost(base) + price * (increase - increase(base)) + losses. So a plan as
/// good as some trial value has at most a known slack of losses, and its cuts lie in blocks. For
/// each gain of a block there is a proven lower bound and the best cut known. The knapsack over the
/// lower bounds gives a bound, and the one over the cuts a plan. Only the lower bounds that the
/// bound rests on are searched. Never throws Stopped: it sets `stopped`.
Solution close_gap(const Instance& instance, const Goal& goal, const Base& base, Solution start,
                   const WholeSettings& settings, std::uint64_t most_work, Observer& observer);

/// Lowers each element to the first level at which the plan's lightest base spans it. The base
/// keeps its weight, and would lose some if any raise were one step less.
Raises without_idle_raises(const Instance& instance, Raises raises);

Totals totals_of(const Instance& instance, Raises raises);

}  // namespace matlift::exact
