#pragma once

#include <cstdint>
#include <vector>

namespace matlift::test {

struct WeightedArc {
  std::uint32_t tail;
  std::uint32_t head;
  std::int64_t weight;
};

/// The weight of LEMON's lightest arborescence of all that node 0 reaches.
std::int64_t lemon_arborescence(std::uint32_t node_count, const std::vector<WeightedArc>& arcs);

}  // namespace matlift::test
