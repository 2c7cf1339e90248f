#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include <matlift/core/matroid.hpp>

namespace matlift {

/// A set is independent when it has at most capacities[g] elements of each group g. Element i is in
/// group group_of[i]. Throws InputError, with the row, for a group without a capacity.
std::unique_ptr<Matroid> make_partition_matroid(const std::vector<std::uint64_t>& capacities,
                                                std::vector<std::uint32_t> group_of);

}  // namespace matlift
