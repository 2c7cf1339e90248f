#pragma once

#include <matlift/core/quotas.hpp>

namespace matlift {

/// Exact for a continuous goal. In whole steps it rounds, and then branches for a counted while.
class CommonBaseSolver final : public QuotaSolver {
 public:
  struct Options {
    /// Whether to branch until the optimum is proven.
    bool exact = false;
  };

  CommonBaseSolver() = default;
  explicit CommonBaseSolver(Options options) : options_(options) {}

  Solution solve(const Instance& instance, const Quotas& quotas, const Goal& goal,
                 Observer& observer) const override;

 private:
  Options options_;
};

}  // namespace matlift
