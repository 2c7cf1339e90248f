#include <algorithm>
#include <numeric>

#include "core/disjoint_sets.hpp"
#include "solvers/rounding/bucket_queue.hpp"
#include "solvers/rounding/shores.hpp"

namespace matlift::rounding {
namespace {

/// Counts the shores that are left in each connected part. The last of them cannot be cut off.
class Parts {
 public:
  Parts(const ShoreGraph& graph, bool is_connected)
      : sets_(is_connected ? 1 : graph.shore_count()),
        left_(is_connected ? 1 : graph.shore_count()) {
    for (Shore shore = 0; !is_connected && shore < graph.shore_count(); ++shore) {
      for (const ShoreGraph::Link& link : graph.links(shore)) {
        if (link.other < shore) sets_.unite(shore, link.other);
      }
    }
  }

  std::uint32_t& left_with(Shore shore) { return left_[left_.size() == 1 ? 0 : sets_.find(shore)]; }

 private:
  DisjointSets sets_;
  std::vector<std::uint32_t> left_;
};

/// O(m log m), and linear for small costs.
Chain cut_off_shores(const ShoreGraph& graph, const Aim& aim, bool is_connected, bool reprice) {
  constexpr Wide cut_off = -1;
  Parts parts(graph, is_connected);
  std::vector<Wide> prices(graph.shore_count());
  BucketQueue<> queue;
  for (Shore shore = 0; shore < graph.shore_count(); ++shore) {
    if (graph.links(shore).empty()) continue;
    for (const ShoreGraph::Link& link : graph.links(shore)) prices[shore] += link.cost;
    queue.push(prices[shore], shore);
    ++parts.left_with(shore);
  }

  Chain chain(Chain::Kind::cutting);
  while (!queue.empty() && !chain.reaches(aim)) {
    const Shore shore = queue.pop();
    if (prices[shore] == cut_off) continue;
    prices[shore] = cut_off;
    if (--parts.left_with(shore) == 0) continue;
    for (const ShoreGraph::Link& link : graph.links(shore)) {
      if (prices[link.other] == cut_off) continue;
      chain.add(link.element, link.cost);
      if (reprice) queue.push(prices[link.other] -= link.cost, link.other);
    }
    chain.end_step();
  }
  return chain;
}

}  // namespace

std::size_t count_shores(std::span<const ShorePair> pairs) {
  Shore last = 0;
  for (const auto [first, second] : pairs) last = std::max({last, first, second});
  return std::size_t{last} + 1;
}

ShoreGraph::ShoreGraph(std::span<const ShorePair> pairs, Costs costs)
    : starts_(count_shores(pairs) + 1) {
  for (const auto [first, second] : pairs) {
    if (first == second) continue;
    ++starts_[first];
    ++starts_[second];
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  links_.resize(starts_.back());
  for (auto element = static_cast<Element>(pairs.size()); element-- > 0;) {
    const auto [first, second] = pairs[element];
    if (first == second) continue;
    links_[--starts_[first]] = {second, element, costs[element]};
    links_[--starts_[second]] = {first, element, costs[element]};
  }
}

Chain cheapest_shores(const ShoreGraph& graph) {
  return cut_off_shores(graph, whole_length(Chain::Kind::cutting), true, false);
}

Chain peel_shores(const ShoreGraph& graph, const Aim& aim, bool is_connected) {
  return cut_off_shores(graph, aim, is_connected, true);
}

}  // namespace matlift::rounding
