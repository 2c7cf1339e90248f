#pragma once

#include <matlift/analysis/sensitivity.hpp>
#include <matlift/problem/answer.hpp>

namespace matlift {

struct SensitivityAnswer : BasicAnswer {
  using BasicAnswer::BasicAnswer;

  Rational initial;
  /// In the order of sensitivity(instance). Read each one's margin through margin().
  std::vector<Margin> elements;

  /// Absent for a bridge or a loop.
  std::optional<Rational> margin(const Margin& item) const;
};

/// It has no answer halfway, so it throws Stopped if it is stopped.
SensitivityAnswer sensitivity(const Problem& problem, const RunOptions& run = {});

}  // namespace matlift
