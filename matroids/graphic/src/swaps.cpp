// Which edge takes which other's place in a minimum spanning forest.
#include <utility>

#include <matlift/core/detail/disjoint_sets.hpp>

#include "graph.hpp"

namespace matlift {
namespace {

using graphic::Edge;
using graphic::Node;

/// A forest that is not the graph's own, but joins the same nodes by the edges up to each place, so
/// its links bear the places of the minimum spanning forest. Each leads to a node of higher random
/// priority, which keeps the paths at an expected O(log n). This is the stitching of Ding, Gu and
/// Sun, "New Algorithms for Incremental Minimum Spanning Trees and Temporal Graph Applications"
/// (2025), with linking by random priority in place of their rebalancing.
class PlaceForest {
 public:
  explicit PlaceForest(std::size_t node_count) : links_(node_count) {}

  void prefetch(const Edge& edge) const {
    __builtin_prefetch(&links_[edge.source]);
    __builtin_prefetch(&links_[edge.target]);
  }

  /// Adds an edge, and returns the place that leaves, or no_place if it joined two trees. The link
  /// that the edge displaces is carried upward in its turn, until its ends are joined without it.
  Place add(Node low, Node high, Place place) {
    while (place != no_place) {
      low = top(low, place);
      high = top(high, place);
      if (low == high) break;
      if (priority(low) > priority(high)) std::swap(low, high);
      const Link displaced = std::exchange(links_[low], {high, place});
      low = displaced.parent;
      place = displaced.place;
    }
    return place;
  }

 private:
  struct Link {
    Node parent = 0;
    Place place = no_place;  ///< A root has none.
  };

  /// Distinct, and unrelated to how a file numbers its nodes.
  static Node priority(Node node) {
    node *= 0x9E3779B1U;
    return (node ^ node >> 15) * 0x85EBCA6BU;
  }

  /// The highest node that links before `place` lead to. A link may skip an earlier one above it.
  Node top(Node node, Place place) {
    while (links_[node].place < place) {
      Link& link = links_[node];
      while (links_[link.parent].place < link.place) link.parent = links_[link.parent].parent;
      node = link.parent;
    }
    return node;
  }

  std::vector<Link> links_;
};

}  // namespace

// After Tarjan, "Sensitivity analysis of minimum spanning trees and shortest path trees" (1982), in
// time O(m log n): union by size without compression keeps the last place on each forest path.
Places GraphicMatroid::swaps(ElementSpan order) const {
  const std::vector<Edge> listed = picked(edges_, order);

  struct Merge {
    Node parent = 0;  ///< At a root, the number of nodes below it.
    Place place = no_place;
  };
  std::vector<Merge> merges(node_count_);
  Places partners(order.size(), no_place);
  Elements forest;
  constexpr Place ahead = 12;
  for (Place place = 0; place < listed.size(); ++place) {
    if (place + ahead < listed.size()) {
      __builtin_prefetch(&merges[listed[place + ahead].source]);
      __builtin_prefetch(&merges[listed[place + ahead].target]);
    }
    auto [first, second] = listed[place];
    Place last = place;
    while (first != second) {
      if (merges[first].place > merges[second].place) std::swap(first, second);
      last = merges[first].place;
      if (last == no_place) break;
      first = merges[first].parent;
    }
    partners[place] = last;
    if (first == second) continue;
    if (merges[first].parent > merges[second].parent) std::swap(first, second);
    merges[second].parent += merges[first].parent + 1;
    merges[first] = {second, place};
    forest.push_back(place);
  }

  // Each other edge replaces those on its cycle that no earlier one has, which are then contracted.
  const graphic::RootedForest rooted(node_count_, listed, forest);
  std::vector<Node> above = numbers_below(node_count_);
  const auto top = [&](Node node) { return root_of(above, node); };
  std::size_t unreplaced = forest.size();
  for (Place place = 0; place < listed.size() && unreplaced > 0; ++place) {
    if (partners[place] > place) continue;
    for (Node deeper = top(listed[place].source), other = top(listed[place].target);
         deeper != other; deeper = top(deeper)) {
      if (rooted.depth[deeper] < rooted.depth[other]) std::swap(deeper, other);
      partners[rooted.parent_edge[deeper]] = place;
      above[deeper] = rooted.parent[deeper];
      --unreplaced;
    }
  }
  return partners;
}

Places GraphicMatroid::evictions(ElementSpan order, PlaceSpan arrivals) const {
  const auto arriving = mapped(arrivals, [&](Place place) { return edges_[order[place]]; });
  PlaceForest forest(node_count_);
  Places leaving(arrivals.size());
  constexpr std::size_t ahead = 8;
  for (std::size_t i = 0; i < arrivals.size(); ++i) {
    if (i + ahead < arrivals.size()) forest.prefetch(arriving[i + ahead]);
    leaving[i] = forest.add(arriving[i].source, arriving[i].target, arrivals[i]);
  }
  return leaving;
}

}  // namespace matlift
