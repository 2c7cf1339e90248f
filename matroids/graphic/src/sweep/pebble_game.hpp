#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <memory_resource>
#include <span>
#include <utility>
#include <vector>

#include <matlift/core/detail/disjoint_sets.hpp>

#include "sweep/links.hpp"
#include "sweep/offers.hpp"
#include "sweep/short_list.hpp"

namespace matlift::graphic {

enum class Outcome : std::uint8_t { fits, spanned, given_up };

/// The weighted (p, p) pebble game, made quick while tight sets stay small. After Lee and Streinu,
/// "Pebble game algorithms and sparse graphs", Discrete Mathematics 308 (2008).
///
/// Every node owns p pebbles. Each unit of packed load is covered by a pebble from one of its
/// link's ends. Invariant: no k nodes carry more than p(k - 1) among them, which is to say that the
/// load splits into p forests. More load fits on a link exactly when its ends can collect more than
/// p free pebbles.
///
/// A node lists only the arcs whose load it covers, so a search touches nothing else and a
/// contraction just drops the lists. Pebbles come in waves: one breadth-first search runs until
/// enough are in sight, and they are all pulled inward along its arcs, latest first. Each wave
/// delivers them all or empties an arc on a shortest path. The caller limits the work.
template <class Load>
class PebbleGame {
 public:
  PebbleGame(std::size_t node_count, Load p, const Poll& poll)
      : p_(p), poll_(poll), sets_(node_count), nodes_(node_count, Holder{.free = p, .room = p}) {}

  Node find(Node node) { return sets_.find(node); }
  /// Arcs that searches have visited.
  std::size_t work() const { return work_; }
  /// Nodes that contractions have done away with.
  std::size_t merges() const { return merges_; }

  /// For three links that are about to be packed.
  [[gnu::always_inline]] void prefetch(const Edge& soonest, const Edge& sooner, const Edge& later) {
    for (const Node end : {soonest.source, soonest.target}) prefetch_heads(find(end));
    for (const Node end : {later.source, later.target}) sets_.prefetch(end);
    for (const Node end : {sooner.source, sooner.target}) {
      const Holder& holder = nodes_[find(end)];
      __builtin_prefetch(&holder.arcs);
      __builtin_prefetch(&holder.free);
    }
  }

  /// Takes over a link that is known to keep the invariant, with the load that its source should
  /// cover. What the ends cannot cover becomes a debt.
  void place(const Link<Load>& link, Load at_source, std::uint32_t tag) {
    const Node u = find(link.source);
    const Node v = find(link.target);
    const Load load = link.load;
    const Load from_u = std::min(std::max(at_source, load - nodes_[v].free), nodes_[u].free);
    const Load from_v = std::min(load - from_u, nodes_[v].free);
    take_room(u, load);
    take_room(v, load);
    add(u, {v, 2 * tag, from_u});
    add(v, {u, 2 * tag + 1, from_v});
    if (from_u + from_v < load) debts_.push_back({{u, v, load - from_u - from_v}, tag});
  }

  /// Packs the link, or else contracts the tight set around it, or gives up once work() passes
  /// `most_work`. `on_spanned` gets the tag of each packed link that the contraction swallows, and
  /// the load that its source covered, perhaps in parts.
  template <class OnSpanned>
  Outcome pack(const Link<Load>& link, std::uint32_t tag, std::size_t most_work,
               OnSpanned on_spanned) {
    const Node u = find(link.source);
    const Node v = find(link.target);
    if (u == v) return Outcome::spanned;
    if (link.load == 0) return Outcome::fits;
    // No smallest set that overflows has a node whose links carry at most p.
    const bool has_source_room = take_room(u, link.load);
    if (take_room(v, link.load) || has_source_room) {
      add(has_source_room ? u : v,
          has_source_room ? Arc{v, 2 * tag, link.load} : Arc{u, 2 * tag + 1, link.load});
      return Outcome::fits;
    }
    if (!pay_debts(most_work)) return Outcome::given_up;
    const Outcome outcome = gather(u, v, p_ + link.load, most_work);
    if (outcome == Outcome::fits) cover_by_both({u, v, link.load}, tag);
    if (outcome == Outcome::spanned) contract(on_spanned);
    return outcome;
  }

  /// Gives the tag of each link whose source covers some load, and that load, perhaps in parts.
  template <class OnCover>
  void for_each_cover(OnCover on_cover) {
    for (Node node = 0; node < nodes_.size(); ++node) {
      for (const Arc& arc : arcs(node)) {
        if (arc.name % 2 == 0) on_cover(arc.name / 2, arc.load);
      }
    }
  }

 private:
  /// Marks a node that no longer stands for its set. It saves a search most looks into `sets_`.
  static constexpr std::uint32_t merged = std::numeric_limits<std::uint32_t>::max();
  static constexpr std::size_t poll_interval = 100'000;
  static constexpr std::uint32_t ahead = 2;
  /// A hub looks no further for an arc that it has already. A second copy only costs time.
  static constexpr std::size_t recent_arcs = 200;

  struct Arc {
    Node head;
    std::uint32_t name;  // Twice the link's tag, and one more if it points to the source.
    Load load;
  };
  /// A search's time goes into cache misses, and most nodes cover no more than three arcs.
  struct Holder {
    [[no_unique_address]] ShortList<Arc, 3> arcs{};
    std::uint32_t turn = 0;  // When the current search reached it, from 1; or 0, or `merged`.
    Load free = 0;
    Load room = 0;  // At most p less the load of all its links.
  };
  struct Step {
    Node tail;
    Node head;
    std::uint32_t index;  // Among the tail's arcs.
  };
  struct Debt {
    Link<Load> link;
    std::uint32_t tag;
  };

