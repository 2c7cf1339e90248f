#pragma once

#include <matlift/analysis/lower.hpp>
#include <matlift/core/solver.hpp>

namespace matlift {

/// Lowers weights: its plan holds drops, and its goal and bound count a decrease. It loses at most
/// one exchange against the Lagrangian bound, and branches to close that gap.
class ExchangeSolver final : public Solver {
 public:
  struct Options {
    bool all_or_nothing = false;
    /// Branch until the optimum is proven, which can take exponential time. Otherwise the work is
    /// counted, so every run gives the same result.
    bool proves = false;
  };

  explicit ExchangeSolver(Options options) : options_(options) {}

  Solution solve(const Instance& instance, const Goal& goal, Observer& observer) const override;

 private:
  Options options_;
};

/// A plugin's factory.
template <bool all_or_nothing, bool proves, class Parameters>
std::unique_ptr<Solver> make_exchange_solver(const Parameters& /*parameters*/) {
  return std::make_unique<ExchangeSolver>(ExchangeSolver::Options{all_or_nothing, proves});
}

}  // namespace matlift
