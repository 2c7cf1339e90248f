#include "group_tree.hpp"

#include <algorithm>
#include <utility>

namespace matlift::laminar {
namespace {

/// For each group, the rank of its contents before its own capacity applies.
std::vector<std::uint32_t> inner_ranks(const std::vector<LaminarGroup>& groups,
                                       const std::vector<Group>& innermost) {
  std::vector<std::uint32_t> ranks(groups.size(), 0);
  for (const Group group : innermost) {
    if (group != no_group) ++ranks[group];
  }
  for (std::size_t group = groups.size(); group-- > 0;) {
    if (groups[group].parent == no_group) continue;
    ranks[groups[group].parent] +=
        static_cast<std::uint32_t>(std::min<std::uint64_t>(ranks[group], groups[group].capacity));
  }
  return ranks;
}

}  // namespace

GroupTree::GroupTree(const std::vector<LaminarGroup>& groups, std::vector<Group> innermost)
    : nodes(1), group_of(std::move(innermost)) {
  const std::vector<std::uint32_t> ranks = inner_ranks(groups, group_of);
  std::vector<Group> stand_in(groups.size());
  for (std::size_t group = 0; group < groups.size(); ++group) {
    const auto [capacity, parent] = groups[group];
    const Group around = parent == no_group ? no_group : stand_in[parent];
    if (around == loops || capacity == 0) {
      stand_in[group] = loops;
    } else if (capacity >= ranks[group]) {
      stand_in[group] = around;
    } else {
      stand_in[group] = static_cast<Group>(nodes.size());
      const auto small_capacity = static_cast<std::uint32_t>(capacity);
      nodes.push_back({around, small_capacity, ranks[group] - small_capacity});
    }
  }
  for (Group& group : group_of) {
    if (group != no_group) group = stand_in[group];
  }
}

}  // namespace matlift::laminar
