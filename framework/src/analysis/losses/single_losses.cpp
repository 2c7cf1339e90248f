#include <algorithm>
#include <tuple>

#include <matlift/analysis/losses.hpp>
#include <matlift/core/detail/disjoint_sets.hpp>

#include "analysis/losses/rooted_forest.hpp"
#include "analysis/order_by.hpp"
#include "matroid/operations.hpp"

namespace matlift {

std::vector<BridgeLoss> bridge_losses(const LoadedGraph& graph) {
  check_graph(graph);
  const RootedForest forest(graph, numbers_below(graph.sources.size()));
  // The least and the greatest node that each subtree's chords reach.
  std::vector<RootedForest::Ends> reach(graph.node_count, {UINT32_MAX, 0});
  const auto widen = [&](std::size_t node, std::uint32_t least, std::uint32_t most) {
    reach[node] = {std::min(reach[node][0], least), std::max(reach[node][1], most)};
  };
  for (const auto& [edge, ends] : forest.chords) {
    widen(ends[0], ends[1], ends[1]);
    widen(ends[1], ends[0], ends[0]);
  }
  std::vector<BridgeLoss> bridges;
  for (std::size_t node = graph.node_count; node-- > 0;) {
    const RootedForest::Subtree& own = forest.subtrees[node];
    const auto [least, most] = reach[node];
    if (own.parent != node && least >= node && most < node + own.size)
      bridges.push_back({own.edge, own.load});
    widen(own.parent, least, most);
  }
  std::ranges::sort(bridges, {}, [](const auto& it) { return std::pair(-it.cut_off, it.edge); });
  return bridges;
}

/// Without a node, its tree falls into the subtree of each child and the part above. One run of
/// Kruskal's algorithm joins those parts again, for all nodes at once.
std::vector<NodeLoss> node_losses(const LoadedGraph& graph, Observer& observer) {
  check_graph(graph);
  using Node = RootedForest::Node;
  const auto weight = [&](Element edge) { return graph.weights[edge]; };
  const RootedForest forest(graph, order_by(graph.weights));
  const auto count = static_cast<Node>(graph.node_count);
  std::vector<NodeLoss> nodes(count);
  // Part v is the subtree of v, and part count + v is what is above v.
  DisjointSets parts(2 * graph.node_count);
  // Leads up to the next subtree that no chord has yet linked to what is above its parent.
  std::vector<Node> skip = numbers_below(count);
  for (const auto& [edge, ends] : forest.chords) {
    observer.throw_if_stopped();
    const auto [top, children] = forest.fork(ends);
    if (top != ends[0] && top != ends[1] && parts.unite(children[0], children[1]))
      nodes[top].change += weight(edge);
    for (const std::size_t side : {0U, 1U}) {
      for (Node low = root_of(skip, ends[side]); low > children[side]; low = root_of(skip, low)) {
        const Node lost = skip[low] = forest.subtrees[low].parent;
        if (parts.unite(low, count + lost)) nodes[lost].change += weight(edge);
      }
    }
  }

  std::vector<Wide> pieces(2 * graph.node_count);
  std::vector<Wide> largest(count);
  const auto gather = [&](Node lost, Node part, Wide load, Element edge) {
    largest[lost] = std::max(largest[lost], pieces[parts.find(part)] += load);
    nodes[lost].cut_off += load;
    nodes[lost].change -= weight(edge);
  };
  for (Node node = count; node-- > 0;) {
    const RootedForest::Subtree& own = forest.subtrees[node];
    if (own.parent != node) {
      gather(own.parent, node, own.load, own.edge);
      gather(node, count + node, own.total - own.load, own.edge);
    }
    nodes[node].node = own.original;
    nodes[node].cut_off -= largest[node];
  }
  std::ranges::sort(nodes, {},
                    [](const auto& it) { return std::tuple(-it.cut_off, -it.change, it.node); });
  return nodes;
}

}  // namespace matlift
