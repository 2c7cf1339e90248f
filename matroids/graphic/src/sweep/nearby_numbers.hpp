#pragma once

#include <algorithm>
#include <vector>

#include <matlift/core/detail/adjacency.hpp>
#include <matlift/core/detail/disjoint_sets.hpp>
#include <matlift/core/detail/radix_sort.hpp>

#include "sweep/part.hpp"

namespace matlift::graphic {

/// Renumbers the nodes in breadth-first patches, each from the rim of the last. In a map this puts
/// neighbours near each other in memory, whatever the file's order was, and it goes round a long
/// ring in one direction. Returns the connected components.
template <class Load>
DisjointSets number_by_nearness(Part<Load>& part) {
  const Adjacency<Node> neighbours(part.node_count, [&](const auto& add) {
    for (const Link<Load>& link : part.arrivals) {
      add(link.source, link.target);
      add(link.target, link.source);
    }
  });
  // The first patch grows in all directions, which in a thin graph costs the square of this.
  constexpr std::size_t patch_size = 30;
  std::vector<Node> numbers(part.node_count, no_node);
  DisjointSets components(part.node_count);
  Node count = 0;
  std::vector<Node> patch;
  std::vector<Node> rims;  // Numbered, but their neighbours may not be.
  for (Node root = 0; root < part.node_count; ++root) {
    if (numbers[root] != no_node) continue;
    numbers[root] = count++;
    for (rims = {root}; !rims.empty();) {
      patch = {rims.back()};
      rims.pop_back();
      std::size_t i = 0;
      for (; i < std::min(patch.size(), patch_size); ++i) {
        for (const Node neighbour : neighbours.of(patch[i])) {
          if (numbers[neighbour] != no_node) continue;
          components.unite(numbers[root], count);
          numbers[neighbour] = count++;
          patch.push_back(neighbour);
        }
      }
      rims.insert(rims.end(), patch.data() + i, patch.data() + patch.size());
    }
  }
  for (Link<Load>& link : part.arrivals) {
    link.source = numbers[link.source];
    link.target = numbers[link.target];
  }
  return components;
}

/// Sorts arrivals whose order changes no result by their nodes. A game that moves through the graph
/// as a front finds its pebbles on that front.
template <class Load>
void order_by_nearness(std::span<Arrival<Load>> arrivals) {
  constexpr std::size_t shortest_front = 50;  // Fewer arrivals are far apart in any order.
  if (arrivals.size() < shortest_front) return;
  std::vector<Arrival<Load>> sorted(arrivals.begin(), arrivals.end());
  radix_sort(sorted, [](const Link<Load>& link) { return std::max(link.source, link.target); });
  for (std::size_t i = 0; i < arrivals.size(); ++i) {
    sorted[i].turn = arrivals[i].turn;
    arrivals[i] = sorted[i];
  }
}

}  // namespace matlift::graphic
