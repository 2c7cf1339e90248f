#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "sweep/distances.hpp"

namespace matlift::graphic {

/// Shifts load until no node that covers more than p can reach a free pebble: a maximum flow, by
/// push-relabel with global relabelling, O(n^2 m) at worst. Goldberg and Tarjan,
/// "A new approach to the maximum-flow problem", J. ACM 35 (1988).
///
/// A round gathers any number of sources at their nearest sinks, but spreads one source hardly at
/// all. So the graph is mirrored whenever it has more sinks than sources.
template <class Load>
class LoadSpreader {
 public:
  explicit LoadSpreader(Orientation<Load>& graph)
      : graph_(graph), distances_(graph.node_count()), current_arcs_(graph.node_count()) {}

  void run(const Poll& poll) {
    bool is_mirrored = false;
    for (int round = 0;; ++round) {
      poll();
      const std::size_t sources = find_sinks();
      if (sources == 0 || queue_.empty()) break;
      if ((queue_.size() > sources || round > usual_rounds) && round < mirroring_rounds) {
        graph_.mirror();
        is_mirrored = !is_mirrored;
        find_sinks();
      }
      measure_distances(graph_, distances_, queue_, graph_.node_count());
      if (!push_and_relabel()) break;
    }
    if (is_mirrored) graph_.mirror();
  }

 private:
  /// Few flows take more. Those then go both ways in turn, since a hub is slow to spread its load.
  static constexpr int usual_rounds = 30;
  /// The bound on the time holds only once the direction stays.
  static constexpr int mirroring_rounds = 200;

  /// Queues the nodes with free pebbles at distance 0. Returns the number of overloaded ones.
  std::size_t find_sinks() {
    queue_.clear();
    std::size_t sources = 0;
    for (Node node = 0; node < graph_.node_count(); ++node) {
      distances_[node] = graph_.free(node) > 0 ? 0 : unreached;
      if (graph_.free(node) > 0) queue_.push_back(node);
      sources += graph_.free(node) < 0 ? 1U : 0U;
    }
    return sources;
  }

  /// One wave from the farthest node inward, in which overloads merge, and then first in, first
  /// out. Distances go stale as pebbles are used up, so that stops after it has seen half of the
  /// arcs. Returns whether any overloaded node can reach a free pebble.
  bool push_and_relabel() {
    work_ = 0;
    active_.clear();
    for (std::size_t i = queue_.size(); i-- > 0;) {
      if (graph_.free(queue_[i]) < 0) discharge(queue_[i], false);
    }
    for (std::size_t i = 0; i < active_.size() && work_ <= graph_.arc_count() / 2; ++i) {
      graph_.prefetch(active_, i);
      discharge(active_[i], true);
    }
    return work_ > 0;
  }

  /// Goes on from the arc at which the node last stopped, or a hub would take quadratic time.
  void discharge(Node node, bool queues_heads) {
    Distance nearest = unreached;
    const auto arcs = graph_.arcs(node);
    std::uint32_t& current = current_arcs_[node];
    for (std::size_t seen = 0; seen < arcs.size(); ++seen, ++current) {
      if (current == arcs.size()) current = 0;
      auto& arc = arcs[current];
      ++work_;
      if (arc.out == 0) continue;
      if (distances_[arc.head] >= distances_[node]) {
        nearest = std::min(nearest, distances_[arc.head]);
        continue;
      }
      const bool was_active = graph_.free(arc.head) < 0;
      graph_.shift(node, arc,
                   static_cast<Load>(std::min<LoadSum<Load>>(arc.out, -graph_.free(node))));
      if (queues_heads && !was_active && graph_.free(arc.head) < 0) active_.push_back(arc.head);
      if (graph_.free(node) == 0) return;
    }
    distances_[node] = nearest == unreached ? unreached : nearest + 1;
    if (nearest != unreached) active_.push_back(node);
  }

  Orientation<Load>& graph_;
  std::vector<Distance> distances_;
  std::vector<std::uint32_t> current_arcs_;
  std::vector<Node> queue_;
  std::vector<Node> active_;
  std::size_t work_ = 0;  // Arcs seen in this round.
};

/// Marks all that the overloaded nodes reach, and calls `join` for pairs that link its components.
template <class Load, class Join>
std::vector<bool> find_stuck(Orientation<Load>& graph, Join join) {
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
        if (known != start) join(start, arc.head);
        if (known == no_node) queue.push_back(arc.head);
      }
    }
  }
  std::vector<bool> is_stuck(starts.size());
  for (Node node = 0; node < starts.size(); ++node) is_stuck[node] = starts[node] != no_node;
  return is_stuck;
}

}  // namespace matlift::graphic
