#include <algorithm>
#include <numeric>
#include <tuple>

#include <matlift/analysis/losses.hpp>
#include <matlift/core/detail/disjoint_sets.hpp>

#include "analysis/losses/forest.hpp"
#include "analysis/order_by.hpp"
#include "matroid/lists.hpp"

namespace matlift {

std::vector<BridgeLoss> bridge_losses(const LoadedGraph& graph) {
  check_graph(graph);
  const RootedForest forest(graph, complement({}, graph.sources.size()));
  // The least and the greatest number in preorder that each subtree has or reaches by a chord.
  std::vector<std::pair<std::uint32_t, std::uint32_t>> reach;
  reach.reserve(graph.node_count);
  for (const RootedForest::Subtree& own : forest.subtrees) reach.emplace_back(own.first, own.first);
  const auto widen = [&](Node node, std::uint32_t least, std::uint32_t most) {
    reach[node] = {std::min(reach[node].first, least), std::max(reach[node].second, most)};
  };
  for (const Element edge : forest.chords) {
    const auto [least, most] = std::minmax(forest.subtrees[graph.sources[edge]].first,
                                           forest.subtrees[graph.targets[edge]].first);
    widen(graph.sources[edge], least, most);
    widen(graph.targets[edge], least, most);
  }
  std::vector<BridgeLoss> bridges;
  for (const Node node : forest.upwards) {
    const RootedForest::Subtree& own = forest.subtrees[node];
    const auto [least, most] = reach[node];
    if (least == own.first && most < own.first + own.size)
      bridges.push_back({own.edge, forest.loads[node]});
    widen(own.parent, least, most);
  }
  std::ranges::sort(bridges, {}, [](const auto& it) { return std::pair(-it.cut_off, it.edge); });
  return bridges;
}

/// Without a node, its tree falls into the subtree of each child and the part above. One run of
/// Kruskal's algorithm joins those parts again, for all nodes at once.
std::vector<NodeLoss> node_losses(const LoadedGraph& graph, Observer& observer) {
  check_graph(graph);
  const auto weight = [&](Element edge) { return graph.weights[edge]; };
  const RootedForest forest(graph, order_by(graph.weights.size(), weight));
  const auto count = static_cast<Node>(graph.node_count);
  std::vector<NodeLoss> nodes(count);
  // Part v is the subtree of v, and part count + v is what is above v.
  DisjointSets parts(2 * graph.node_count);
  // Leads up to the next subtree that no chord has yet linked to what is above its parent.
  std::vector<Node> skip(count);
  std::iota(skip.begin(), skip.end(), 0);
  const auto unlinked = [&](Node node) {
    while (skip[node] != node) node = skip[node] = skip[skip[node]];
    return node;
  };
  for (const Element edge : forest.chords) {
    observer.throw_if_stopped();
    const std::array ends{graph.sources[edge], graph.targets[edge]};
    const auto [top, children] = forest.fork(ends[0], ends[1]);
    if (top != ends[0] && top != ends[1] && parts.unite(children[0], children[1]))
      nodes[top].change += weight(edge);
    for (const std::size_t side : {0U, 1U}) {
      const std::uint32_t last = forest.subtrees[children[side]].first;
      for (Node low = unlinked(ends[side]); forest.subtrees[low].first > last;
           low = unlinked(low)) {
        const Node lost = skip[low] = forest.subtrees[low].parent;
        if (parts.unite(low, count + lost)) nodes[lost].change += weight(edge);
      }
    }
  }

  std::vector<Wide> pieces(2 * graph.node_count);
  std::vector<Wide> largest(count);
  const auto gather = [&](Node lost, Node part, Wide load) {
    largest[lost] = std::max(largest[lost], pieces[parts.find(part)] += load);
    nodes[lost].cut_off += load;
  };
  for (const Node node : forest.upwards) {
    const RootedForest::Subtree& own = forest.subtrees[node];
    gather(own.parent, node, forest.loads[node]);
    gather(node, count + node, forest.totals[node] - forest.loads[node]);
    for (const Node end : {node, own.parent}) nodes[end].change -= weight(own.edge);
  }
  for (Node node = 0; node < count; ++node) {
    nodes[node].node = node;
    nodes[node].cut_off -= largest[node];
  }
  std::ranges::sort(nodes, {},
                    [](const auto& it) { return std::tuple(-it.cut_off, -it.change, it.node); });
  return nodes;
}

}  // namespace matlift
