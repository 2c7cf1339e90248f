#include <utility>

#include <matlift/solvers/sweep.hpp>

#include "analysis/price_search.hpp"
#include "solvers/rounding.hpp"

namespace matlift {

Solution SweepSolver::solve(const Instance& instance, const Goal& goal, Observer& observer) const {
  try {
    return answer_from(instance, goal, search_price(instance, goal, observer), options_.improve,
                       observer);
  } catch (SearchStopped& stopped) {
    if (!goal.continuous) stopped.best.bound = whole_bound(instance, goal, stopped.best.bound);
    return std::move(stopped.best);
  }
}

}  // namespace matlift
