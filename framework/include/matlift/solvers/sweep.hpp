#pragma once

#include <matlift/core/solver.hpp>

namespace matlift {

/// The default solver: exact for continuous goals, and in whole steps a plan near a proven bound.
/// A matroid that offers shores, as a graph does, gets the ratios of Theorems 2 and 3.
class SweepSolver final : public Solver {
 public:
  struct Options {
    /// Off, a whole plan is the paper's rounding and nothing more.
    bool improve = true;
  };

  SweepSolver() = default;
  explicit SweepSolver(Options options) : options_(options) {}

  Solution solve(const Instance& instance, const Goal& goal, Observer& observer) const override;

 private:
  Options options_;
};

}  // namespace matlift
