#include <algorithm>
#include <cstdint>
#include <functional>
#include <memory>
#include <numeric>
#include <utility>
#include <vector>

#include <gtest/gtest.h>

#include <matlift/analysis/lightest_base.hpp>
#include <matlift/analysis/solve.hpp>
#include <matlift/laminar/laminar_matroid.hpp>
#include <matlift/partition/partition_matroid.hpp>
#include <matlift/solvers/exact.hpp>
#include <matlift/solvers/sweep.hpp>
#include <matlift/uniform/uniform_matroid.hpp>

#include "analysis/allowance.hpp"
#include "matroid/operations.hpp"
#include "matroid/wrappers.hpp"
#include "solvers/exact/proof.hpp"
#include "solvers/whole/bound.hpp"
#include "support/brute_force.hpp"
#include "support/seeded.hpp"
#include "support/stop_after.hpp"

namespace matlift::test {
namespace {

using Numbers = std::vector<std::int64_t>;
using SharedMatroid = std::shared_ptr<const Matroid>;

/// The search alone, from the worst plan at hand, so that it has to find the optimum itself.
class UnaidedSolver final : public Solver {
 public:
  explicit UnaidedSolver(std::size_t bytes = WholeSettings().bytes) : bytes_(bytes) {}

  Solution solve(const Instance& instance, const Goal& goal, Observer& observer) const override {
    const Bracket bracket = search_price(instance, goal, observer);
    if (bracket.price.value_or(0) == 0) return SweepSolver().solve(instance, goal, observer);
    Solution start{.plan = {goal.kind == Goal::Kind::budget ? bracket.lo : bracket.hi},
                   .bound = whole_bound(instance, goal, bracket),
                   .price = bracket.price};
    const WholeSettings settings{.passes = 1ULL << static_cast<unsigned>(Pass::proof),
                                 .bytes = bytes_};
    return exact::close_gap(instance, goal, {bracket.lo, bracket.lo_totals}, std::move(start),
                            settings, Allowance::endless, observer);
  }

 private:
  std::size_t bytes_;
};

/// Vectors over GF(2), as bit masks.
class Binary final : public Matroid {
 public:
  Binary(Random& random, std::size_t size, unsigned dimension) : vectors_(size) {
    for (std::uint32_t& vector : vectors_) vector = random.below(std::size_t{1} << dimension);
  }
  std::size_t size() const override { return vectors_.size(); }
  bool is_independent(ElementSpan set) const override {
    std::vector<std::uint32_t> basis;
    for (const Element element : set) {
      std::uint32_t rest = vectors_[element];
      for (const std::uint32_t vector : basis) rest = std::min(rest, rest ^ vector);
      if (rest == 0) return false;
      basis.push_back(rest);
    }
    return true;
  }

