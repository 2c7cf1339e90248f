#pragma once

#include <cstdint>
#include <limits>
#include <memory>
#include <vector>

#include <matlift/core/matroid.hpp>

namespace matlift {

struct LaminarGroup {
  static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

  std::uint64_t capacity = 0;
  /// The group directly around this one, which must come earlier in the list.
  std::uint32_t parent = none;
};

/// A set is independent when no group is over its capacity. Element i is in group group_of[i],
/// which may be LaminarGroup::none, and in all the groups around that. Throws InputError for a
/// number that is no such group.
std::unique_ptr<Matroid> make_laminar_matroid(const std::vector<LaminarGroup>& groups,
                                              std::vector<std::uint32_t> group_of);

}  // namespace matlift
