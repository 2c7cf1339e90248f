#pragma once

#include <matlift/core/instance.hpp>
#include <matlift/core/plan.hpp>

namespace matlift {

/// The elements by their weights after the plan, and by number among equals.
Elements order_after(const Instance& instance, const Plan& plan);

}  // namespace matlift
