#include <functional>
#include <string>

#include <gtest/gtest.h>

#include <matlift/analysis/lightest_base.hpp>
#include <matlift/analysis/solve.hpp>
#include <matlift/partition/partition_matroid.hpp>
#include <matlift/solvers/exact.hpp>
#include <matlift/solvers/lift.hpp>
#include <matlift/solvers/sweep.hpp>
#include <matlift/uniform/uniform_matroid.hpp>

#include "binary_matroid.hpp"
#include "matroid/wrappers.hpp"
#include "set_solver.hpp"
#include "support/brute_force.hpp"
#include "support/cases.hpp"
#include "support/stop_after.hpp"

namespace matlift::test {
namespace {

const SweepSolver sweep_solver;
const SweepSolver paper_solver({.improve = false});
const SetSolver unproven_solver({.work = 0});
const LiftSolver lift_solver;
const ExactSolver exact_solver;

bool is_budget(const Goal& goal) {
  return goal.kind == Goal::Kind::budget;
}

/// Higher is better, whatever the goal.
Rational merit(const Goal& goal, const Rational& value) {
  return is_budget(goal) ? value : -value;
}

Rational merit(const Goal& goal, const Result& result) {
  return merit(goal, is_budget(goal) ? result.increase : result.cost);
}

/// Graphs, graphs seen through the independence test alone, and binary matroids.
void for_small_cases(std::uint64_t count,
                     const std::function<void(const Instance&, const Goal&)>& check) {
  for (std::uint64_t seed = 0; seed < count; ++seed) {
    SCOPED_TRACE("seed " + std::to_string(seed));
    Random random(seed);
    const std::size_t size = 3 + random.below(8);
    std::shared_ptr<const Matroid> matroid = random_graph(random, 2 + random.below(5), size);
    if (seed % 4 == 1) matroid = oracle_only(matroid);
    if (seed % 4 == 2) matroid = random_binary_matroid(random, 2 + random.below(3), size);
    const Ranges ranges = random_ranges(random);
    const Instance instance = random_instance(random, matroid, ranges);
    check(instance, random_goal(random));
  }
}

Instance with_costs_times(const Instance& instance, std::int64_t scale) {
  std::vector<std::int64_t> costs;
  for (const std::int64_t cost : instance.costs()) costs.push_back(cost * scale);
  return {instance.shared_matroid(),
          {instance.weights().begin(), instance.weights().end()},
          costs,
          {instance.limits().begin(), instance.limits().end()}};
}

class EverySolver : public testing::TestWithParam<const Solver*> {
 protected:
  static Result run(const Instance& instance, const Goal& goal) {
    return solve(instance, goal, *GetParam());
  }
};

INSTANTIATE_TEST_SUITE_P(Sweep, EverySolver, testing::Values(&sweep_solver));
INSTANTIATE_TEST_SUITE_P(Paper, EverySolver, testing::Values(&paper_solver));
INSTANTIATE_TEST_SUITE_P(Lift, EverySolver, testing::Values(&lift_solver));
INSTANTIATE_TEST_SUITE_P(Exact, EverySolver, testing::Values(&exact_solver));

TEST_P(EverySolver, FindsTheContinuousOptimum) {
  for_small_cases(300, [](const Instance& instance, Goal goal) {
    goal = Goal{goal.kind, goal.amount * Rational(2, 3), true};
    const Result result = run(instance, goal);
    ASSERT_EQ(result.bound, brute_force_optimum(instance, goal));
    EXPECT_NE(result.status, Status::feasible);
  });
}

TEST_P(EverySolver, BracketsTheWholeOptimum) {
  for_small_cases(600, [](const Instance& instance, const Goal& goal) {
    const Result result = run(instance, goal);
    const std::optional<Rational> best = brute_force_optimum(instance, goal);
    ASSERT_EQ(result.bound.has_value(), best.has_value());
    EXPECT_LE(merit(goal, result), merit(goal, best.value_or(0)));
    EXPECT_LE(merit(goal, best.value_or(0)), merit(goal, result.bound.value_or(0)));
  });
}

TEST_P(EverySolver, MeetsBothRatiosOnGraphs) {
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    Random random(seed);
    const std::size_t nodes = 3 + random.below(12);
    const auto graph = random_graph(random, nodes, nodes + random.below(3 * nodes));
    const Ranges ranges = random_ranges(random);
    const Instance instance = random_instance(random, graph, ranges);
    const Goal goal = random_goal(random);
    const std::optional<Rational> relaxed =
        solve(instance, goal.continuously(), sweep_solver).bound;
    if (!relaxed) continue;
    const Result result = run(instance, goal);
    if (is_budget(goal)) {
      EXPECT_GE(result.increase, *relaxed / 2 - 1) << seed;
      EXPECT_EQ(result.guarantee.kind, Guarantee::Kind::half_less_one) << seed;
    } else {
      const Rational ratio = 2 * (1 - Rational(1, nodes));
      EXPECT_LE(result.cost, ratio * *relaxed) << seed;
      EXPECT_EQ(result.guarantee.kind, Guarantee::Kind::ratio) << seed;
      EXPECT_LE(result.guarantee.ratio, ratio) << seed;
    }
  }
}

TEST_P(EverySolver, ClaimsNoRatioForAUniformMatroid) {
  const Result result = run(unit_instance(make_uniform_matroid(20, 10)), Goal::increase(1));
  EXPECT_EQ(result.cost, 11);
  if (GetParam() == &exact_solver || GetParam() == &sweep_solver) {  // A proof needs no ratio.
    EXPECT_EQ(result.status, Status::optimal);
    return;
  }
  EXPECT_EQ(result.bound, 2);
  EXPECT_EQ(result.guarantee.kind, Guarantee::Kind::none);
}

TEST_P(EverySolver, MakesNoRaiseThatGainsNothing) {
  for_small_cases(600, [](const Instance& instance, const Goal& goal) {
    Result result = run(instance, goal);
    for (Wide& raise : result.plan.lo) {
      if (raise == 0) continue;
      --raise;
      EXPECT_LT(lightest_base(instance, result.plan).weight, result.final_weight());
      ++raise;
    }
  });
}

TEST_P(EverySolver, RoundsTheBoundToWhatCostsCanReach) {
  // The loop may not rise, so its cost does not count.
  const Instance triangle(graph_of(3, {{0, 1}, {1, 2}, {2, 0}, {0, 0}}), {0, 0, 0, 0},
                          {10, 10, 10, 7}, {no_limit, no_limit, no_limit, 0});
  EXPECT_EQ(run(triangle, Goal::increase(1).continuously()).bound, 15);
  EXPECT_EQ(run(triangle, Goal::increase(1)).bound, 20);
  EXPECT_EQ(run(triangle, Goal::budget(19).continuously()).bound, Rational(19, 15));
  EXPECT_EQ(run(triangle, Goal::budget(19)).bound, 0);
}

TEST_P(EverySolver, TakesNoMoreFreeStepsThanATargetNeeds) {
  const Instance path(graph_of(3, {{0, 1}, {1, 2}}), {0, 1000}, {0, 1});
  const Result result = run(path, Goal::increase(5));
  EXPECT_EQ(result.increase, 5);
  EXPECT_EQ(result.cost, 0);
}

TEST_P(EverySolver, RoundsBudgetsPast64Bits) {
  const Instance triangle(graph_of(3, {{0, 1}, {1, 2}, {2, 0}}),
                          {-largest_number, 0, largest_number}, {1, 1, 1});
  // The lightest edge rises alone, then two together, and then all three gain 2 for 3.
  const Wide rounds = Wide{1} << 100;
  const Result result = run(triangle, Goal::budget(3 * (Wide{largest_number} + rounds) + 2));
  EXPECT_EQ(result.increase, 3 * Wide{largest_number} + 2 * rounds + 1);
  EXPECT_EQ(result.status, Status::optimal);
}

TEST_P(EverySolver, TakesCostsNearTheLargestNumber) {
  constexpr std::int64_t scale = largest_number / 6;
  for_small_cases(300, [](const Instance& instance, const Goal& goal) {
    const Instance scaled = with_costs_times(instance, scale);
    const Result large = run(scaled, is_budget(goal) ? Goal::budget(goal.amount * scale) : goal);
    const Result small = run(instance, goal);
    EXPECT_EQ(merit(goal, large), merit(goal, small) * (is_budget(goal) ? 1 : scale));
    EXPECT_EQ(large.status, small.status);
  });
}

TEST_P(EverySolver, StopsWithAPlanAndATrueBound) {
  int stops = 0;
  for_small_cases(120, [&](const Instance& instance, const Goal& goal) {
    const std::optional<Rational> best = brute_force_optimum(instance, goal);
    for (unsigned polls = 0; best; polls += 1 + polls / 4) {
      auto observer = StopAfter::polls(polls);
      const Result result = solve(instance, goal, *GetParam(), observer);
      EXPECT_LE(merit(goal, *best), merit(goal, result.bound.value_or(0)));
      if (!result.stopped) break;
      ++stops;
    }
  });
  EXPECT_GT(stops, 100);
}

TEST_P(EverySolver, StoppedAtOnceItRoundsOnlyTheBoundOfAWholeGoal) {
  const Instance triangle(graph_of(3, {{0, 1}, {1, 2}, {0, 2}}), {1, 2, 5}, {3, 7, 4});
  auto observer = StopAfter::polls(0);
  EXPECT_EQ(solve(triangle, Goal::budget(11), *GetParam(), observer).bound, 3);
  EXPECT_EQ(solve(triangle, Goal::budget(11).continuously(), *GetParam(), observer).bound,
            Rational(11, 3));
}

TEST_P(EverySolver, StoppedAtAnyPointItsBoundIsOneThatWholeStepsCanReach) {
  constexpr std::int64_t unit = 7;
  int stops = 0;
  for_small_cases(300, [&](const Instance& instance, const Goal& goal) {
    const Instance scaled = with_costs_times(instance, unit);
    for (unsigned polls = 0;; ++polls) {
      auto observer = StopAfter::polls(polls);
      const Result result = solve(scaled, goal, *GetParam(), observer);
      EXPECT_TRUE((result.bound.value_or(0) / (is_budget(goal) ? 1 : unit)).is_whole()) << polls;
      if (!result.stopped) break;
      ++stops;
    }
  });
  EXPECT_GT(stops, 300);
}

TEST(Improvements, FindNearlyEveryOptimumThatThePaperMisses) {
  int missed_by_paper = 0;
  int missed = 0;
  for (std::uint64_t seed = 0; seed < 900; ++seed) {
    Random random(seed);
    std::shared_ptr<const Matroid> matroid = graph_of(6, torus_edges(2, 3));
    if (seed % 3 == 0) matroid = random_binary_matroid(random, 4, 10);
    const Ranges ranges = random_ranges(random);
    const Instance instance = random_instance(random, matroid, ranges);
    const Goal goal = random_goal(random);
    const Result plain = solve(instance, goal, paper_solver);
    if (plain.status != Status::feasible) continue;
    const Rational best = merit(goal, brute_force_optimum(instance, goal).value_or(0));
    const Rational improved = merit(goal, solve(instance, goal, sweep_solver));
    EXPECT_GE(improved, merit(goal, plain)) << seed;
    missed_by_paper += merit(goal, plain) < best ? 1 : 0;
    missed += improved < best ? 1 : 0;
  }
  EXPECT_GT(missed_by_paper, 50);
  EXPECT_LE(missed, missed_by_paper / 50);
}

// Cutting off an a-by-b block costs 2ab + a + b, and keeping one whole saves 2ab - a - b.
TEST(Improvements, CutAndKeepCompactRegionsOfALargePiece) {
  const Instance torus = unit_instance(graph_of(2'601, torus_edges(51, 51)));
  EXPECT_EQ(solve(torus, Goal::increase(100), unproven_solver).cost, 220);
  EXPECT_EQ(solve(torus, Goal::increase(2'600 - 99), unproven_solver).cost, 5'202 - 180);
}

TEST(Improvements, GiveBackAShortCycleOnEveryLevelOfARun) {
  // A twisted ladder is one piece. Sixteen merges on one level save at most 24, but its one
  // triangle saves 3 for 2 on every level, and each further pair of merges another 3.
  constexpr std::uint32_t rim = 3600;
  Edges edges = {{10, 12}};
  for (std::uint32_t node = 0; node < rim; ++node) {
    edges.push_back({node, (node + 1) % rim});
    if (node < rim / 2) edges.push_back({node, node + rim / 2});
  }
  const Wide size = edges.size();
  const Instance ladder = unit_instance(graph_of(rim, edges));
  const Result result = solve(ladder, Goal::increase(8 * (rim - 1) - 16), unproven_solver);
  EXPECT_LT(result.cost, 8 * size - 24);
}

TEST(Improvements, LiftALoneShoreOverManyLevels) {
  // The torus gains at a price just over 20, but a little of it costs nearly 30 a unit. The bridge
  // costs 21 a unit, up to its limit.
  constexpr std::uint32_t side = 51;
  Edges edges = torus_edges(side, side);
  edges.push_back({0, side * side});
  std::vector<std::int64_t> costs(edges.size(), 10);
  std::vector<std::int64_t> limits(edges.size(), no_limit);
  costs.back() = 21;
  limits.back() = 9;
  const Instance instance(graph_of(side * side + 1, edges),
                          std::vector<std::int64_t>(edges.size(), 0), costs, limits);
  EXPECT_EQ(solve(instance, Goal::increase(9), unproven_solver).cost, 9 * 21);
}

TEST(Improvements, LookAtOtherLevels) {
  // A long cycle gains at a price just over 10, but its first unit costs 20. The heavier bridge,
  // at 11, is of no use to a continuous plan.
  constexpr std::uint32_t length = 6000;
  Edges edges;
  for (std::uint32_t node = 0; node < length; ++node) edges.push_back({node, (node + 1) % length});
  edges.push_back({0, length});
  std::vector<std::int64_t> weights(length + 1, 0);
  std::vector<std::int64_t> costs(length + 1, 10);
  std::vector<std::uint32_t> groups(length + 1, 0);
  weights.back() = 7;
  costs.back() = 11;
  groups.back() = 1;
  const std::shared_ptr<const Matroid> graph = graph_of(length + 1, edges);
  const std::shared_ptr<const Matroid> partition = make_partition_matroid({length - 1, 1}, groups);
  for (const auto& matroid : {graph, partition}) {
    const Instance instance(matroid, weights, costs);
    EXPECT_EQ(solve(instance, Goal::increase(1), paper_solver).cost, 20);
    EXPECT_EQ(solve(instance, Goal::increase(1), sweep_solver).cost, 11);
  }
}

}  // namespace
}  // namespace matlift::test
