// The cheapest cut, after Nagamochi and Ibaraki, "Computing edge-connectivity in multigraphs and
// capacitated graphs", SIAM J. Discrete Mathematics 5 (1992), with a test of Padberg and Rinaldi,
// "An efficient algorithm for the minimum capacity cut problem", Mathematical Programming 47
// (1990).
//
// Each round notes some cuts, and contracts pairs of nodes that some cheaper cut, if there is one,
// leaves together. The scan alone finds one such pair in O(m log m), so the worst case is O(n m log
// m); the other tests make rounds few.
#include <algorithm>
#include <numeric>
#include <queue>
#include <tuple>
#include <utility>

#include <fmt/format.h>

#include <matlift/core/detail/disjoint_sets.hpp>

#include "cut_graph.hpp"

namespace matlift {
namespace graphic {
namespace {

/// A round that joins one pair for so many nodes shrinks the graph fast enough without flows.
constexpr std::size_t nodes_per_join = 4;
/// Keeps a round's flows to linear time, even where they turn out long.
constexpr std::size_t flow_work_per_arc = 64;
/// A search for flow that passes more nodes has left the neighbourhood of its sink.
constexpr std::size_t short_search = 128;
/// A poll costs as much as a short flow.
constexpr std::size_t flows_per_poll = 64;

/// One round on one graph.
template <class Cost>
class Round {
 public:
  Round(const CutGraph<Cost>& graph, Cost bound)
      : graph_(graph), bound_(bound), joined_(graph.size()) {}

  Cost bound() const { return bound_; }
  /// One side of a cut that costs bound(). Empty unless this round lowered the bound.
  const std::vector<Node>& side() const { return side_; }
  /// Every cut has an edge.
  bool is_unbeatable() const { return bound_ <= graph_.least_cost(); }
  DisjointSets& joined() { return joined_; }

  void find_cuts_and_pairs(Observer& observer) {
    for (Node node = 0; node < graph_.size(); ++node) {
      if (graph_.degree(node) == 0 || graph_.degree(node) >= bound_) continue;
      bound_ = graph_.degree(node);
      side_.assign(1, node);
    }
    const std::vector<Node> order = scan();
    if (is_unbeatable()) return;
    if (!has_joined_enough()) join_dominant_pairs();
    if (!has_joined_enough()) absorb_by_flows(order, observer);
  }

 private:
  bool has_joined_enough() const { return joins_ >= graph_.size() / nodes_per_join; }
  void join(Node first, Node second) { joins_ += joined_.unite(first, second) ? 1U : 0U; }

  /// Visits the node most tightly tied to those visited. No cut cheaper than a node's tie parts it
  /// from the last node that added to the tie. Every prefix of the order is a cut, too.
  ///
  /// Ties of the bound or more may count as equal, so those nodes skip the queue (Henzinger, Noe
  /// and Schulz, "Shared-memory exact minimum cuts", IPDPS 2019).
  std::vector<Node> scan() {
    enum State : std::uint8_t { waiting, changed, listed, visited };
    std::vector<State> states(graph_.size(), waiting);
    std::vector<Cost> ties(graph_.size());
    std::vector<Node> order;
    order.reserve(graph_.size());
    const auto list = [&](Node node) {
      if (states[node] >= listed) return;
      states[node] = listed;
      order.push_back(node);
    };
    // Among equal ties the oldest goes first, which keeps the visited region compact.
    std::priority_queue<std::tuple<Cost, std::int32_t, Node>> queue;
    std::int32_t age = 0;
    // The queue hears of new ties only when it is needed. In a dense graph that is seldom.
    std::vector<Node> news;
    const auto list_tightest = [&] {
      for (const Node node : news) {
        if (states[node] != changed) continue;
        states[node] = waiting;
        queue.emplace(ties[node], --age, node);
      }
      news.clear();
      for (const std::size_t count = order.size(); order.size() == count && !queue.empty();
           queue.pop()) {
        list(std::get<2>(queue.top()));
      }
    };
    Node start = 0;
    std::size_t best_prefix = 0;
    Cost prefix_cost = 0;
    for (std::size_t next = 0; next < graph_.size() && !is_unbeatable();) {
      if (next == order.size()) list_tightest();
      while (next == order.size()) list(start++);
      const Node node = order[next++];
      states[node] = visited;
      prefix_cost += graph_.degree(node) - 2 * ties[node];
      if (0 < prefix_cost && prefix_cost < bound_) {
        bound_ = prefix_cost;
        best_prefix = next;
      }
      for (const auto [cost, head] : graph_.arcs(node)) {
        if (states[head] == visited) continue;
        if ((ties[head] += cost) >= bound_) {
          join(node, head);
          list(head);
        } else if (states[head] == waiting) {
          states[head] = changed;
          news.push_back(head);
        }
      }
    }
    if (best_prefix > 0) side_.assign(order.begin(), order.begin() + std::ptrdiff_t(best_prefix));
    return order;
  }

