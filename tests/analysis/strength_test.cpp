#include <optional>
#include <vector>

#include <gmock/gmock.h>

#include <matlift/analysis/strength.hpp>

#include "matroid/wrappers.hpp"
#include "support/brute_force.hpp"
#include "support/cases.hpp"
#include "support/seeded.hpp"

namespace matlift::test {
namespace {

Rational grid_strength(std::uint32_t side) {
  Edges edges;
  for (std::uint32_t node = 0; node < side * side; ++node) {
    if (node % side > 0) edges.push_back({node - 1, node});
    if (node >= side) edges.push_back({node - side, node});
  }
  return strength(unit_instance(graph_of(std::size_t{side} * side, edges)))
      .value_or(Strength{})
      .value;
}

TEST(Strength, OfUnitGrids) {
  EXPECT_EQ(grid_strength(10), Rational(20, 11));
  EXPECT_EQ(grid_strength(18), Rational(36, 19));
  EXPECT_EQ(grid_strength(32), Rational(64, 33));
}

TEST(Strength, IsTheLeastRatioOfAllSetsAndComesWithOne) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto graph = random_graph(random, 2 + random.below(5), 1 + random.below(9));
    const Instance instance = random_instance(random, seed % 2 == 0 ? oracle_only(graph) : graph);
    const std::vector<int> ranks = all_ranks(*graph);
    const auto ratio = [&](std::size_t deleted) -> std::optional<Rational> {
      const int lost = ranks.back() - ranks[ranks.size() - 1 - deleted];
      Wide cost = 0;
      for (Element element = 0; element < instance.size(); ++element) {
        if ((deleted >> element & 1U) != 0) cost += instance.costs()[element];
      }
      return lost > 0 ? std::optional(Rational(cost, lost)) : std::nullopt;
    };
    std::optional<Rational> least;
    for (std::size_t deleted = 0; deleted < ranks.size(); ++deleted) {
      if (const auto found = ratio(deleted); found && (!least || found < least)) least = found;
    }

    const std::optional<Strength> found = strength(instance);
    ASSERT_EQ(found.has_value(), least.has_value());
    if (!found) continue;
    std::size_t deleted = 0;
    for (const Element element : found->elements) deleted |= std::size_t{1} << element;
    EXPECT_EQ(found->value, least);
    EXPECT_EQ(ratio(deleted), least);
    EXPECT_EQ(found->rank_lost, ranks.back() - ranks[ranks.size() - 1 - deleted]);
  }
}

TEST(Strength, LeavesOutAFreeEdgeThatSeparatesNothing) {
  const Instance instance(graph_of(3, {{0, 1}, {0, 1}, {1, 2}}), {0, 0, 0}, {0, 5, 0});
  const Strength found = strength(instance).value_or(Strength{1, {}});
  EXPECT_EQ(found.value, 0);
  EXPECT_THAT(found.elements, testing::ElementsAre(2));
}

}  // namespace
}  // namespace matlift::test
