
#include <algorithm>
#include <optional>
#include <vector>

#include <gmock/gmock.h>

#include <matlift/analysis/solve.hpp>
#include <matlift/graphic/graphic_matroid.hpp>
#include <matlift/solvers/exact.hpp>
#include <matlift/solvers/sweep.hpp>

#include "generators/network.hpp"
#include "support/seeded.hpp"

namespace matlift::test {
namespace {

using generators::Network;

Instance to_instance(const Network& network) {
  std::vector<GraphicMatroid::Edge> ends;
  std::vector<std::int64_t> weights;
  std::vector<std::int64_t> costs;
  std::vector<std::int64_t> limits;
  for (const Network::Edge& edge : network.edges) {
    ends.push_back({edge.source, edge.target});
    weights.push_back(edge.weight);
    costs.push_back(edge.cost);
    limits.push_back(edge.limit);
  }
  return {std::make_shared<GraphicMatroid>(network.node_count, std::move(ends)), std::move(weights),
          std::move(costs), std::move(limits)};
}

/// A path through all nodes, and further edges that may be loops or parallel.
Network connected_graph(Random& random, std::uint32_t nodes, std::size_t edges,
                        std::int64_t most_cost) {
  Network graph{nodes, {}};
  for (std::uint32_t edge = 1; edge <= edges; ++edge) {
    const bool on_path = edge < nodes;
    graph.edges.push_back({on_path ? edge - 1 : random.below(nodes),
                           on_path ? edge : random.below(nodes), random.between(0, 9),
                           random.between(1, most_cost)});
  }
  return graph;
}

/// Entry i is the least cost of i + 1 parts, by trying every partition of the nodes.
std::vector<Wide> cheapest_cuts(const Network& graph) {
  std::vector<Wide> cheapest(graph.node_count, largest_number);
  std::vector<std::size_t> parts(graph.node_count);
  const auto assign = [&](const auto& self, std::size_t node, std::size_t used) -> void {
    if (node < parts.size()) {
      for (parts[node] = 0; parts[node] <= used; ++parts[node]) {
        self(self, node + 1, std::max(used, parts[node] + 1));
      }
      return;
    }
    Wide cost = 0;
    for (const auto& edge : graph.edges) {
      if (parts[edge.source] != parts[edge.target]) cost += edge.cost;
    }
    cheapest[used - 1] = std::min(cheapest[used - 1], cost);
  };
  assign(assign, 0, 0);
  return cheapest;
}

/// Targets must give the minimum k-cuts, and budgets just below those the most components.
void expect_cuts(const Network& graph, const Network& reduction) {
  const Instance instance = to_instance(reduction);
  const std::vector<Wide> cheapest = cheapest_cuts(graph);
  for (std::size_t gain = 1; gain < cheapest.size(); ++gain) {
    const Result cut = solve(instance, Goal::increase(gain), ExactSolver());
    EXPECT_EQ(cut.status, Status::optimal);
    EXPECT_EQ(cut.cost, cheapest[gain]);
    const Result parts = solve(instance, Goal::budget(cheapest[gain] - 1), ExactSolver());
    EXPECT_EQ(parts.status, Status::optimal);
    EXPECT_EQ(parts.increase, gain - 1);
  }
}

TEST(Reductions, Lemma3GivesTheBruteForceKCut) {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Network graph = connected_graph(random, 8, 8 + random.below(24), seed % 2 == 0 ? 1 : 5);
    expect_cuts(graph, generators::limit_reduction(graph));
  }
}

TEST(Reductions, Theorem4GivesTheBruteForceKCut) {
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Network graph = connected_graph(random, 4, 4 + random.below(5), 1);
    expect_cuts(graph, generators::clique_gadget(graph));
  }
}

TEST(Reductions, TheGadgetOutgrowsManyParallelEdges) {
  // With cliques of only n^2 = 4 nodes, cutting one node off a clique would cost 5.
  const Network graph{2, std::vector<Network::Edge>(7, {0, 1})};
  expect_cuts(graph, generators::clique_gadget(graph));
}

TEST(Reductions, Corollary2TheSweepCutsWithinTwiceTheLeast) {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    Random random(seed);
    const Network graph = connected_graph(random, 7, 20, 3);
    const Instance instance = to_instance(generators::limit_reduction(graph));
    const std::vector<Wide> cheapest = cheapest_cuts(graph);
    for (std::size_t gain = 1; gain < cheapest.size(); ++gain) {
      EXPECT_LE(solve(instance, Goal::increase(gain), SweepSolver()).cost, 2 * cheapest[gain]);
      EXPECT_GE(solve(instance, Goal::budget(cheapest[gain]), SweepSolver()).increase,
                Rational(gain, 2) - 1);
    }
  }
}

TEST(Reductions, AGadgetPastTheLimitIsRefusedWithItsSize) {
  // 180 edges, each with itself and a clique on 10,000 nodes that are joined to both ends.
  EXPECT_THAT([] { generators::clique_gadget(generators::unit_grid(10)); },
              testing::ThrowsMessage<InputError>(testing::HasSubstr("9002700180 edges")));
}

TEST(Reductions, TheThreeEdgePathGainsItsBudget) {
  const Instance path = to_instance(generators::three_edge_path());
  EXPECT_EQ(solve(path, Goal::budget(4), ExactSolver()).increase, 4);
}

}  // namespace
}  // namespace matlift::test