  /// Padberg and Rinaldi's second test: a node with half of its cost on one edge can cross to that
  /// neighbour's side for nothing. That holds for many pairs at once if they are disjoint.
  void join_dominant_pairs() {
    std::vector<bool> is_paired(graph_.size());
    for (Node node = 0; node < graph_.size(); ++node) {
      for (const auto [cost, head] : graph_.arcs(node)) {
        if (2 * cost < graph_.degree(node) || is_paired[node] || is_paired[head]) continue;
        is_paired[node] = is_paired[head] = true;
        join(node, head);
      }
    }
  }

  /// The scan joins little where every node is as cheap as the bound, as on a torus. There a flow
  /// from the visited nodes to the next one is short, and proves the same.
  ///
  /// In a long, thin ring some of each flow has to come the whole way round. So after a long search
  /// the next sink is the node that it met halfway. That halves the way for all later flows, and so
  /// the long searches together pass over the ring only a logarithmic number of times.
  void absorb_by_flows(std::span<const Node> order, Observer& observer) {
    GrowingFlow<Cost> flow(graph_, flow_work_per_arc * graph_.arc_count());
    Node first_of_component = no_node;
    std::size_t flows = 0;
    for (Node sink : order) {
      if (!flow.is_source(sink) && !flow.touches_sources(sink)) {
        flow.add_source(first_of_component = sink);
      }
      while (!flow.is_source(sink)) {
        if (++flows % flows_per_poll == 0) observer.throw_if_stopped();
        const std::optional<Cost> value = flow.fill(sink, bound_);
        if (!value) return;
        if (*value < bound_) {
          bound_ = *value;
          side_ = flow.last_reached();
        }
        join(first_of_component, sink);
        flow.add_source(sink);
        if (flow.longest_search().size > short_search) sink = flow.longest_search().halfway;
      }
    }
  }

  const CutGraph<Cost>& graph_;
  Cost bound_;
  std::vector<Node> side_;
  DisjointSets joined_;
  std::size_t joins_ = 0;
};

/// Which nodes lie on one side of a cheapest cut through edges of positive cost. Empty if there are
/// no such edges but loops.
template <class Cost>
std::vector<bool> cheapest_side(CutGraph<Cost> graph, Cost total, Observer& observer) {
  std::vector<Node> place = numbers_below(graph.size());
  std::vector<bool> side;
  Cost bound = total + 1;
  while (graph.arc_count() > 0) {
    observer.throw_if_stopped();
    Round<Cost> round(graph, bound);
    round.find_cuts_and_pairs(observer);
    if (round.bound() < bound) {
      bound = round.bound();
      side = picked(membership(round.side(), graph.size()), place);
    }
    if (round.is_unbeatable()) break;
    Renumbering numbering(graph.size());
    std::vector<Node> image(graph.size());
    for (Node node = 0; node < graph.size(); ++node)
      image[node] = numbering(round.joined().find(node));
    if (numbering.originals().size() == 1) break;
    for (Node& node : place) node = image[node];
    graph = graph.contracted(image, numbering.originals().size());
  }
  return side;
}

/// One side of a cut that costs nothing, or empty.
std::vector<bool> free_side(std::size_t node_count, std::span<const Edge> edges,
                            std::span<const std::int64_t> costs) {
  if (std::ranges::find(costs, 0) == costs.end()) return {};
  DisjointSets parts(node_count);
  for (std::size_t index = 0; index < edges.size(); ++index) {
    if (costs[index] > 0) parts.unite(edges[index].source, edges[index].target);
  }
  for (const auto [source, target] : edges) {
    const Node part = parts.find(source);
    if (part == parts.find(target)) continue;
    return mapped(numbers_below(node_count), [&](Node node) { return parts.find(node) == part; });
  }
  return {};
}

}  // namespace
}  // namespace graphic

Elements GraphicMatroid::cheapest_cut(std::span<const std::int64_t> costs,
                                      Observer& observer) const {
  if (costs.size() != size() || std::ranges::any_of(costs, [](auto cost) { return cost < 0; })) {
    throw InputError(fmt::format("give a cost of 0 or more for each of the {} edges", size()));
  }
  std::vector<bool> side = graphic::free_side(node_count_, edges_, costs);
  if (side.empty()) {
    const auto search = [&]<class Cost>(Cost total) {
      return graphic::cheapest_side<Cost>({node_count_, edges_, costs}, total, observer);
    };
    // The time goes into reading arcs, so they are as narrow as the costs allow.
    const Wide total = std::accumulate(costs.begin(), costs.end(), Wide{0});
    side = total < Wide{1} << 30   ? search(static_cast<std::int32_t>(total))
           : total < Wide{1} << 62 ? search(static_cast<std::int64_t>(total))
                                   : search(total);
  }
  const auto crosses = [&](Element e) { return side[edges_[e].source] != side[edges_[e].target]; };
  return side.empty() ? Elements() : numbers_where(size(), crosses);
}

}  // namespace matlift
