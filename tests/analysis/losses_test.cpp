#include <algorithm>
#include <map>
#include <numeric>

#include <gmock/gmock.h>

#include <matlift/analysis/losses.hpp>

#include "support/seeded.hpp"
#include "support/stop_after.hpp"

namespace matlift::test {
namespace {

struct Grid {
  std::vector<std::int64_t> loads;
  std::vector<std::uint32_t> sources = {};
  std::vector<std::uint32_t> targets = {};
  std::vector<std::int64_t> weights = {};
  std::vector<std::int64_t> costs = {};
  std::vector<std::int64_t> limits = {};

  void link(std::uint32_t source, std::uint32_t target, std::int64_t weight = 0,
            std::int64_t cost = 1, std::int64_t limit = no_limit) {
    sources.push_back(source);
    targets.push_back(target);
    weights.push_back(weight);
    costs.push_back(cost);
    limits.push_back(limit);
  }
  LoadedGraph view() const { return {loads.size(), sources, targets, weights, costs, loads}; }
};

Grid random_grid(Random& random) {
  const std::int64_t scale = random.percent(20) ? largest_number / 9 : 1;
  Grid grid{std::vector<std::int64_t>(1 + random.below(24))};
  for (std::int64_t& load : grid.loads) load = random.between(0, 5) * scale;
  for (std::size_t left = random.below(2 * grid.loads.size() + 1); left > 0; --left) {
    grid.link(random.below(grid.loads.size()), random.below(grid.loads.size()),
              random.between(-3, 9) * scale, random.between(0, 3),
              random.percent(85) ? no_limit : 1);
  }
  return grid;
}

struct Remains {
  std::vector<std::size_t> pieces;
  Wide weight = 0;
};

/// Kruskal's algorithm, with labels for the pieces.
Remains remains_without(const Grid& grid, const Elements& removed) {
  Remains left{std::vector<std::size_t>(grid.loads.size())};
  std::iota(left.pieces.begin(), left.pieces.end(), 0);
  std::multimap<std::int64_t, Element> edges;
  for (Element edge = 0; edge < grid.weights.size(); ++edge) {
    if (std::ranges::count(removed, edge) == 0) edges.emplace(grid.weights[edge], edge);
  }
  for (const auto& [weight, edge] : edges) {
    const std::size_t from = left.pieces[grid.sources[edge]];
    const std::size_t to = left.pieces[grid.targets[edge]];
    if (from != to) left.weight += weight;
    std::ranges::replace(left.pieces, from, to);
  }
  return left;
}

Wide plain_cut_off(const Grid& grid, const Elements& removed) {
  const Remains before = remains_without(grid, {});
  const Remains after = remains_without(grid, removed);
  std::map<std::size_t, Wide> pieces;
  std::map<std::size_t, Wide> largest;
  Wide lost = 0;
  for (std::size_t node = 0; node < grid.loads.size(); ++node) {
    lost += grid.loads[node];
    Wide& most = largest[before.pieces[node]];
    most = std::max(most, pieces[after.pieces[node]] += grid.loads[node]);
  }
  for (const auto& component : largest) lost -= component.second;
  return lost;
}

TEST(Losses, EachBridgeAgreesWithPlainDeletion) {
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    const Grid grid = random_grid(random);
    std::vector<std::pair<Wide, Element>> expected;
    for (Element edge = 0; edge < grid.weights.size(); ++edge) {
      const auto pieces = remains_without(grid, {edge}).pieces;
      if (pieces[grid.sources[edge]] != pieces[grid.targets[edge]])
        expected.emplace_back(-plain_cut_off(grid, {edge}), edge);
    }
    std::ranges::sort(expected);
    std::vector<std::pair<Wide, Element>> found;
    for (const auto& [edge, lost] : bridge_losses(grid.view())) found.emplace_back(-lost, edge);
    ASSERT_TRUE(found == expected) << round;
  }
}

TEST(Losses, EachNodeAgreesWithPlainDeletion) {
  Random random(2);
  for (int round = 0; round < 300; ++round) {
    const Grid grid = random_grid(random);
    std::vector<std::tuple<Wide, Wide, std::uint32_t>> expected;
    for (std::uint32_t node = 0; node < grid.loads.size(); ++node) {
      Elements star;
      for (Element edge = 0; edge < grid.weights.size(); ++edge) {
        if (grid.sources[edge] == node || grid.targets[edge] == node) star.push_back(edge);
      }
      Grid without = grid;
      without.loads[node] = 0;
      expected.emplace_back(-plain_cut_off(without, star),
                            remains_without(grid, {}).weight - remains_without(grid, star).weight,
                            node);
    }
    std::ranges::sort(expected);
    std::vector<std::tuple<Wide, Wide, std::uint32_t>> found;
    for (const NodeLoss& it : node_losses(grid.view()))
      found.emplace_back(-it.cut_off, -it.change, it.node);
    ASSERT_TRUE(found == expected) << round;
  }
}

TEST(Losses, ALongRingNeedsNoDeepStackAndCanBeStopped) {
  constexpr std::uint32_t count = 100'000;
  Grid ring{std::vector<std::int64_t>(count, 1)};
  for (std::uint32_t node = 0; node < count; ++node) ring.link(node, (node + 1) % count, 1);
  EXPECT_TRUE(bridge_losses(ring.view()).empty());
  EXPECT_EQ(node_losses(ring.view()).back().change, -1);
  EXPECT_EQ(worst_split(ring.view(), ring.limits, 2).cut_off, count / 2);
  StopAfter observer = StopAfter::polls(0);
  EXPECT_THROW(node_losses(ring.view(), observer), Stopped);
}

TEST(Losses, ASplitIsPaidForAndBeatsEachBridgeAndItsStart) {
  Random random(3);
  for (int round = 0; round < 500; ++round) {
    const Grid grid = random_grid(random);
    const std::int64_t budget = random.between(0, 6);
    Elements start;
    std::int64_t left = budget;
    Wide least = 0;
    for (Element edge = 0; edge < grid.costs.size(); ++edge) {
      if (grid.limits[edge] != no_limit || grid.costs[edge] > budget) continue;
      least = std::max(least, plain_cut_off(grid, {edge}));
      if (random.percent(20) && (left -= grid.costs[edge]) >= 0) start.push_back(edge);
    }
    const Split split = worst_split(grid.view(), grid.limits, budget, start);
    Wide cost = 0;
    for (const Element edge : split.edges) {
      ASSERT_EQ(grid.limits[edge], no_limit);
      cost += grid.costs[edge];
    }
    ASSERT_EQ(split.cost, cost);
    ASSERT_LE(cost, budget);
    ASSERT_EQ(split.cut_off, plain_cut_off(grid, split.edges)) << round;
    ASSERT_GE(split.cut_off, std::max(least, plain_cut_off(grid, start))) << round;
  }
}

TEST(Losses, ASplitCombinesBridgesAndCutsOfTwoEdges) {
  // A heavy centre, a town of 5 on a detour between two of its nodes, and spurs of 3, 2 and 1.
  Grid grid{{50, 50, 5, 3, 2, 1}};
  for (int copy = 0; copy < 9; ++copy) grid.link(0, 1);
  grid.link(0, 2);
  grid.link(1, 2);
  for (const std::uint32_t spur : {3U, 4U, 5U}) grid.link(0, spur);
  const auto lost = [&](Wide budget) {
    return worst_split(grid.view(), grid.limits, budget).cut_off;
  };
  EXPECT_EQ(lost(0), 0);
  EXPECT_EQ(lost(1), 3);
  EXPECT_EQ(lost(3), 8);
  EXPECT_EQ(lost(5), 11);
}

TEST(Losses, ASplitCutsOutTheMiddleOfAChain) {
  // The chain 0-1-2-3 is in the forest, and two chords close it.
  Grid grid{{9, 2, 2, 1}};
  for (const std::uint32_t node : {0U, 1U, 2U}) grid.link(node, node + 1);
  grid.link(3, 0);
  grid.link(3, 0);
  EXPECT_EQ(worst_split(grid.view(), grid.limits, 2).edges, (Elements{0, 2}));
}

TEST(Losses, RefusesWhatIsNoGraph) {
  Grid grid{{1, 1}};
  grid.link(0, 1);
  EXPECT_THROW(cut_off(grid.view(), Elements{1}), InputError);
  grid.loads[0] = -1;
  EXPECT_THROW(bridge_losses(grid.view()), InputError);
  grid.loads = {1};
  EXPECT_THROW(node_losses(grid.view()), InputError);
  EXPECT_TRUE(node_losses({}).empty());
}

}  // namespace
}  // namespace matlift::test
