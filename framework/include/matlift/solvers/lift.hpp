#pragma once

#include <matlift/core/solver.hpp>

namespace matlift {

/// The paper's Algorithm 1, extended to limits: lifts a set of least inc_cost by its tolerance
/// until the goal is met, and reports each lift to the observer. Far slower than SweepSolver.
class LiftSolver final : public Solver {
 public:
  Solution solve(const Instance& instance, const Goal& goal, Observer& observer) const override;
};

}  // namespace matlift
