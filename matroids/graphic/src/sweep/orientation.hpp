#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include <matlift/core/detail/adjacency.hpp>

#include "sweep/part.hpp"

namespace matlift::graphic {

/// A fixed graph in which the two ends of each link cover its load between them.
template <class Load>
class Orientation {
 public:
  struct Arc {
    Node head;
    std::uint32_t twin;
    /// What the tail covers, and the link's whole load.
    Load out;
    Load total;

    Load in() const { return total - out; }
  };

  /// Puts each end of a link at its entry in `nodes`, and gives the loops no load.
  Orientation(std::span<const Arrival<Load>> links, std::span<const Node> nodes, Load p)
      : p_(p),
        arcs_(nodes.size(), links,
              [&](const Arrival<Load>& link) {
                const Node source = nodes[link.source];
                const Node target = nodes[link.target];
                const Load load = source != target ? link.load : 0;
                const Load at_source = std::min(link.at_source, load);
                return std::array<Arc, 2>{
                    {{target, 0, at_source, load}, {source, 0, load - at_source, load}}};
              }),
        free_(nodes.size(), p) {
    for (Node node = 0; node < node_count(); ++node) {
      for (const Arc& arc : arcs(node)) free_[node] -= arc.out;
    }
  }

  Load p() const { return p_; }
  Node node_count() const { return static_cast<Node>(free_.size()); }
  std::size_t arc_count() const { return arcs_.arc_count(); }
  std::span<Arc> arcs(Node node) { return arcs_.of(node); }
  /// p less the load that the node covers. Negative while it covers too much.
  LoadSum<Load> free(Node node) const { return free_[node]; }

  /// Sets some of a node's pebbles aside; a negative amount gives them back.
  void reserve(Node node, LoadSum<Load> amount) { free_[node] -= amount; }

  [[gnu::always_inline]] void prefetch_start(Node node) const {
    __builtin_prefetch(&arcs_.start(node));
  }
  /// For a queue whose nodes are about to be visited. Large graphs spend their time on misses.
  /// Unless it is inlined, GCC takes a function that only prefetches for dead code.
  [[gnu::always_inline]] void prefetch(std::span<const Node> queue, std::size_t position) const {
    constexpr std::size_t ahead = 8;
    if (position + 2 * ahead >= queue.size()) return;
    prefetch_start(queue[position + 2 * ahead]);
    const Arc* first = arcs_.of(queue[position + ahead]).data();
    __builtin_prefetch(first);
    __builtin_prefetch(reinterpret_cast<const char*>(first) + 64);
  }

  /// Hands some of what the tail covers to the head, and leaves their pebbles to the caller.
  void reverse(Arc& arc, Load amount) {
    arc.out -= amount;
    arcs_.arc(arc.twin).out = arc.in();
  }

  void shift(Node tail, Arc& arc, Load amount) {
    reverse(arc, amount);
    free_[tail] += amount;
    free_[arc.head] -= amount;
  }

  /// Exchanges what is covered with what is not, and so free pebbles with overload. A flow in the
  /// mirror moves the pebbles to the load.
  void mirror() {
    for (std::size_t i = 0; i < arc_count(); ++i) arcs_.arc(i).out = arcs_.arc(i).in();
    for (LoadSum<Load>& free : free_) free = -free;
  }

  /// Writes the present cover into the links that the graph was made from.
  void save_cover(std::span<Arrival<Load>> links, std::span<const Node> nodes) const {
    // Each node's arcs come in the reverse of the links' order.
    std::vector<std::uint32_t> ends(node_count());
    for (Node node = 0; node < node_count(); ++node) ends[node] = arcs_.start(node + 1);
    for (Arrival<Load>& link : links) {
      const Arc& arc = arcs_.arc(--ends[nodes[link.source]]);
      if (arc.total > 0) link.at_source = arc.out;  // A loop keeps its own, for its region.
      --ends[nodes[link.target]];
    }
  }

 private:
  Load p_;
  Adjacency<Arc> arcs_;
  std::vector<LoadSum<Load>> free_;
};

}  // namespace matlift::graphic
