#include "solvers/rounding/bucket_queue.hpp"
#include "solvers/rounding/shores.hpp"

namespace matlift::rounding {
namespace {

/// Linear for small costs.
Chain cut_off_shores(const ShoreGraph& graph, const Aim& aim, bool reprice) {
  std::vector<Wide> prices(graph.node_count());
  BucketQueue<> queue;
  for (Shore shore = 0; shore < graph.node_count(); ++shore) {
    for (const Link& link : graph.of(shore)) prices[shore] += link.cost;
    if (!graph.of(shore).empty()) queue.push(prices[shore], shore);
  }

  Chain chain(Chain::Kind::cutting);
  std::vector<bool> is_cut_off(graph.node_count());
  while (!queue.empty() && !chain.reaches(aim)) {
    const Shore shore = queue.pop();
    if (is_cut_off[shore]) continue;
    is_cut_off[shore] = true;
    // All of these loads are started before the queue's branches wait for any of them.
    for (const Link& link : graph.of(shore)) __builtin_prefetch(&prices[link.other]);
    bool is_linked = false;
    for (const Link& link : graph.of(shore)) {
      if (is_cut_off[link.other]) continue;
      is_linked = true;
      chain.add(link.element, link.cost);
      if (reprice) queue.push(prices[link.other] -= link.cost, link.other);
    }
    // In a connected graph every shore but the last counts, even if it was left alone before.
    if (is_linked || (!reprice && !queue.empty())) chain.end_step();
  }
  return chain;
}

}  // namespace

ShoreGraph shore_graph(std::span<const ShorePair> pairs, Costs costs) {
  return {count_shores(pairs), [&](const auto& add) {
            for (auto element = static_cast<Element>(pairs.size()); element-- > 0;) {
              const auto [first, second] = pairs[element];
              if (first == second) continue;
              add(first, {second, element, costs[element]});
              add(second, {first, element, costs[element]});
            }
          }};
}

Chain cheapest_shores(const ShoreGraph& graph, const Aim& aim) {
  return cut_off_shores(graph, aim, false);
}

Chain peel_shores(const ShoreGraph& graph, const Aim& aim) {
  return cut_off_shores(graph, aim, true);
}

}  // namespace matlift::rounding
