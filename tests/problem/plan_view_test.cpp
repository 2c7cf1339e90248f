#include <algorithm>
#include <bit>

#include <gmock/gmock.h>

#include <matlift/problem/plan_view.hpp>

#include "problem/problem_data.hpp"
#include "support/brute_force.hpp"
#include "support/seeded.hpp"

namespace matlift::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

/// Few weights, so that many bases tie.
Problem small_multigraph(Random& random) {
  std::vector<std::int64_t> sources(9);
  std::vector<std::int64_t> targets(9);
  std::vector<std::int64_t> weights(9);
  std::vector<std::string> limits(9);
  for (std::size_t row = 0; row < 9; ++row) {
    sources[row] = random.between(0, 4);
    targets[row] = random.between(0, 4);
    weights[row] = random.between(0, 3);
    limits[row] = random.percent(30) ? "" : std::to_string(random.between(1, 2));
  }
  return Problem::from_columns(
      {{"source", sources}, {"target", targets}, {"weight", weights}, {"limit", limits}},
      {.read = {.merge_arcs = false}});
}

PlanView some_plan(std::uint64_t seed) {
  Random random(seed);
  const Problem problem = small_multigraph(random);
  const Goal goal = Goal::budget(Rational(random.between(2, 9), 2));
  if (seed % 3 == 0) return interdict(problem, goal);
  return solve(problem, seed % 3 == 1 ? goal : goal.continuously());
}

unsigned mask_of(const std::vector<bool>& members) {
  unsigned mask = 0;
  for (std::size_t element = 0; element < members.size(); ++element)
    mask |= members[element] ? 1U << element : 0U;
  return mask;
}

TEST(PlanView, KeepsTheMostOfTheBaseThatAnyLightestBaseDoes) {
  for (std::uint64_t seed = 0; seed < 90; ++seed) {
    const PlanView view = some_plan(seed);
    const std::vector<int> ranks = all_ranks(instance_of(view.problem).matroid());
    const unsigned before = mask_of(view.bases().before);
    // Less is better: the largest set, then the lightest, then the one that keeps the most.
    const auto score = [&](unsigned set) {
      Rational weight;
      for (Element element = 0; element < view.problem.size(); ++element) {
        if ((set >> element & 1U) != 0)
          weight += view.problem.weight(element) + *view.change(element);
      }
      return std::tuple(-std::popcount(set), weight, -std::popcount(set & before));
    };
    const unsigned removed = mask_of(marks_of(view.problem, view.removed));
    auto best = score(0);
    for (unsigned set = 0; set < ranks.size(); ++set) {
      if ((set & removed) == 0 && ranks[set] == std::popcount(set))
        best = std::min(best, score(set));
    }
    ASSERT_EQ(score(mask_of(view.bases().after)), best) << seed;
  }
}

TEST(PlanView, ReplacesAllThatLeaveButForTheRankLost) {
  std::size_t pairs = 0;
  for (std::uint64_t seed = 0; seed < 90; ++seed) {
    const PlanView view = some_plan(seed);
    const std::vector<int> ranks = all_ranks(instance_of(view.problem).matroid());
    unsigned base = mask_of(view.bases().before);
    for (const auto& [leaves, joins] : view.replacements()) {
      ASSERT_TRUE(view.bases().before[leaves] && !view.bases().after[leaves]) << seed;
      base = (base & ~(1U << leaves)) | 1U << joins;
      ++pairs;
    }
    const unsigned after = mask_of(view.bases().after);
    ASSERT_EQ(ranks[base], ranks.back()) << seed;
    ASSERT_EQ(base & after, after) << seed;
    ASSERT_EQ(std::popcount(base & ~after), view.rank_lost) << seed;
  }
  EXPECT_GT(pairs, 10);
}

TEST(PlanView, ReplacesOneHitWhileAnotherLowersTheRank) {
  // A triangle with a tail, whose first edge and tail are hit.
  const Problem problem = Problem::from_columns({{"source", {"a", "b", "a", "c"}},
                                                 {"target", {"b", "c", "c", "d"}},
                                                 {"weight", {1, 2, 5, 1}},
                                                 {"cost", {1, 9, 9, 1}}},
                                                {.penalty = 100});
  const PlanView view = interdict(problem, Goal::budget(2));
  EXPECT_THAT(view.changed, ElementsAre(0, 3));
  EXPECT_THAT(view.replacements(), ElementsAre(testing::Pair(0, 2)));
}

TEST(PlanView, CutsOffWhatLeavesTheLargestPartOfEachComponent) {
  // A path with a weak end, and a smaller one that is apart from the start.
  const Problem problem = Problem::from_columns({{"source", {"a", "b", "c", "x", "y"}},
                                                 {"target", {"b", "c", "d", "y", "z"}},
                                                 {"cost", {1, 9, 9, 9, 2}}},
                                                {.weight = 1});
  const PlanView none = kcut(problem, 2);
  EXPECT_THAT(none.cut_off, IsEmpty());
  const PlanView two = kcut(problem, 4, {"exact"});
  EXPECT_THAT(two.cut_off, ElementsAre(0, 6));
  EXPECT_TRUE(two.initial == 2 && two.final_value() == Rational(4) && two.rank_lost == 2);
  EXPECT_THAT(PlanView(interdict(problem, Goal::budget(1))).cut_off, ElementsAre(0));
}

}  // namespace
}  // namespace matlift::test
