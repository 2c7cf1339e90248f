#include "analysis/losses/forest.hpp"

#include <algorithm>
#include <ranges>
#include <utility>

#include <matlift/core/detail/disjoint_sets.hpp>

namespace matlift {

void check_graph(const LoadedGraph& graph, ElementSpan edges) {
  const std::size_t size = graph.sources.size();
  if (graph.targets.size() != size || graph.weights.size() != size || graph.costs.size() != size ||
      (!graph.loads.empty() && graph.loads.size() != graph.node_count)) {
    throw InputError("give two ends, a weight and a cost for each edge, and a load for each node");
  }
  const auto are_below = [](ElementSpan numbers, std::size_t count) {
    return numbers.empty() || std::ranges::max(numbers) < count;
  };
  if (!are_below(graph.sources, graph.node_count) || !are_below(graph.targets, graph.node_count) ||
      !are_below(edges, size)) {
    throw InputError("a node or an edge is not in the graph; they are numbered from 0");
  }
  if (!graph.loads.empty() && std::ranges::min(graph.loads) < 0)
    throw InputError("a load is negative; give 0 or more");
}

RootedForest::RootedForest(const LoadedGraph& graph, ElementSpan order)
    : subtrees(graph.node_count), loads(graph.node_count), totals(graph.node_count) {
  DisjointSets trees(graph.node_count);
  std::vector<std::uint32_t> degrees(graph.node_count);
  for (const Element edge : order) {
    const Node source = graph.sources[edge];
    const Node target = graph.targets[edge];
    if (trees.unite(source, target)) {
      // A node keeps the exclusive or of its edges, which for a leaf is its only one.
      for (const Node end : {source, target}) {
        ++degrees[end];
        subtrees[end].edge ^= edge;
      }
    } else if (source != target) {
      chords.push_back(edge);
    }
  }
  for (Node node = 0; node < graph.node_count; ++node) {
    subtrees[node].parent = subtrees[node].heavy = subtrees[node].head = node;
    loads[node] = load_of(graph, node);
    totals[trees.find(node)] += loads[node];
  }
  // Peel the leaves, but for one that has gathered more than half of the load.
  for (Node start = 0; start < graph.node_count; ++start) {
    const Wide total = totals[start] = totals[trees.find(start)];
    for (Node leaf = start; degrees[leaf] == 1 && 2 * loads[leaf] <= total;
         leaf = subtrees[leaf].parent) {
      Subtree& own = subtrees[leaf];
      own.parent = graph.sources[own.edge] ^ graph.targets[own.edge] ^ leaf;
      Subtree& above = subtrees[own.parent];
      if (above.size == 1 || own.size > subtrees[above.heavy].size) above.heavy = leaf;
      own.first = above.size;
      above.size += own.size;
      above.edge ^= own.edge;
      loads[own.parent] += loads[leaf];
      degrees[leaf] = 0;
      --degrees[own.parent];
      upwards.push_back(leaf);
    }
  }
  std::uint32_t numbered = 0;
  for (Node node = 0; node < graph.node_count; ++node) {
    Subtree& own = subtrees[node];
    if (own.parent == node) own.first = std::exchange(numbered, numbered + own.size);
  }
  for (const Node node : std::views::reverse(upwards)) {
    const Subtree& above = subtrees[subtrees[node].parent];
    subtrees[node].first += above.first;
    if (above.heavy == node) subtrees[node].head = above.head;
  }
}

RootedForest::Fork RootedForest::fork(Node left, Node right) const {
  std::array ends{left, right};
  Fork found{.children = ends};
  while (subtrees[ends[0]].head != subtrees[ends[1]].head) {
    const std::array heads{subtrees[ends[0]].head, subtrees[ends[1]].head};
    const std::size_t side = subtrees[heads[0]].first > subtrees[heads[1]].first ? 0 : 1;
    found.children[side] = heads[side];
    ends[side] = subtrees[heads[side]].parent;
  }
  const std::size_t lower = subtrees[ends[0]].first > subtrees[ends[1]].first ? 0 : 1;
  found.top = ends[1 - lower];
  if (ends[lower] != found.top) found.children[lower] = subtrees[found.top].heavy;
  return found;
}

}  // namespace matlift
