#include <array>
#include <functional>
#include <limits>
#include <utility>

#include "analysis/allowance.hpp"
#include "solvers/rounding/bucket_queue.hpp"
#include "solvers/rounding/shores.hpp"

namespace matlift::rounding {
namespace {

constexpr Shore no_shore = std::numeric_limits<Shore>::max();
/// Savings are compared per six merges, which is whole for seeds of one, two or three.
constexpr Wide rate_scale = 6;

/// A path of shores whose merging saves much for each unit of rank that it restores.
struct Seed {
  std::array<Shore, 4> shores = {no_shore, no_shore, no_shore, no_shore};
  Wide rate = -1;
};

/// Finds a shore's best bundle of parallel elements, triangle or square. A cycle of n elements
/// takes only n - 1 merges, and in a sparse graph a growing cluster seldom meets one by chance.
class SeedFinder {
 public:
  explicit SeedFinder(const ShoreGraph& graph)
      : graph_(graph), marks_(graph.node_count()), work_(8 * graph.arc_count() + 1000) {}

  Seed best_at(Shore start, bool with_cycles) {
    Seed best;
    for (const Link& link : graph_.of(start)) {
      Mark& mark = mark_of(link.other, start);
      mark.direct += link.cost;
      keep_better(best, {start, link.other, no_shore, no_shore}, mark.direct, 1);
    }
    if (!with_cycles) return best;
    // A cycle is found from its lowest shore only.
    for (const Link& link : graph_.of(start)) {
      if (link.other < start || !work_.try_spend(graph_.of(link.other).size())) continue;
      close_cycles(start, link, best);
    }
    return best;
  }

 private:
  /// How a shore is tied to the start: directly, and by its costliest path of two elements.
  struct Mark {
    Shore start = no_shore;
    Shore via = no_shore;
    std::int64_t indirect = 0;
    Wide direct = 0;
  };

  Mark& mark_of(Shore shore, Shore start) {
    if (marks_[shore].start != start) marks_[shore] = {start};
    return marks_[shore];
  }

  static void keep_better(Seed& best, std::array<Shore, 4> shores, Wide saving, int merges) {
    const Wide rate = saving * (static_cast<int>(rate_scale) / merges);
    if (rate > best.rate) best = {shores, rate};
  }

  void close_cycles(Shore start, const Link& first, Seed& best) {
    for (const Link& second : graph_.of(first.other)) {
      if (second.other <= start) continue;
      Mark& mark = mark_of(second.other, start);
      const std::int64_t path = first.cost + second.cost;
      if (mark.direct > 0) {
        keep_better(best, {start, first.other, second.other, no_shore}, mark.direct + path, 2);
      }
      if (mark.via != no_shore && mark.via != first.other) {
        keep_better(best, {start, first.other, second.other, mark.via}, mark.indirect + path, 3);
      }
      if (path > mark.indirect) mark = {start, first.other, path, mark.direct};
    }
  }

  const ShoreGraph& graph_;
  std::vector<Mark> marks_;
  Allowance work_;
};

/// Clusters never merge with each other, so every element is looked at twice at most.
class Clusters {
 public:
  Clusters(const ShoreGraph& graph, const Aim& aim)
      : graph_(graph), aim_(aim), shores_(graph.node_count()) {}

  bool is_done() const { return chain_.reaches(aim_); }
  Chain take_chain() { return std::move(chain_); }

  /// Does nothing unless two or more shores at the beginning of the seed are free.
  void grow(const Seed& seed, Wide least_rate) {
    if (!is_free(seed.shores[0]) || !is_free(seed.shores[1])) return;
    ++cluster_;
    frontier_.clear();
    for (const Shore shore : seed.shores) {
      if (!is_free(shore)) break;
      take_in(shore);
    }
    while (!frontier_.empty() && !is_done() && rate_scale * frontier_.top_key() >= least_rate) {
      const Shore shore = frontier_.pop();
      if (is_free(shore)) take_in(shore);
    }
  }

 private:
  struct State {
    std::uint32_t member_of = 0;
    std::uint32_t next_to = 0;
    /// The cost of the elements between the shore and the cluster that it is next to.
    Wide tie = 0;
  };

  bool is_free(Shore shore) const { return shore != no_shore && shores_[shore].member_of == 0; }

  void take_in(Shore shore) {
    shores_[shore].member_of = cluster_;
    for (const Link& link : graph_.of(shore)) {
      State& other = shores_[link.other];
      if (other.member_of == cluster_) chain_.add(link.element, link.cost);
      if (other.member_of != 0) continue;
      if (other.next_to != cluster_) other = {0, cluster_, 0};
      frontier_.push(other.tie += link.cost, link.other);
    }
    if (shores_[shore].next_to == cluster_) chain_.end_step();
  }

  const ShoreGraph& graph_;
  Aim aim_;
  std::vector<State> shores_;
  std::uint32_t cluster_ = 0;
  BucketQueue<std::greater<>> frontier_;
  Chain chain_{Chain::Kind::giving_back};
};

}  // namespace

Chain merge_shores(const ShoreGraph& graph, const Aim& aim, Growth growth) {
  std::vector<Seed> seeds;
  seeds.reserve(graph.node_count());
  BucketQueue<std::greater<>> order;
  SeedFinder finder(graph);
  for (Shore shore = 0; shore < graph.node_count(); ++shore) {
    seeds.push_back(finder.best_at(shore, growth == Growth::scattered));
    if (seeds.back().rate >= 0) order.push(seeds.back().rate, shore);
  }

  Clusters clusters(graph, aim);
  while (!order.empty() && !clusters.is_done()) {
    const Seed& seed = seeds[order.pop()];
    clusters.grow(seed, growth == Growth::compact || order.empty() ? 0 : order.top_key());
  }
  return clusters.take_chain();
}

}  // namespace matlift::rounding
