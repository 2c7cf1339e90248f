/// Shares a SparsityProof among threads.
#pragma once

#include <algorithm>
#include <atomic>
#include <mutex>
#include <span>
#include <vector>

#include <matlift/core/detail/disjoint_sets.hpp>

#include "sweep/side_by_side.hpp"
#include "sweep/sparsity_proof.hpp"

namespace matlift::graphic {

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

/// Joins the regions that a proof finds. Every set that overflows must have a node among the
/// `suspects`, of which the last is the root. Each thread has a copy of the graph.
template <class Load>
void prove(Orientation<Load>& graph, const std::vector<bool>& stuck, std::span<const Node> suspects,
           DisjointSets& regions, unsigned threads, const Poll& poll) {
  constexpr std::size_t few_suspects = 300;  // More take as long as all nodes.
  std::mutex joining;
  const typename SparsityProof<Load>::OnRegion join = [&](std::span<const Node> region) {
    const std::scoped_lock lock(joining);
    for (const Node node : region) regions.unite(region.front(), node);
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

}  // namespace matlift::graphic
