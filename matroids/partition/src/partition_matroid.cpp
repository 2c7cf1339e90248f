#include <utility>

#include <matlift/core/detail/lists.hpp>
#include <matlift/laminar/laminar_matroid.hpp>
#include <matlift/partition/partition_matroid.hpp>

namespace matlift {

std::unique_ptr<Matroid> make_partition_matroid(const std::vector<std::uint64_t>& capacities,
                                                std::vector<std::uint32_t> group_of) {
  const auto groups = mapped(capacities, [](std::uint64_t most) { return LaminarGroup{most}; });
  return make_laminar_matroid(groups, std::move(group_of));
}

}  // namespace matlift
