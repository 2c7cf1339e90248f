// The capabilities that walk along the fundamental cycles of a forest.
#include <algorithm>
#include <utility>

#include <matlift/core/detail/disjoint_sets.hpp>

#include "graph.hpp"

namespace matlift {

// Strips leaves until only the roots are left. A leaf's one edge is the exclusive or of all that
// it still has, so no adjacency lists are needed.
graphic::RootedForest::RootedForest(std::size_t node_count, std::span<const Edge> edges,
                                    ElementSpan forest)
    : parent(numbers_below(node_count)), parent_edge(node_count), depth(node_count), root(parent) {
  std::vector<std::uint32_t> degree(node_count);
  for (const Element element : forest) {
    for (const Node end : {edges[element].source, edges[element].target}) {
      ++degree[end];
      parent_edge[end] ^= element;
    }
  }
  std::vector<Node> stripped;
  for (Node start = 0; start < node_count; ++start) {
    for (Node leaf = start; degree[leaf] == 1; leaf = parent[leaf]) {
      const Edge& edge = edges[parent_edge[leaf]];
      parent[leaf] = edge.source ^ edge.target ^ leaf;
      degree[leaf] = 0;
      --degree[parent[leaf]];
      parent_edge[parent[leaf]] ^= parent_edge[leaf];
      stripped.push_back(leaf);
    }
  }
  std::ranges::reverse(stripped);
  for (const Node node : stripped) {
    depth[node] = depth[parent[node]] + 1;
    root[node] = root[parent[node]];
  }
}

std::vector<Circuit> GraphicMatroid::circuits(ElementSpan independent, ElementSpan others) const {
  const graphic::RootedForest forest(node_count_, edges_, independent);
  std::vector<Circuit> found(others.size());
  for (std::size_t i = 0; i < others.size(); ++i) {
    auto [deeper, other] = edges_[others[i]];
    if (forest.root[deeper] != forest.root[other]) continue;
    Elements& path = found[i].emplace();
    while (deeper != other) {
      if (forest.depth[deeper] < forest.depth[other]) std::swap(deeper, other);
      path.push_back(forest.parent_edge[deeper]);
      deeper = forest.parent[deeper];
    }
  }
  return found;
}

// The blocks of the graph: each edge outside a spanning forest joins all edges of its cycle. Paths
// that are known to lie in one block are skipped, so the time is almost linear.
std::vector<std::uint32_t> GraphicMatroid::components() const {
  Elements all = numbers_below(edges_.size());
  const graphic::RootedForest forest(node_count_, edges_, greedy(all));
  // The edges above a node, up to and including that above top[node], are in one block.
  std::vector<Node> top = numbers_below(node_count_);

  DisjointSets blocks(edges_.size());
  for (const Element element : all) {
    auto [deeper, other] = edges_[element];
    Node deeper_last = graphic::no_node;
    Node other_last = graphic::no_node;
    while (deeper != other) {
      if (forest.depth[deeper] < forest.depth[other]) {
        std::swap(deeper, other);
        std::swap(deeper_last, other_last);
      }
      blocks.unite(element, forest.parent_edge[deeper]);
      if (deeper_last != graphic::no_node) top[deeper_last] = deeper;
      deeper_last = root_of(top, deeper);
      deeper = forest.parent[deeper_last];
    }
  }
  for (Element& element : all) element = blocks.find(element);
  return all;
}

}  // namespace matlift
