#pragma once

#include <matlift/core/detail/checked.hpp>
#include <matlift/core/instance.hpp>
#include <matlift/core/plan.hpp>

namespace matlift {

inline Wide new_weight(const Instance& instance, const Raises& raises, Element element) {
  return checked_add(instance.weights()[element], raises[element]);
}

/// Evaluates a linear function of the raises on the two whole plans, and mixes the values.
template <class Sum>
Rational mixed(const Plan& plan, Sum sum) {
  const Rational low = sum(plan.lo);
  return plan.hi.empty() ? low : low + plan.share * (Rational(sum(plan.hi)) - low);
}

/// The elements by their weights after the plan. Among equals the preferred go first, and then by
/// number.
Elements order_after(const Instance& instance, const Plan& plan,
                     const std::vector<bool>& preferred = {});

}  // namespace matlift
