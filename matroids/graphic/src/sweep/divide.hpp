#pragma once

#include <cstdint>
#include <vector>

#include <matlift/core/detail/disjoint_sets.hpp>

#include "sweep/part.hpp"

namespace matlift::graphic {

/// Makes parts of those among the first `count` arrivals that lie inside a region. Regions of fewer
/// than `nodes_in_part` nodes share a part.
template <class Load>
std::vector<Part<Load>> divide(const Part<Load>& part, std::size_t count, DisjointSets& regions,
                               std::size_t nodes_in_part) {
  std::vector<Part<Load>> parts;
  std::vector<std::uint32_t> part_of(part.node_count);  // By root.
  std::uint32_t shared = 0;
  std::size_t shared_nodes = nodes_in_part;
  const auto new_part = [&] {
    parts.emplace_back();
    return static_cast<std::uint32_t>(parts.size() - 1);
  };
  for (Node root = 0; root < part.node_count; ++root) {
    const std::size_t size = regions.size_of(root);
    if (size < 2 || regions.find(root) != root) continue;
    if (size >= nodes_in_part) {
      part_of[root] = new_part();
      continue;
    }
    if (shared_nodes >= nodes_in_part) {
      shared = new_part();
      shared_nodes = 0;
    }
    part_of[root] = shared;
    shared_nodes += size;
  }

  std::vector<Node> numbers(part.node_count);
  for (Node node = 0; node < part.node_count; ++node) {
    const Node root = regions.find(node);
    if (regions.size_of(root) > 1)
      numbers[node] = static_cast<Node>(parts[part_of[root]].node_count++);
  }
  // Growing a large list would copy it again and again. Room that is never touched costs nothing.
  for (Part<Load>& inner : parts) {
    if (inner.node_count > part.node_count / 8) inner.arrivals.reserve(count);
  }
  for (std::size_t i = 0; i < count; ++i) {
    Arrival<Load> arrival = part[i];
    const Node root = regions.find(arrival.source);
    if (regions.size_of(root) < 2 || root != regions.find(arrival.target)) continue;
    arrival.source = numbers[arrival.source];
    arrival.target = numbers[arrival.target];
    Part<Load>& inner = parts[part_of[root]];
    inner.arrivals.push_back(arrival);
    if (i < part.proven) ++inner.proven;
  }
  return parts;
}

}  // namespace matlift::graphic
