#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include <matlift/core/instance.hpp>

namespace matlift::generators {

/// The most edges that a generator makes.
inline constexpr std::size_t largest_network = 20'000'000;

/// A generated graph, with nodes numbered from 0.
struct Network {
  struct Edge {
    std::uint32_t source = 0;
    std::uint32_t target = 0;
    std::int64_t weight = 0;
    std::int64_t cost = 1;
    std::int64_t limit = no_limit;
  };

  std::size_t node_count = 0;
  std::vector<Edge> edges;
  /// Then node 0 is the root.
  bool is_directed = false;
};

}  // namespace matlift::generators
