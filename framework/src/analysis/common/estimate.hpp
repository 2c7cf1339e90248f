#pragma once

#include <span>
#include <vector>

#include "analysis/common/rules.hpp"

namespace matlift::common {

/// A potential of at most `highest` for each group. Less these, the weights have a lightest base
/// that nearly keeps to the quotas, once its elements above 0 are left out. It is only a start for
/// the flows, which would take a path for every element that is out of place.
std::vector<Wide> estimate_potentials(const Rules& rules, std::span<const Wide> weights,
                                      Wide highest, Observer& observer);

}  // namespace matlift::common
