#pragma once

#include "solvers/rounding/chain.hpp"

namespace matlift::rounding {

/// Covers the way from the base plan to the goal by lifting the lightest elements at single shores,
/// cheapest shore first, each as far as it stays cut off. Where a large piece splits badly, many
/// shores usually cost only a little more than the price. Linear time; does nothing without shores.
void offer_lone_shores(const Instance& instance, const Raises& base, Incumbent& best);

}  // namespace matlift::rounding
