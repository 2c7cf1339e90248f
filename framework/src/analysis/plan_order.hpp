#pragma once

#include <matlift/core/detail/checked.hpp>
#include <matlift/core/instance.hpp>
#include <matlift/core/plan.hpp>

namespace matlift {

inline Wide new_weight(const Instance& instance, const Raises& raises, Element element) {
  return checked_add(instance.weights()[element], raises[element]);
}

/// The elements by their weights after the plan. Among equals the preferred go first, and then by
/// number.
Elements order_after(const Instance& instance, const Plan& plan,
                     const std::vector<bool>& preferred = {});

}  // namespace matlift
