#include "analysis/losses/rooted_forest.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include <matlift/core/detail/disjoint_sets.hpp>

#include "analysis/order_by.hpp"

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

RootedForest::RootedForest(const LoadedGraph& graph, ElementSpan order) {
  const std::size_t count = graph.node_count;
  DisjointSets trees(count);
  std::vector<std::uint32_t> degrees(count);
  // The exclusive or of a node's edges, which for a leaf is its only one.
  Elements edges(count);
  for (const Element edge : order) {
    const Ends ends{graph.sources[edge], graph.targets[edge]};
    if (trees.unite(ends[0], ends[1])) {
      for (const Node end : ends) {
        ++degrees[end];
        edges[end] ^= edge;
      }
    } else if (ends[0] != ends[1]) {
      chords.push_back({edge, ends});
    }
  }
  subtrees.resize(count);
  for (Node node = 0; node < count; ++node) {
    subtrees[node].original = subtrees[node].parent = node;
    subtrees[trees.find(node)].total += subtrees[node].load = load_of(graph, node);
  }
  // Peel the leaves, but for one that has gathered more than half of the load.
  for (Node start = 0; start < count; ++start) {
    const Wide total = subtrees[start].total = subtrees[trees.find(start)].total;
    for (Node leaf = start; degrees[leaf] == 1 && 2 * subtrees[leaf].load <= total;
         leaf = subtrees[leaf].parent) {
      Subtree& own = subtrees[leaf];
      own.edge = edges[leaf];
      own.parent = graph.sources[own.edge] ^ graph.targets[own.edge] ^ leaf;
      subtrees[own.parent].size += own.size;
      subtrees[own.parent].load += own.load;
      edges[own.parent] ^= own.edge;
      degrees[leaf] = 0;
      --degrees[own.parent];
    }
  }
  // By falling size, a parent comes before its children, and its largest child first.
  std::vector<Node> numbers(count);
  std::vector<Node> next_child(count);
  std::vector<Subtree> numbered(count);
  heads.resize(count);
  Node next_root = 0;
  for (const Node node : order_by(count, [&](Node it) { return count - subtrees[it].size; })) {
    Subtree own = subtrees[node];
    Node& next = own.parent == node ? next_root : next_child[own.parent];
    const Node number = numbers[node] = std::exchange(next, next + own.size);
    next_child[node] = number + 1;
    own.parent = numbers[own.parent];
    heads[number] = number == own.parent + 1 ? heads[own.parent] : std::pair(number, own.parent);
    numbered[number] = own;
  }
  subtrees = std::move(numbered);
  for (Chord& chord : chords) chord.ends = {numbers[chord.ends[0]], numbers[chord.ends[1]]};
}

RootedForest::Fork RootedForest::fork(Ends ends) const {
  Ends children = ends;
  while (heads[ends[0]].first != heads[ends[1]].first) {
    const std::size_t side = heads[ends[0]].first < heads[ends[1]].first ? 1 : 0;
    std::tie(children[side], ends[side]) = heads[ends[side]];
  }
  const Node top = std::min(ends[0], ends[1]);
  return {top, {ends[0] > top ? top + 1 : children[0], ends[1] > top ? top + 1 : children[1]}};
}

}  // namespace matlift
