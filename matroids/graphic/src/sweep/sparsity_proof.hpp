#pragma once

#include <algorithm>
#include <functional>
#include <limits>
#include <span>
#include <utility>
#include <vector>

#include "sweep/guide.hpp"
#include "sweep/spread_load.hpp"

namespace matlift::graphic {

/// Finds disjoint regions such that no k nodes carry more than p(k - 1) outside them.
///
/// Call the sets that the game would contract its blocks. A region is all that a stuck flow
/// reaches: the smallest set with the most load beyond its nodes' pebbles. A block that stuck out
/// of it would add more load than pebbles, so none does.
///
/// Nodes are cleared one at a time. Invariant: every block that has a cleared node lies inside a
/// region. The next node may be cleared if its load-degree among uncleared nodes is at most p, or
/// if it can send a flow of p to free pebbles and cleared nodes, as in Hao and Orlin, "A faster
/// algorithm for finding the minimum cut in a directed graph", J. Algorithms 17 (1994). Flows are
/// kept, and the next node is a neighbour of the last, so it finds its pebbles close by. At worst
/// every node takes a maximum flow.
template <class Load>
class SparsityProof {
 public:
  using OnRegion = std::function<void(std::span<const Node>)>;

  /// The graph must hold a maximum flow with the root's pebbles set aside, which the proof spoils.
  /// The nodes that are `stuck` in that flow are in regions already.
  SparsityProof(Orientation<Load>& graph, const std::vector<bool>& stuck, Node root,
                const OnRegion& on_region, const Poll& poll)
      : graph_(graph), root_(root), on_region_(on_region), poll_(poll), nodes_(graph.node_count()) {
    for (Node node = 0; node < graph.node_count(); ++node) {
      State& state = nodes_[node];
      if (stuck[node]) {
        state.turn = cleared;
        continue;
      }
      state.spare = static_cast<Load>(graph.free(node));
      for (const Arc& arc : graph.arcs(node)) {
        state.spare += stuck[arc.head] ? arc.out : 0;
        state.degree += stuck[arc.head] ? 0 : arc.total;
      }
      if (state.degree <= graph.p() && node != root) queue_.push_back(node);
    }
    clear_queue();
    if (!is_cleared(root)) clear(root);
  }

  /// Each flow is long, but the other nodes need none.
  void clear_only(std::span<const Node> suspects) {
    for (const Node suspect : suspects) examine(suspect, unlimited);
  }

  /// Clears the nodes in a stretch of places, counted from the root. It takes those before as
  /// cleared, which another proof may show. Stretches must come in ascending order.
  void clear_stretch(Node first, Node end) {
    queue_.clear();
    for (Node place = end_; place < first; ++place) {
      if (!is_cleared(node_at(place))) queue_.push_back(node_at(place));
    }
    clear_queue();
    end_ = end;
    for (Node place = first; place < end; ++place) {
      examine_neighbours();
      examine(node_at(place), unlimited);
    }
  }

 private:
  using Arc = typename Orientation<Load>::Arc;
  static constexpr std::uint32_t cleared = std::numeric_limits<std::uint32_t>::max();
  /// In nodes. Waiting after so few halves the work on a torus, and after a hundred gains nothing.
  static constexpr std::size_t short_search = 6;
  /// In nodes. A search that gets so far asks for a guide.
  static constexpr std::size_t lost_search = 100;
  /// A search that has enough in sight goes on by so many percent. In a thin graph the next ones
  /// would each go a little further for a crumb, which takes quadratic time.
  static constexpr std::size_t overreach = 40;
  /// On a long way, each wave may end at the next arc with a crumb of load. So after so many waves,
  /// thin arcs are left out while that finds pebbles: capacity scaling, by this factor.
  static constexpr int plain_waves = 10;
  static constexpr Load scale = 8;
  /// A hub has so many arcs for each node that the search took before it, and for each arc of the
  /// mean node.
  static constexpr std::size_t hub_arcs = 6;
  /// A maximum flow costs about so many passes over the graph.
  static constexpr std::size_t flow_passes = 4;
  static constexpr std::size_t unlimited = std::numeric_limits<std::size_t>::max();
  static constexpr std::size_t poll_interval = 100'000;

