/// Plans and bounds that take no search for a price: what the limits allow, and the answer of a
/// solve that was stopped early. Goals are as Solver::solve receives them.
///
/// A *flood* raises every element below one level up to it, as far as its limit allows. It spends
/// only on the lightest elements, and its level is found without a question to the matroid.
#pragma once

#include <matlift/analysis/lightest_base.hpp>
#include <matlift/core/solver.hpp>

#include "analysis/window.hpp"

namespace matlift {

/// The elements without a limit, and perhaps without a cost, that the others do not span: raising
/// them gains without end. Empty if there are none.
Elements endless_elements(const Instance& instance, bool only_free = false);

/// Raises every element to its limit, but by no more than `cap`. This gains at least `cap` or all
/// that can be gained, because the increase is whole and concave in `cap`.
Plan capped_plan(const Instance& instance, Wide cap);

/// A cap past which capped_plan() gains nothing more, if the increase is bounded.
Wide highest_useful_raise(const Instance& instance);

/// Follows from the cheapest step alone, since no step of one element gains more than 1.
Rational crude_bound(const Instance& instance, const Goal& goal);

/// The bound from the curve's tangent at a plan that is best at a price, which for a budget must be
/// positive.
inline Rational tangent_bound(const Goal& goal, const Totals& totals, const Rational& price) {
  const Rational beyond = goal.amount - totals.given(goal);
  return (goal.kind == Goal::Kind::budget ? beyond / price : beyond * price) + totals.value(goal);
}

/// Spends what the plan leaves of a budget on a flood.
void flood_with_rest(const Instance& instance, const Rational& budget, Plan& plan);

/// Asks the matroid nothing. For a budget it is a flood, and for a target capped_plan().
Solution blind_solution(const Instance& instance, const Goal& goal);

/// If the plan for an increase is only capped_plan(), tries lower equal raises and a flood in its
/// place. `base` is the lightest. Where limits bind, this takes a few greedy passes.
void cheapen_capped_plan(const Instance& instance, const Base& base, const Rational& increase,
                         Plan& plan);

/// What a plan gains over the lightest `base`. It takes no greedy pass if the raises are equal, or
/// a flood that meets no limit.
Rational increase_of(const Instance& instance, const Base& base, const Plan& plan);

}  // namespace matlift
