#include <matlift/solvers/sweep.hpp>

#include "solvers/rounding.hpp"

namespace matlift {

Solution SweepSolver::solve(const Instance& instance, const Goal& goal, Observer& observer) const {
  return search_and_round(
      instance, goal, options_.improve ? WholeSettings{} : WholeSettings{.passes = 0}, observer);
}

}  // namespace matlift
