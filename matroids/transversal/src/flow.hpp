#pragma once

#include <span>
#include <vector>

#include "choices.hpp"

namespace matlift::transversal {

/// Lets the claims flow into slots of capacity p. For each slot, returns the first level at which
/// load that found no room can reach it, or `never`.
std::vector<Level> slot_overflow_levels(const Choices& choices, Wide p,
                                        std::span<const Claim> claims, Observer& observer);

}  // namespace matlift::transversal
