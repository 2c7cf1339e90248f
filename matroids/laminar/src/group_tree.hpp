#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include <matlift/core/capabilities.hpp>
#include <matlift/laminar/laminar_matroid.hpp>

namespace matlift::laminar {

using Group = std::uint32_t;
inline constexpr Group no_group = LaminarGroup::none;

/// Nested groups, each after its parent, of which every one binds: what is inside it has a rank
/// above its capacity. A group of capacity 0 is the exception: all loops are in group `loops`.
struct GroupTree {
  static constexpr Group loops = 0;

  struct Node {
    Group parent = no_group;
    std::uint32_t capacity = 0;
    /// By how much the rank of its contents exceeds the capacity.
    std::uint32_t surplus = 0;
  };

  /// Drops the groups that do not bind, in linear time.
  GroupTree(const std::vector<LaminarGroup>& groups, std::vector<Group> innermost);

  std::vector<Node> nodes;
  std::vector<Group> group_of;
};

std::vector<Level> sweep(const GroupTree& tree, const Price& price, std::span<const Event> events,
                         Observer& observer);

/// Nested groups make the cheapest cut a knapsack. Whether its tables are small.
bool has_quick_cheapest_cut(const GroupTree& tree);
Elements cheapest_cut(const GroupTree& tree, std::span<const std::int64_t> costs,
                      Observer& observer);

}  // namespace matlift::laminar