  struct State {
    LoadSum<Load> degree = 0;  // Among uncleared nodes.
    Load spare = 0;            // Free pebbles, and load on arcs to cleared nodes.
    std::uint32_t turn = 0;    // When the current search reached it, from 1; or `cleared`.
  };
  struct Step {
    Node tail;
    Node head;
    Arc* arc;
  };

  bool is_cleared(Node node) const { return nodes_[node].turn == cleared; }
  Load spare_at(Node node) const { return is_cleared(node) ? -1 : nodes_[node].spare; }
  Node node_at(Node place) const { return (root_ + place) % graph_.node_count(); }
  Node place_of(Node node) const {
    return node >= root_ ? node - root_ : node + graph_.node_count() - root_;
  }

  /// A node whose flow is not short waits, since clearing the others may shorten it.
  void examine_neighbours() {
    std::vector<Node> waiting;
    while (!next_.empty() || !waiting.empty()) {
      const bool has_waited = next_.empty();
      std::vector<Node>& nodes = has_waited ? waiting : next_;
      const Node node = nodes.back();
      nodes.pop_back();
      if (place_of(node) >= end_) continue;
      examine(node, has_waited ? unlimited : short_search);
      if (!is_cleared(node)) waiting.push_back(node);
    }
  }

  /// The hubs that its searches cross come next, since each later search would scan them again.
  void examine(Node node, std::size_t most_nodes) {
    gather(node, most_nodes);
    while (!hubs_.empty()) {
      const Node hub = hubs_.back();
      hubs_.pop_back();
      gather(hub, unlimited);
    }
  }

  /// Pulls p pebbles in by waves, as PebbleGame does, and clears the node or its region. Gives up
  /// if a wave finds no pebble among `most_nodes`.
  void gather(Node node, std::size_t most_nodes) {
    if (is_cleared(node)) return;
    Load thinnest = 1;
    const std::size_t most_work = work_ + flow_passes * graph_.arc_count();
    for (int wave = 1; nodes_[node].degree > graph_.p() && nodes_[node].spare < graph_.p();
         ++wave) {
      if (work_ > most_work) return gather_by_flow(node);
      if (wave == plain_waves) thinnest = (graph_.p() - nodes_[node].spare) / scale + 1;
      if (search(node, most_nodes, thinnest)) {
        pull();
      } else if (thinnest > 1) {
        thinnest = std::max<Load>(1, thinnest / scale);
      } else {
        if (queue_.size() < most_nodes) clear_region();
        return;
      }
    }
    clear(node);
  }

  /// A hub's pebbles may come as crumbs over all its arcs, of which a wave brings in only a few.
  void gather_by_flow(Node sink) {
    for (Node node = 0; node < graph_.node_count(); ++node) {
      graph_.reserve(node, graph_.free(node) - (is_cleared(node) ? 0 : nodes_[node].spare));
      for (Arc& arc : graph_.arcs(node)) {
        if (is_cleared(node) || is_cleared(arc.head)) arc.out = arc.total = 0;
      }
    }
    graph_.reserve(sink, graph_.p());
    LoadSpreader(graph_).run(poll_);
    const std::vector<bool> stuck = find_stuck(graph_, [](Node, Node) {});
    queue_.clear();
    for (Node node = 0; node < graph_.node_count(); ++node) {
      nodes_[node].spare = static_cast<Load>(graph_.free(node));
      if (stuck[node] || node == sink) queue_.push_back(node);
    }
    clear_region();
  }

  /// The queue holds all that a stuck node reaches.
  void clear_region() {
    on_region_(queue_);
    clear_queue();
  }

  void clear(Node node) {
    queue_ = {node};
    clear_queue();
  }

  /// Also clears all whose degree then allows it. Their other neighbours come next, and first the
  /// one that lacks the fewest pebbles.
  void clear_queue() {
    const auto known = static_cast<std::ptrdiff_t>(next_.size());
    for (const Node node : queue_) nodes_[node].turn = cleared;
    for (std::size_t i = 0; i < queue_.size(); ++i) {
      graph_.prefetch(queue_, i);
      for (const Arc& arc : graph_.arcs(queue_[i])) {
        State& neighbour = nodes_[arc.head];
        if (neighbour.turn == cleared) continue;
        neighbour.degree -= arc.total;
        neighbour.spare += arc.in();
        if (neighbour.degree > graph_.p()) {
          next_.push_back(arc.head);
        } else {
          neighbour.turn = cleared;
          queue_.push_back(arc.head);
        }
      }
    }
    const auto best = std::ranges::max_element(next_.begin() + known, next_.end(), {},
                                               [&](Node node) { return spare_at(node); });
    if (best != next_.end()) std::swap(*best, next_.back());
  }