 private:
  std::vector<std::uint32_t> vectors_;
};

Instance clique(GraphicMatroid::Node nodes, std::int64_t limit = no_limit) {
  std::vector<GraphicMatroid::Edge> edges;
  for (GraphicMatroid::Node source = 0; source < nodes; ++source) {
    for (GraphicMatroid::Node target = 0; target < source; ++target) {
      edges.push_back({source, target});
    }
  }
  const std::size_t size = edges.size();
  return {std::make_shared<GraphicMatroid>(nodes, edges), Numbers(size, 0), Numbers(size, 1),
          Numbers(size, limit)};
}

const Rational& value(const Goal& goal, const Result& result) {
  return goal.kind == Goal::Kind::budget ? result.increase : result.cost;
}

/// Returns how many optima were short of the rounded continuous bound, and so needed a proof.
int expect_brute_force_optima(int seeds, const Ranges& ranges,
                              const std::function<SharedMatroid(Random&)>& make_matroid) {
  int gaps = 0;
  for (int seed = 0; seed < seeds; ++seed) {
    Random random(static_cast<std::uint64_t>(seed));
    const Instance instance = random_instance(random, make_matroid(random), ranges);
    for (const Goal& goal :
         {Goal::budget(random.between(0, 60)), Goal::increase(random.between(0, 12))}) {
      SCOPED_TRACE(testing::Message() << "seed " << seed << ", amount " << goal.amount);
      const std::optional<Rational> optimum = brute_force_optimum(instance, goal);
      for (const Result& result :
           {solve(instance, goal, ExactSolver()), solve(instance, goal, UnaidedSolver())}) {
        EXPECT_EQ(result.bound, optimum);
        EXPECT_EQ(result.status == Status::optimal, optimum.has_value());
      }
      gaps += solve(instance, goal, SweepSolver({.improve = false})).bound != optimum ? 1 : 0;
    }
  }
  return gaps;
}

/// Mostly two tours through all nodes: without bridges and weak nodes, gaps are common.
SharedMatroid small_graph(Random& random) {
  const std::uint32_t nodes = 4 + random.below(3);
  if (random.percent(20)) return random_graph(random, nodes + 1, 2 * std::size_t{nodes});
  std::vector<GraphicMatroid::Node> tour(nodes);
  std::iota(tour.begin(), tour.end(), 0);
  std::vector<GraphicMatroid::Edge> edges;
  for (int round = 0; round < 2; ++round) {
    for (std::uint32_t node = 1; node < nodes; ++node) {
      std::swap(tour[node], tour[random.below(node + 1)]);
    }
    for (std::uint32_t node = 0; node < nodes; ++node) {
      edges.push_back({tour[node], tour[(node + 1) % nodes]});
    }
  }
  return std::make_shared<GraphicMatroid>(nodes, edges);
}

constexpr Ranges close_costs{.least_weight = 0, .most_weight = 1, .least_cost = 3, .most_cost = 5};

TEST(Exact, MatchesBruteForceWithLimitsFreeEdgesAndNegativeWeights) {
  EXPECT_GT(expect_brute_force_optima(400, {}, small_graph), 10);
}

TEST(Exact, MatchesBruteForceWhereCostsAreClose) {
  EXPECT_GT(expect_brute_force_optima(400, close_costs, small_graph), 40);
}

TEST(Exact, Theorem6MatchesBruteForceWithEqualWeights) {
  const Ranges equal{.least_weight = 0, .most_weight = 0, .least_cost = 2, .percent_limited = 0};
  EXPECT_GT(expect_brute_force_optima(300, equal, small_graph), 30);
}

TEST(Exact, MatchesBruteForceOnCuts) {
  const Ranges cuts{.least_weight = 0,
                    .most_weight = 0,
                    .least_cost = 2,
                    .most_limit = 1,
                    .percent_limited = 100};
  EXPECT_GT(expect_brute_force_optima(300, cuts, small_graph), 0);
}

TEST(Exact, MatchesBruteForceFromTheIndependenceTestAlone) {
  const auto any_kind = [](Random& random) -> SharedMatroid {
    const std::size_t size = 5 + random.below(5);
    const unsigned rank = 2 + random.below(3);
    if (random.percent(30)) return oracle_only(random_graph(random, rank + 1, size));
    if (random.percent(50)) return std::make_shared<Binary>(random, size, rank);
    return oracle_only(make_uniform_matroid(size, rank));
  };
  EXPECT_GT(expect_brute_force_optima(150, close_costs, any_kind), 20);
  EXPECT_GT(expect_brute_force_optima(150, {}, any_kind), 10);
}

TEST(Exact, MatchesBruteForceWhereACheapestCutIsOffered) {
  const auto laminar = [](Random& random) -> SharedMatroid {
    std::vector<std::uint32_t> group_of(7 + random.below(5));
    for (std::uint32_t& group : group_of) group = random.below(3);
    return make_laminar_matroid(
        {{3 + random.below(4)}, {1 + random.below(3), 0}, {2 + random.below(3), 0}}, group_of);
  };
  EXPECT_GT(expect_brute_force_optima(200, close_costs, laminar), 40);
}

TEST(Exact, NeedsNoBranchingOnAUniformMatroid) {
  const Instance instance(make_uniform_matroid(200, 100), Numbers(200, 0), Numbers(200, 1));
  const Result result = solve(instance, Goal::increase(130), UnaidedSolver());
  EXPECT_EQ(result.status, Status::optimal);
  EXPECT_EQ(result.cost, 200 + 130);
}

TEST(Exact, FindsEveryLoopWhereItGivesUpOnParallelClasses) {
  constexpr Element size = 3000;
  std::vector<std::uint32_t> groups(size);
  groups.back() = 1;
  const auto matroid = make_partition_matroid({size / 2, 0}, groups);
  Elements expected = all_elements(*matroid);
  expected.back() = loop_class;
  EXPECT_EQ(parallel_classes(*matroid), expected);
}

TEST(Exact, MatchesTheBestOfAllPlans) {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    Random random(seed);
    const Instance instance =
        random_instance(random, random_graph(random, 4, 6),
                        {.least_cost = 1, .most_limit = 2, .percent_limited = 100});
    const Goal goal = Goal::budget(random.between(0, 20));
    EXPECT_EQ(solve(instance, goal, UnaidedSolver()).increase, best_of_all_plans(instance, goal, 2))
        << "seed " << seed;
  }
}

// K10 gains 9 for 45, 8 for 44, 7 for 42, 6 for 39, 5 for 35, 4 for 30, 3 for 24, 2 for 17 and 1
// for 9. Counts that no loop could reach show that time does not follow them.
TEST(Exact, Lemma5PacksCutsIntoAHugeBudget) {
  const Rational rounds = *Rational::parse("1e24");
  const Result most = solve(clique(10), Goal::budget(rounds * 45 + 31), ExactSolver());
  EXPECT_EQ(most.status, Status::optimal);
  EXPECT_EQ(most.increase, rounds * 9 + 4);

  const Result least = solve(clique(10), Goal::increase(rounds * 9 + 4), UnaidedSolver());
  EXPECT_EQ(least.status, Status::optimal);
  EXPECT_EQ(least.cost, rounds * 45 + 30);
}

TEST(Exact, HandlesALongRunOfLevelsAtOnce) {
  const std::int64_t limit = 1'000'000'000'000'000'000;
  const Result result =
      solve(clique(10, limit), Goal::increase(Wide{limit} * 9 - 5), UnaidedSolver());
  EXPECT_EQ(result.status, Status::optimal);
  EXPECT_EQ(result.cost, Rational(Wide{limit} * 45 - 15));
}

TEST(Exact, ScalingTheCostsToTheLargestScalesTheOptimum) {
  const std::int64_t factor = largest_number / 6;
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    Random random(seed);
    const Instance small = random_instance(random, small_graph(random), close_costs);
    Numbers costs(small.costs().begin(), small.costs().end());
    // The remainders are too small to change which plans are best, but leave no common divisor.
    for (std::int64_t& cost : costs) cost = cost * factor + random.between(0, 9);
    const Instance large(small.shared_matroid(), {small.weights().begin(), small.weights().end()},
                         costs, {small.limits().begin(), small.limits().end()});
    const Goal goal = Goal::increase(random.between(1, 9));
    const Result result = solve(large, goal, UnaidedSolver());
    EXPECT_NE(result.status, Status::feasible);
    EXPECT_EQ((result.cost / factor).floor(), solve(small, goal, ExactSolver()).cost);
  }
}

