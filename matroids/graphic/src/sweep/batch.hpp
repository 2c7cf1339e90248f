#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include <matlift/core/detail/disjoint_sets.hpp>

#include "sweep/fast_sweep.hpp"
#include "sweep/prove.hpp"
#include "sweep/spread_load.hpp"

namespace matlift::graphic {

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

  // Every set that overflows has an arrival that is not known to fit, and so both its ends.
  std::vector<Node> suspects;
  suspects.reserve(count - part.proven);
  for (const Arrival<Load>& link : batch.subspan(part.proven)) {
    if (link.is_settled) continue;
    suspects.push_back(std::ranges::max(roots[link.source], roots[link.target], {},
                                        [&](Node node) { return graph.arcs(node).size(); }));
  }
  // The proof's first node would pull pebbles from all over the graph. This flow does that sooner.
  graph.reserve(suspects.back(), p);
  LoadSpreader(graph).run(poll);
  graph.save_cover(batch, roots);
  const std::vector<bool> stuck =
      find_stuck(graph, [&](Node first, Node second) { joined.unite(first, second); });
  if (suspects.size() == 1) return joined;
  const auto unstuck = static_cast<std::size_t>(std::count(stuck.begin(), stuck.end(), false));
  const auto threads = std::clamp<std::size_t>(unstuck / settings.nodes_per_prover, 1,
                                               std::min(settings.threads, settings.most_provers));
  prove(graph, stuck, suspects, joined, static_cast<unsigned>(threads), poll);
  return joined;
}

}  // namespace matlift::graphic
