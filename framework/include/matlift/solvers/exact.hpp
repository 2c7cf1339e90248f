#pragma once

#include <optional>

#include <matlift/core/solver.hpp>

namespace matlift {

/// Proves the optimum in whole steps: Theorem 6, extended to any matroid, weights and limits. It
/// starts from the plan of SweepSolver and can take exponential time, though not in the size of the
/// budget. Asked to stop, or if a proof would take more than a few hundred megabytes, it returns
/// its best plan and its best proven bound.
class ExactSolver final : public Solver {
 public:
  struct Options {
    /// Corollary 4: for a budget, settle for an increase of at least (1/2 - epsilon) * opt.
    std::optional<Rational> epsilon = {};
  };

  ExactSolver() = default;
  /// Throws InputError unless 0 <= epsilon < 1/2.
  explicit ExactSolver(Options options);

  Solution solve(const Instance& instance, const Goal& goal, Observer& observer) const override;

 private:
  Options options_;
};

}  // namespace matlift
