#include <matlift/solvers/lift.hpp>

namespace matlift {

Solution LiftSolver::solve(const Instance&, const Goal&, Observer&) const {
  throw SolverError("the lift solver is not available in this build");
}

}  // namespace matlift