  std::span<Arc> arcs(Node node) { return nodes_[node].arcs.items(); }

  [[gnu::always_inline]] void prefetch_heads(Node tail) {
    if (arcs(tail).empty()) return;
    __builtin_prefetch(&nodes_[arcs(tail).front().head].turn);
    __builtin_prefetch(&nodes_[arcs(tail).back().head].turn);
  }

  /// Returns whether there was so much.
  bool take_room(Node node, Load load) {
    Load& room = nodes_[node].room;
    return std::exchange(room, std::max<Load>(room - load, 0)) >= load;
  }

  void add(Node tail, const Arc& arc) {
    if (arc.load == 0) return;
    nodes_[tail].free -= arc.load;
    nodes_[tail].arcs.push_back(arc, &long_lists_);
  }

  void cover(Node tail, const Arc& arc) {
    const std::span<Arc> known = arcs(tail);
    for (Arc& same : known.last(std::min(known.size(), recent_arcs))) {
      if (same.name != arc.name) continue;
      same.load += arc.load;
      nodes_[tail].free -= arc.load;
      return;
    }
    add(tail, arc);
  }

  void cover_by_both(const Link<Load>& link, std::uint32_t tag) {
    const Load from_source = std::min(link.load, nodes_[link.source].free);
    add(link.source, {link.target, 2 * tag, from_source});
    add(link.target, {link.source, 2 * tag + 1, link.load - from_source});
  }

  bool pay_debts(std::size_t most_work) {
    for (; !debts_.empty(); debts_.pop_back()) {
      const auto [link, tag] = debts_.back();
      if (gather(link.source, link.target, link.load, most_work) != Outcome::fits) return false;
      cover_by_both(link, tag);
    }
    return true;
  }

  /// Whether u and v can have so many free pebbles. If not, `reached_` is a tight set.
  Outcome gather(Node u, Node v, Load amount, std::size_t most_work) {
    for (Load missing = 0; (missing = amount - nodes_[u].free - nodes_[v].free) > 0; pull()) {
      if (work_ >= most_work) return Outcome::given_up;
      if (!search(u, v, missing)) return Outcome::spanned;
    }
    return Outcome::fits;
  }

  /// Searches from u and v until `wanted` pebbles are in sight. Returns whether any are.
  bool search(Node u, Node v, Load wanted) {
    if (work_ >= next_poll_) {
      poll_();
      next_poll_ = work_ + poll_interval;
    }
    reached_.clear();
    steps_.clear();
    for (const Node end : {u, v}) reached_.push_back(end);
    nodes_[u].turn = nodes_[v].turn = 1;
    Load in_sight = 0;
    for (std::uint32_t i = 0; i < reached_.size() && in_sight < wanted; ++i) {
      if (i + ahead < reached_.size()) prefetch_heads(reached_[i + ahead]);
      const Node tail = reached_[i];
      const std::uint32_t turn = nodes_[tail].turn;
      const std::span<Arc> list = arcs(tail);
      reached_.expect(list.size());
      steps_.expect(list.size());
      std::uint32_t index = 0;
      for (; index < list.size() && in_sight < wanted; ++index) {
        Arc& arc = list[index];
        if (nodes_[arc.head].turn == merged) arc.head = find(arc.head);
        const Node head = arc.head;
        Holder& holder = nodes_[head];
        const bool is_new = holder.turn == 0;
        reached_.offer(head, is_new);
        holder.turn += is_new * reached_.size();
        in_sight += is_new * std::min(holder.free, arc.load);
        steps_.offer({tail, head, index}, holder.turn > turn);
        __builtin_prefetch(arcs(head).data());
      }
      work_ += index;
    }
    for (const Node node : reached_.items()) nodes_[node].turn = 0;
    return in_sight > 0;
  }

  /// A tail's steps come last arc first, so erasing one moves none that is still to come.
  void pull() {
    for (auto step = steps_.items().rbegin(); step != steps_.items().rend(); ++step) {
      if (nodes_[step->head].free == 0) continue;
      Arc& arc = arcs(step->tail)[step->index];
      const Load amount = std::min(nodes_[step->head].free, arc.load);
      nodes_[step->tail].free += amount;
      cover(step->head, {step->tail, arc.name ^ 1U, amount});
      arc.load -= amount;
      if (arc.load == 0) nodes_[step->tail].arcs.erase(arc);
    }
  }

  template <class OnSpanned>
  void contract(OnSpanned on_spanned) {
    const Node first = reached_[0];
    for (const Node node : reached_.items()) {
      for (const Arc& arc : arcs(node)) on_spanned(arc.name / 2, arc.name % 2 == 0 ? arc.load : 0);
      nodes_[node].arcs.clear(&long_lists_);
      nodes_[node] = {.turn = merged};
      sets_.unite(first, node);
    }
    nodes_[find(first)] = {.free = p_};
    merges_ += reached_.size() - 1;
  }

  Load p_;
  const Poll& poll_;
  DisjointSets sets_;
  std::vector<Holder> nodes_;
  std::pmr::unsynchronized_pool_resource long_lists_;
  std::vector<Debt> debts_;
  Offers<Node> reached_;
  Offers<Step> steps_;  // The search's arcs to nodes that it reached later.
  std::size_t work_ = 0;
  std::size_t merges_ = 0;
  std::size_t next_poll_ = 0;
};

}  // namespace matlift::graphic