  /// A long search has left the cache. Its arcs were prefetched from further ahead.
  [[gnu::always_inline]] void prefetch_heads(std::size_t position) {
    constexpr std::size_t ahead = 3;
    constexpr std::size_t long_search = 20;
    if (position < long_search || position + ahead >= queue_.size()) return;
    for (const Arc& arc : graph_.arcs(queue_[position + ahead])) {
      __builtin_prefetch(&nodes_[arc.out != 0 ? arc.head : 0]);
    }
  }

  /// Queues the head of an arc, and the way on that the guide knows. Returns the pebbles at its
  /// end.
  Load reach(Node tail, Arc* arc) {
    const auto is_new = [&](Node node) { return nodes_[node].turn == 0; };
    for (Load width = arc->out;; width = std::min(width, arc->out)) {
      steps_.push_back({tail, arc->head, arc});
      tail = queue_.emplace_back(arc->head);
      nodes_[tail].turn = static_cast<std::uint32_t>(queue_.size());
      arc = nodes_[tail].spare == 0 ? guide_.step_from(tail, is_new) : nullptr;
      if (arc == nullptr) return std::min(width, nodes_[tail].spare);
    }
  }

  bool search(Node sink, std::size_t most_nodes, Load thinnest) {
    if (work_ >= next_poll_) {
      poll_();
      next_poll_ = work_ + poll_interval;
    }
    guide_.expire(work_);
    queue_ = {sink};
    steps_.clear();
    nodes_[sink].turn = 1;
    const LoadSum<Load> wanted = graph_.p() - nodes_[sink].spare;
    LoadSum<Load> in_sight = 0;
    for (std::size_t i = 0; i < std::min(queue_.size(), most_nodes); ++i) {
      graph_.prefetch(queue_, i);
      prefetch_heads(i);
      if (i == lost_search) guide_.renew(work_, [&](Node node) { return spare_at(node); });
      const Node tail = queue_[i];
      work_ += graph_.arcs(tail).size();
      if (graph_.arcs(tail).size() > hub_arcs * (i + mean_arcs_)) hubs_.push_back(tail);
      for (Arc& arc : graph_.arcs(tail)) {
        if (arc.out < thinnest || is_cleared(arc.head)) continue;
        if (nodes_[arc.head].turn == 0) {
          in_sight += reach(tail, &arc);
        } else if (nodes_[arc.head].turn > i + 1) {
          steps_.push_back({tail, arc.head, &arc});
        }
      }
      if (in_sight >= wanted) most_nodes = std::min(most_nodes, 1 + i + i * overreach / 100);
    }
    for (const Node node : queue_) nodes_[node].turn = 0;
    return in_sight > 0;
  }

  void pull() {
    for (auto step = steps_.rbegin(); step != steps_.rend(); ++step) {
      if (nodes_[step->head].spare == 0) continue;
      const Load amount = std::min(nodes_[step->head].spare, step->arc->out);
      nodes_[step->head].spare -= amount;
      graph_.reverse(*step->arc, amount);
      nodes_[step->tail].spare += amount;
    }
  }

  Orientation<Load>& graph_;
  std::size_t mean_arcs_ = graph_.arc_count() / graph_.node_count();
  Node root_;
  Node end_ = 0;  // Of the current stretch.
  const OnRegion& on_region_;
  const Poll& poll_;
  std::vector<State> nodes_;
  Guide<Load> guide_{graph_};
  std::vector<Node> next_;  // A stack of the cleared nodes' neighbours.
  std::vector<Node> hubs_;
  std::vector<Node> queue_;
  std::vector<Step> steps_;
  std::size_t work_ = 0;  // Arcs that searches have visited.
  std::size_t next_poll_ = 0;
};

}  // namespace matlift::graphic
