#include <utility>

#include <matlift/laminar/laminar_matroid.hpp>
#include <matlift/partition/partition_matroid.hpp>

namespace matlift {

std::unique_ptr<Matroid> make_partition_matroid(const std::vector<std::uint64_t>& capacities,
                                                std::vector<std::uint32_t> group_of) {
  std::vector<LaminarGroup> groups;
  groups.reserve(capacities.size());
  for (const std::uint64_t capacity : capacities) groups.push_back({.capacity = capacity});
  return make_laminar_matroid(groups, std::move(group_of));
}

}  // namespace matlift