TEST(Exact, AnswersContinuousGoalsAsTheSweepDoes) {
  const Result result = solve(clique(10), Goal::budget(31).continuously(), ExactSolver());
  EXPECT_EQ(result.status, Status::optimal);
  EXPECT_EQ(result.increase, Rational(31, 5));
}

struct SearchProgress final : Observer {
  void on_progress(const Progress& progress) override {
    if (progress.stage == "search") ranges.emplace_back(progress.low, progress.high);
  }

  std::vector<std::pair<std::optional<Rational>, std::optional<Rational>>> ranges;
};

TEST(Exact, StoppedAtAnyPointItHasAPlanAndAProvenBound) {
  for (const auto& [goal, optimum] : {std::pair(Goal::budget(31), 4), {Goal::increase(4), 30}}) {
    int stops = 0;
    for (unsigned polls = 0;; polls += 1 + polls / 4) {
      auto observer = StopAfter::polls(polls);
      const Result result = solve(clique(10), goal, ExactSolver(), observer);
      const Rational bound = result.bound.value_or(-1);
      EXPECT_LE(std::min(value(goal, result), bound), optimum);
      EXPECT_GE(std::max(value(goal, result), bound), optimum);
      if (!result.stopped) break;
      ++stops;
    }
    EXPECT_GT(stops, 5);
  }
}

