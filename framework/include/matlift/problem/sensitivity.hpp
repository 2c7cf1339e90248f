#pragma once

#include <matlift/analysis/losses.hpp>
#include <matlift/analysis/sensitivity.hpp>
#include <matlift/problem/answer.hpp>

namespace matlift {

struct SensitivityAnswer : BasicAnswer {
  using BasicAnswer::BasicAnswer;

  Rational initial;
  /// In the order of sensitivity(instance), but with a graph's bridges by what they cut off. Read
  /// each one's margin through margin().
  std::vector<Margin> elements;
  /// What each of those bridges cuts off: nodes, or the sum of the option `load`.
  std::vector<Rational> cut_off;

  /// Absent for a bridge or a loop.
  std::optional<Rational> margin(const Margin& item) const;
};

/// It has no answer halfway, so it throws Stopped if it is stopped.
SensitivityAnswer sensitivity(const Problem& problem, const RunOptions& run = {});

struct NodeLossAnswer : BasicAnswer {
  using BasicAnswer::BasicAnswer;

  /// The worst first. Read their numbers through the two functions.
  std::vector<NodeLoss> nodes;

  Rational cut_off(const NodeLoss& loss) const;
  Rational change(const NodeLoss& loss) const;
};

/// `sensitivity --of nodes`, for a graph. It too throws Stopped.
NodeLossAnswer node_sensitivity(const Problem& problem, const RunOptions& run = {});

}  // namespace matlift
