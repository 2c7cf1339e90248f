#include <algorithm>

#include <gtest/gtest.h>

#include <matlift/analysis/common_bases.hpp>

#include "lemon/reference.hpp"
#include "matroid/wrappers.hpp"
#include "support/cases.hpp"

namespace matlift {
namespace {

using Arcs = std::vector<test::WeightedArc>;

/// Arcs that node 0 cannot use go in its group, whose quota is 0.
std::pair<Instance, Quotas> rooted_at_0(std::uint32_t node_count, const Arcs& arcs,
                                        bool is_oracle = false) {
  std::vector<bool> is_reached(node_count);
  is_reached[0] = true;
  for (bool has_grown = true; std::exchange(has_grown, false);) {
    for (const auto& [tail, head, weight] : arcs) {
      if (is_reached[tail] && !is_reached[head]) has_grown = is_reached[head] = true;
    }
  }
  test::Edges edges;
  std::vector<std::int64_t> weights;
  Quotas quotas{{}, std::vector<std::uint64_t>(node_count, 1)};
  quotas.most[0] = 0;
  for (const auto& [tail, head, weight] : arcs) {
    edges.push_back({tail, head});
    weights.push_back(weight);
    quotas.groups.push_back(is_reached[tail] ? head : 0);
  }
  std::shared_ptr<const Matroid> graph = test::graph_of(node_count, edges);
  const std::vector<std::int64_t> ones(arcs.size(), 1);
  return {Instance(is_oracle ? oracle_only(graph) : graph, weights, ones, ones), quotas};
}

/// With loops, parallel arcs, arcs into the root and nodes out of reach.
Arcs random_arcs(test::Random& random, std::uint32_t node_count, int most_digits) {
  Arcs arcs(random.below(std::size_t{4} * node_count));
  for (auto& [tail, head, weight] : arcs) {
    tail = random.below(node_count);
    head = random.below(node_count);
    weight = random.between(-2, 9);
    for (auto digits = random.between(0, most_digits); digits > 0; --digits) weight *= 10;
    weight += random.between(0, 2);
  }
  return arcs;
}

TEST(Edmonds, AgreesWithLemonInAnyOrderAndOverManyPowersOfTen) {
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    test::Random random(seed);
    const std::uint32_t node_count = 1 + random.below(30);
    Arcs arcs = random_arcs(random, node_count, seed % 2 == 0 ? 0 : 16);
    const Rational expected = test::lemon_arborescence(node_count, arcs);
    for (const bool is_reversed : {false, true}) {
      if (is_reversed) std::ranges::reverse(arcs);
      // An oracle has no shores, so it takes the general method.
      const auto [instance, quotas] = rooted_at_0(node_count, arcs, is_reversed && seed % 8 < 2);
      const Base base = lightest_base(instance, quotas, {});
      ASSERT_EQ(base.weight, expected) << seed;
      ASSERT_TRUE(instance.matroid().is_independent(base.elements)) << seed;
      std::vector<std::uint64_t> left = quotas.most;
      for (const Element arc : base.elements) ASSERT_GT(left[quotas.groups[arc]]--, 0U) << seed;
    }
  }
}

TEST(Edmonds, CopesWithCyclesNestedAHundredThousandDeep) {
  // Each node closes a cycle with all before it, and only the last has an arc from the root.
  constexpr std::uint32_t last = 100'001;
  Arcs arcs{{0, last, 7}};
  for (std::uint32_t node = last; node > 1; --node) {
    arcs.push_back({node, 1, node});
    arcs.push_back({node - 1, node, 0});
  }
  std::ranges::reverse(arcs.begin() + 3, arcs.end());
  const auto [instance, quotas] = rooted_at_0(last + 1, arcs);
  const Base base = lightest_base(instance, quotas, {});
  EXPECT_EQ(base.weight, 7 + last);
  EXPECT_EQ(base.elements.size(), last);
}

TEST(Edmonds, LeavesToTheGeneralMethodACycleThatNothingEnters) {
  const Instance instance(test::graph_of(3, {{0, 1}, {1, 2}, {2, 0}}), {3, 9, 4}, {1, 1, 1});
  EXPECT_EQ(lightest_base(instance, Quotas{{1, 2, 0}, {1, 1, 1}}, {}).weight, 7);
}

}  // namespace
}  // namespace matlift
