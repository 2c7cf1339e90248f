/// Bounds for plans in whole steps. Goals are as Solver::solve receives them.
#pragma once

#include "analysis/price/search.hpp"

namespace matlift {

/// The greatest common divisor of the costs of the elements that may rise, which divides the cost
/// of every whole plan. 1 if all of those are free.
std::int64_t cost_unit(const Instance& instance);

/// A bound, tightened to what whole steps can reach: a whole increase for a budget, and otherwise a
/// multiple of cost_unit().
Rational whole_bound(const Instance& instance, const Goal& goal, const Rational& bound);

/// The same for a bracket's optimum, less the worth of what no whole plan can spend of a budget.
Rational whole_bound(const Instance& instance, const Goal& goal, const Bracket& bracket);

/// What a solver returns when its price search is stopped. The search's own bound is continuous.
Solution stopped_answer(const Instance& instance, const Goal& goal, Solution best);

}  // namespace matlift
