#pragma once

#include <matlift/core/instance.hpp>
#include <matlift/core/plan.hpp>

namespace matlift {

struct Base {
  /// Lightest first. Among equal weights the lower element is preferred.
  Elements elements;
  Rational weight;
};

/// In a graph, the minimum spanning forest.
Base lightest_base(const Instance& instance);
/// The same after the plan's raises.
Base lightest_base(const Instance& instance, const Plan& plan);

Rational cost_of(const Instance& instance, const Plan& plan);

}  // namespace matlift
