#pragma once

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include <matlift/core/detail/disjoint_sets.hpp>

#include "sweep/fast_sweep.hpp"
#include "sweep/prove.hpp"
#include "sweep/spread_load.hpp"

namespace matlift::graphic {

/// Marks all that the overloaded nodes reach, and joins its components in `regions`.
template <class Load>
std::vector<bool> find_stuck(Orientation<Load>& graph, DisjointSets& regions) {
  std::vector<Node> starts(graph.node_count(), no_node);  // Of the last search that met each node.
  std::vector<Node> queue;
  for (Node start = 0; start < graph.node_count(); ++start) {
    if (graph.free(start) >= 0 || starts[start] != no_node) continue;
    starts[start] = start;
    queue = {start};
    for (std::size_t i = 0; i < queue.size(); ++i) {
      graph.prefetch(queue, i);
      for (const auto& arc : graph.arcs(queue[i])) {
        if (arc.out == 0) continue;
        const Node known = std::exchange(starts[arc.head], start);
        if (known != start) regions.unite(start, arc.head);
        if (known == no_node) queue.push_back(arc.head);
      }
    }
  }
  std::vector<bool> is_stuck(starts.size());
  for (Node node = 0; node < starts.size(); ++node) is_stuck[node] = starts[node] != no_node;
  return is_stuck;
}

/// Disjoint regions that hold every set that the first `count` arrivals make overflow. If only one
/// of them is unproven, its region is that set. Covers their load by one maximum flow, and leaves
/// that cover in the part.
template <class Load>
DisjointSets batch_regions(Part<Load>& part, std::size_t count, Load p,
                           const SweepSettings& settings, const Poll& poll) {
  const auto batch = std::span(part.arrivals).first(count);
  DisjointSets joined(part.node_count);
  for (const Link<Load>& link : batch.subspan(part.proven)) {
    if (link.load > p) joined.unite(link.source, link.target);
  }
  std::vector<Node> roots(part.node_count);
  for (Node node = 0; node < part.node_count; ++node) roots[node] = joined.find(node);
  Orientation<Load> graph(batch, roots, p);

  // Every set that overflows has an unproven arrival, and so both its ends.
  std::vector<Node> suspects;
  suspects.reserve(count - part.proven);
  for (const Link<Load>& link : batch.subspan(part.proven)) {
    suspects.push_back(std::ranges::max(roots[link.source], roots[link.target], {},
                                        [&](Node node) { return graph.arcs(node).size(); }));
  }
  // The proof's first node would pull pebbles from all over the graph. This flow does that sooner.
  graph.reserve(suspects.back(), p);
  LoadSpreader(graph).run(poll);
  graph.save_cover(batch, roots);
  const std::vector<bool> stuck = find_stuck(graph, joined);
  if (suspects.size() == 1) return joined;
  const auto unstuck = static_cast<std::size_t>(std::count(stuck.begin(), stuck.end(), false));
  const auto threads = std::clamp<std::size_t>(unstuck / settings.nodes_per_prover, 1,
                                               std::min(settings.threads, settings.most_provers));
  prove(graph, stuck, suspects, joined, static_cast<unsigned>(threads), poll);
  return joined;
}

}  // namespace matlift::graphic
