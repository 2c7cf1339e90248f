#include <algorithm>

#include <fmt/format.h>

#include <matlift/core/errors.hpp>
#include <matlift/core/numbers.hpp>

#include "generators/network.hpp"

namespace matlift::generators {

Network limit_reduction(Network graph) {
  for (Network::Edge& edge : graph.edges) {
    edge.weight = 0;
    edge.limit = 1;
  }
  return graph;
}

Network clique_gadget(const Network& graph) {
  // No plan worth having may cut a clique. In a simple graph n^2 exceeds the number of edges, which
  // is all that the proof needs; parallel edges can call for more.
  const Wide clique =
      std::max<Wide>(Wide{graph.node_count} * graph.node_count, Wide{graph.edges.size()});
  const Rational size = (Rational(clique) * (clique + 3) / 2 + 1) * Wide{graph.edges.size()};
  if (size > Wide{largest_network}) {
    throw InputError(fmt::format(
        "the clique gadget of {} nodes and {} edges would have {} edges, and the limit is {}; "
        "use a smaller graph, or the reduction with limits",
        graph.node_count, graph.edges.size(), size.to_string(), largest_network));
  }

  Network gadget{graph.node_count, {}};
  gadget.edges.reserve(static_cast<std::size_t>(size.to_wide()));
  for (const Network::Edge& edge : graph.edges) gadget.edges.push_back({edge.source, edge.target});
  for (const Network::Edge& edge : graph.edges) {
    const auto first = static_cast<std::uint32_t>(gadget.node_count);
    gadget.node_count += static_cast<std::size_t>(clique);
    for (std::uint32_t node = first; node < gadget.node_count; ++node) {
      gadget.edges.push_back({edge.source, node, 1});
      gadget.edges.push_back({edge.target, node, 1});
      for (std::uint32_t other = first; other < node; ++other) {
        gadget.edges.push_back({other, node, 1});
      }
    }
  }
  return gadget;
}

Network three_edge_path() {
  return {4, {{0, 1}, {1, 2}, {2, 3}}};
}

}  // namespace matlift::generators
