#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "sweep/orientation.hpp"

namespace matlift::graphic {

using Distance = std::uint32_t;
inline constexpr Distance unreached = std::numeric_limits<Distance>::max() - 1;

/// Puts all the nodes at one distance in the order of their numbers, and so of their arcs in
/// memory.
inline void sort_layer(std::span<const Distance> distances, std::span<Node> layer) {
  const Distance distance = distances[layer.front()];
  std::size_t count = 0;
  for (Node node = 0; count < layer.size(); ++node) {
    layer[count] = node;
    count += distances[node] == distance ? 1U : 0U;
  }
}

/// `queue` holds all the nodes at distance 0. Gives each `unreached` node the length of a shortest
/// path to them along arcs with load, and appends it to the queue, until that has `most_nodes`.
template <class Load>
void measure_distances(Orientation<Load>& graph, std::vector<Distance>& distances,
                       std::vector<Node>& queue, std::size_t most_nodes) {
  std::size_t end = queue.size();
  queue.resize(std::size_t{graph.node_count()} + 1);
  for (std::size_t i = 0, layer_end = 0; i < end && end < most_nodes; ++i) {
    if (i == layer_end) {
      layer_end = end;
      if (end - i > graph.node_count() / 100) sort_layer(distances, {&queue[i], end - i});
    }
    graph.prefetch({queue.data(), end}, i);
    const Distance further = distances[queue[i]] + 1;
    // Without branches, which would be mispredicted half the time.
    for (const auto& arc : graph.arcs(queue[i])) {
      const Distance known = distances[arc.head];
      const auto is_new =
          static_cast<Distance>(arc.in() != 0) & static_cast<Distance>(known == unreached);
      distances[arc.head] = known + is_new * (further - known);
      queue[end] = arc.head;
      end += is_new;
    }
  }
  queue.resize(end);
}

}  // namespace matlift::graphic