TEST(Exact, AtItsMemoryQuotaItKeepsItsPlanAndBound) {
  const Result result = solve(clique(10), Goal::increase(4), UnaidedSolver(100));
  EXPECT_EQ(result.status, Status::feasible);
  EXPECT_FALSE(result.stopped);
  EXPECT_EQ(result.bound, Rational(20));
}

TEST(Exact, TrimmingLeavesOnlyRaisesThatGain) {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Instance instance = random_instance(random, small_graph(random));
    Raises raises(instance.size());
    for (Wide& raise : raises) raise = random.between(0, 4);
    const Rational weight = lightest_base(instance, {raises}).weight;
    Raises trimmed = exact::without_idle_raises(instance, raises);
    EXPECT_EQ(lightest_base(instance, {trimmed}).weight, weight);
    for (Element element = 0; element < instance.size(); ++element) {
      EXPECT_TRUE(0 <= trimmed[element] && trimmed[element] <= raises[element]);
      if (trimmed[element] == 0) continue;
      --trimmed[element];
      EXPECT_LT(lightest_base(instance, {trimmed}).weight, weight);
      ++trimmed[element];
    }
  }
}

TEST(Exact, ReportsAGapThatNarrowsToNothing) {
  SearchProgress observer;
  solve(clique(10), Goal::increase(4), UnaidedSolver(), observer);
  ASSERT_GT(observer.ranges.size(), 2U);
  EXPECT_EQ(observer.ranges.front(),
            std::pair(std::optional<Rational>(20), std::optional<Rational>(45)));
  EXPECT_EQ(observer.ranges.back(),
            std::pair(std::optional<Rational>(30), std::optional<Rational>(30)));
  for (std::size_t index = 1; index < observer.ranges.size(); ++index) {
    EXPECT_GE(observer.ranges[index].first, observer.ranges[index - 1].first);
    EXPECT_LE(observer.ranges[index].second, observer.ranges[index - 1].second);
  }
}

TEST(Exact, Corollary4SearchesOnlyUntilTheRatioIsProven) {
  const ExactSolver solver({.epsilon = Rational(1, 10)});
  const Result early = solve(clique(10), Goal::budget(31), solver);
  EXPECT_EQ(early.status, Status::feasible);
  EXPECT_EQ(early.bound, Rational(6));
  EXPECT_EQ(early.guarantee.kind, Guarantee::Kind::ratio);
  EXPECT_EQ(early.guarantee.ratio, Rational(2, 5));

  // The continuous bound is 1 and no cut is affordable, so only the search can prove the ratio.
  const Result searched = solve(clique(10), Goal::budget(8), solver);
  EXPECT_EQ(searched.status, Status::optimal);
  EXPECT_EQ(searched.increase, 0);
}

TEST(Exact, RefusesAnEpsilonThatPromisesNothing) {
  EXPECT_THROW(ExactSolver({.epsilon = Rational(1, 2)}), InputError);
  EXPECT_THROW(ExactSolver({.epsilon = Rational(-1, 10)}), InputError);
}

}  // namespace
}  // namespace matlift::test
