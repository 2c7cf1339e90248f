#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include <matlift/core/matroid.hpp>

namespace matlift {

/// A set is independent when each of its elements can have a slot of its own. slots_of[i] lists
/// those that element i accepts, under any numbers; an element that accepts none is a loop.
std::unique_ptr<Matroid> make_transversal_matroid(
    const std::vector<std::vector<std::uint32_t>>& slots_of);

}  // namespace matlift
