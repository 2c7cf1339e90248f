/// From the continuous optimum to a plan in whole steps. Goals are as Solver::solve receives them.
#pragma once

#include <matlift/core/solver.hpp>

#include "analysis/price_search.hpp"

namespace matlift {

/// The greatest common divisor of the costs of the elements that may rise, which divides the cost
/// of every whole plan. 1 if all of those are free.
std::int64_t cost_unit(const Instance& instance);

/// A bound, tightened to what whole steps can reach: a whole increase for a budget, and otherwise a
/// multiple of cost_unit().
Rational whole_bound(const Instance& instance, const Goal& goal, const Rational& bound);

/// The same for a bracket's optimum, less the worth of what no whole plan can spend of a budget.
Rational whole_bound(const Instance& instance, const Goal& goal, const Bracket& bracket);

/// A whole plan that meets the goal, with whole_bound(), the price and the guarantee. Without
/// `improve` it is the rounding of Theorems 2 and 3. Never throws Stopped: it sets `stopped`.
Solution round_bracket(const Instance& instance, const Goal& goal, Bracket bracket, bool improve,
                       Observer& observer);

/// The answer to a continuous goal, or else round_bracket().
Solution answer_from(const Instance& instance, const Goal& goal, Bracket bracket, bool improve,
                     Observer& observer);

}  // namespace matlift
