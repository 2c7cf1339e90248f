#include "reference.hpp"

#include <lemon/min_cost_arborescence.h>
#include <lemon/smart_graph.h>

namespace matlift::test {

std::int64_t lemon_arborescence(std::uint32_t node_count, const std::vector<WeightedArc>& arcs) {
  using Graph = lemon::SmartDigraph;
  Graph graph;
  Graph::ArcMap<std::int64_t> weights(graph);
  const auto node = [](std::uint32_t number) {
    return Graph::nodeFromId(static_cast<int>(number));
  };
  for (std::uint32_t number = 0; number < node_count; ++number) graph.addNode();
  for (const auto& [tail, head, weight] : arcs)
    weights[graph.addArc(node(tail), node(head))] = weight;
  Graph::ArcMap<bool> chosen(graph);
  return lemon::minCostArborescence(graph, weights, node(0), chosen);
}

}  // namespace matlift::test
