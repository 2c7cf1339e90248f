#include <utility>

#include <matlift/solvers/sweep.hpp>

#include "analysis/price_search.hpp"
#include "solvers/rounding.hpp"

namespace matlift {

Solution SweepSolver::solve(const Instance& instance, const Goal& goal, Observer& observer) const {
  try {
    Bracket bracket = search_price(instance, goal, observer);
    if (!goal.continuous) return round_bracket(instance, goal, bracket, options_.improve, observer);
    return {.plan = {std::move(bracket.lo), std::move(bracket.hi), bracket.share},
            .bound = bracket.optimum,
            .price = bracket.price};
  } catch (SearchStopped& stopped) {
    return std::move(stopped.best);
  }
}

}  // namespace matlift
