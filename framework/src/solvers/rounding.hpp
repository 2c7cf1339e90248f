/// From the continuous optimum to a plan in whole steps. Goals are as Solver::solve receives them.
#pragma once

#include <matlift/core/solver.hpp>

#include "analysis/price/search.hpp"
#include "solvers/whole/settings.hpp"

namespace matlift {

/// The answer to a continuous goal, or else a whole plan that meets the goal, with whole_bound(),
/// the price and the guarantee. Without any pass, that is the rounding of Theorems 2 and 3. Never
/// throws Stopped: it sets `stopped`.
Solution answer_from(const Instance& instance, const Goal& goal, Bracket bracket,
                     const WholeSettings& settings, Observer& observer);

/// The price search and then answer_from(), or stopped_answer() if the search is stopped.
Solution search_and_round(const Instance& instance, const Goal& goal, const WholeSettings& settings,
                          Observer& observer);

}  // namespace matlift
