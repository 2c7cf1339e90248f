#pragma once

#include <algorithm>
#include <atomic>
#include <mutex>
#include <span>
#include <utility>
#include <vector>

#include <matlift/core/detail/disjoint_sets.hpp>

#include "sweep/fast_sweep.hpp"
#include "sweep/side_by_side.hpp"
#include "sweep/sparsity_proof.hpp"
#include "sweep/spread_load.hpp"

namespace matlift::graphic {

/// Marks all that the overloaded nodes reach, and joins its components in `pieces`.
template <class Load>
std::vector<bool> find_stuck(Orientation<Load>& graph, DisjointSets& pieces) {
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
        if (known != start) pieces.unite(start, arc.head);
        if (known == no_node) queue.push_back(arc.head);
      }
    }
  }
  std::vector<bool> is_stuck(starts.size());
  for (Node node = 0; node < starts.size(); ++node) is_stuck[node] = starts[node] != no_node;
  return is_stuck;
}

/// Where the threads' stretches of a proof end. In a lattice every node costs the same, and in a
/// random graph every doubling does.
inline std::vector<Node> stretch_ends(Node node_count, unsigned threads) {
  if (threads == 1) return {0, node_count};
  constexpr Node first_length = 16;
  const Node longest = node_count / (4 * threads) + 1;
  std::vector<Node> ends{0};
  while (ends.back() < node_count) {
    const Node length = std::min(std::max(ends.back(), first_length), longest);
    ends.push_back(std::min(ends.back() + length, node_count));
  }
  return ends;
}

/// Joins the pieces that a proof finds. Every set that overflows must have a node among the
/// `suspects`, of which the last is the root. Each thread has a copy of the graph.
template <class Load>
void prove(Orientation<Load>& graph, const std::vector<bool>& stuck, std::span<const Node> suspects,
           DisjointSets& pieces, unsigned threads, const Poll& poll) {
  constexpr std::size_t few_suspects = 30;  // More take as long as all nodes.
  std::mutex joining;
  const typename SparsityProof<Load>::OnPiece join = [&](std::span<const Node> piece) {
    const std::scoped_lock lock(joining);
    for (const Node node : piece) pieces.unite(piece.front(), node);
  };
  if (suspects.size() <= few_suspects) {
    return SparsityProof<Load>(graph, stuck, suspects.back(), join, poll).clear_only(suspects);
  }
  const std::vector<Node> ends = stretch_ends(graph.node_count(), threads);
  std::vector<Orientation<Load>> copies(threads - 1, graph);
  std::atomic<std::size_t> next = 1;
  side_by_side(threads, threads, poll, [&](std::size_t thread, const Poll& own_poll) {
    SparsityProof<Load> proof(thread == 0 ? graph : copies[thread - 1], stuck, suspects.back(),
                              join, own_poll);
    for (std::size_t i = next++; i < ends.size(); i = next++) {
      proof.clear_stretch(ends[i - 1], ends[i]);
    }
  });
}

/// Disjoint pieces that hold every set that the first `count` arrivals make overflow. If only one
/// of them is unproven, its piece is that set. Covers their load by one maximum flow, and leaves
/// its shares in the part.
template <class Load>
DisjointSets batch_pieces(Part<Load>& part, std::size_t count, Load p,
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
  graph.save_shares(batch, roots);
  const std::vector<bool> stuck = find_stuck(graph, joined);
  if (suspects.size() == 1) return joined;
  const auto unstuck = static_cast<std::size_t>(std::count(stuck.begin(), stuck.end(), false));
  const auto threads = std::clamp<std::size_t>(unstuck / settings.nodes_per_prover, 1,
                                               std::min(settings.threads, settings.most_provers));
  prove(graph, stuck, suspects, joined, static_cast<unsigned>(threads), poll);
  return joined;
}

}  // namespace matlift::graphic
