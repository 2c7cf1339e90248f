#include "analysis/price/search.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

#include <gtest/gtest.h>

#include <matlift/analysis/lightest_base.hpp>

#include "analysis/price/terms.hpp"
#include "matroid/wrappers.hpp"
#include "support/brute_force.hpp"
#include "support/seeded.hpp"
#include "support/stop_after.hpp"

namespace matlift {
namespace {

using test::Random;

Instance tiny_instance(Random& random) {
  const auto graph = test::random_graph(random, 2 + random.below(4), 1 + random.below(9));
  return test::random_instance(random, graph, {.percent_limited = 50 * random.below(3)});
}

Goal tiny_goal(Random& random) {
  const Rational amount(random.between(0, 24), random.between(1, 2));
  return (random.percent(50) ? Goal::budget(amount) : Goal::increase(amount / 2)).continuously();
}

Rational increase_of(const Instance& instance, const Plan& plan) {
  return lightest_base(instance, plan).weight - lightest_base(instance).weight;
}

TEST(PriceSearch, FindsTheContinuousOptimumAndAPlanThatHasIt) {
  int answered = 0;
  for (std::uint64_t seed = 0; seed < 1500; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Instance instance = tiny_instance(random);
    const Goal goal = tiny_goal(random);
    const auto optimum = test::brute_force_optimum(instance, goal);
    if (!optimum) continue;
    ++answered;
    Observer silent;
    const Bracket bracket = search_price(instance, goal, silent);
    ASSERT_EQ(bracket.optimum, *optimum);
    EXPECT_EQ(cost_of(instance, {bracket.lo}), bracket.lo_totals.cost);
    EXPECT_EQ(increase_of(instance, {bracket.hi}), bracket.hi_totals.increase);

    const Plan plan{bracket.lo, bracket.hi, bracket.share};
    const bool is_budget = goal.kind == Goal::Kind::budget;
    // Free raises can gain more when mixed than their share; paid ones cannot.
    const Rational excess = increase_of(instance, plan) - (is_budget ? *optimum : goal.amount);
    EXPECT_TRUE(excess == 0 || (excess > 0 && !is_budget && *optimum == 0));
    EXPECT_LE(cost_of(instance, plan), is_budget ? goal.amount : *optimum);
  }
  EXPECT_GT(answered, 800);
}

TEST(PriceSearch, ThePriceIsWhatTheNextUnitCosts) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Instance instance = tiny_instance(random);
    const Goal goal = Goal::increase(random.between(0, 8)).continuously();
    const auto cost = test::brute_force_optimum(instance, goal);
    if (!cost) continue;
    const auto next =
        test::brute_force_optimum(instance, Goal::increase(goal.amount + 1).continuously());
    Observer silent;
    EXPECT_EQ(search_price(instance, goal, silent).price,
              next ? std::optional(*next - *cost) : std::nullopt);
  }
}

TEST(PriceSearch, AStoppedSearchMeetsTheGoalAndKeepsATrueBound) {
  int stopped = 0;
  for (std::uint64_t seed = 0; seed < 900; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Instance instance = tiny_instance(random);
    const Goal goal = tiny_goal(random);
    const auto optimum = test::brute_force_optimum(instance, goal);
    if (!optimum) continue;
    try {
      auto observer = test::StopAfter::reports(seed % 3);
      search_price(instance, goal, observer);
    } catch (const SearchStopped& stop) {
      ++stopped;
      if (goal.kind == Goal::Kind::budget) {
        EXPECT_LE(cost_of(instance, stop.best.plan), goal.amount);
        EXPECT_GE(stop.best.bound, *optimum);
      } else {
        EXPECT_GE(increase_of(instance, stop.best.plan), goal.amount);
        EXPECT_LE(stop.best.bound, *optimum);
      }
    }
  }
  EXPECT_GT(stopped, 200);
}

TEST(PriceSearch, ScalingTheCostsAndTheBudgetChangesNothing) {
  constexpr std::int64_t factor = 100'000'000'000'000'003;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto graph = test::random_graph(random, 30, 100);
    const Instance instance =
        test::random_instance(random, graph, {.most_weight = 20, .least_cost = 1});
    std::vector<std::int64_t> costs;
    for (const std::int64_t cost : instance.costs()) costs.push_back(cost * factor);
    const Instance scaled(graph, {instance.weights().begin(), instance.weights().end()}, costs,
                          {instance.limits().begin(), instance.limits().end()});
    const Rational budget = random.between(0, 3000);
    Observer silent;
    EXPECT_EQ(search_price(instance, Goal::budget(budget), silent).optimum,
              search_price(scaled, Goal::budget(budget * factor), silent).optimum);
  }
}

// Two plans that are both best at one price, with the goal between them, prove the optimum however
// they were found.
TEST(PriceSearch, BothEndsAreBestAtThePriceOnLargerGraphs) {
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto graph = test::random_graph(random, 20 + random.below(200), 1200);
    const Instance instance = test::random_instance(random, graph,
                                                    {.most_weight = 200,
                                                     .least_cost = 3,
                                                     .most_limit = 300,
                                                     .percent_limited = 50 * random.below(3)});
    const Goal goal = Goal::budget(random.between(0, 300'000));
    Observer silent;
    const Bracket bracket = search_price(instance, goal, silent);
    const auto totals_of = [&](const Raises& raises) {
      return Totals{cost_of(instance, {raises}).to_wide(),
                    increase_of(instance, {raises}).to_wide()};
    };
    ASSERT_EQ(totals_of(bracket.lo), bracket.lo_totals);
    ASSERT_EQ(totals_of(bracket.hi), bracket.hi_totals);
    ASSERT_TRUE(std::ranges::equal(bracket.lo, bracket.hi, std::less_equal()));
    if (!bracket.price) continue;
    EXPECT_TRUE(bracket.lo_totals.cost <= goal.amount && goal.amount < bracket.hi_totals.cost);
    const Corner best = Window(instance).sweep(to_price(*bracket.price), silent);
    const auto profit = [&](const Totals& totals) {
      return *bracket.price * totals.increase - totals.cost;
    };
    EXPECT_EQ(profit(best.ray), 0);
    EXPECT_EQ(profit(bracket.lo_totals), profit(best.totals));
    EXPECT_EQ(profit(bracket.hi_totals), profit(best.totals));
  }
}

TEST(PriceSearch, TheSizeOfTheBudgetAddsNoSweeps) {
  Random random(3);
  const Instance instance =
      test::random_instance(random, test::random_graph(random, 50, 200), {.least_cost = 1});
  const auto sweeps_for = [&](const char* budget) {
    auto observer = test::StopAfter::reports(1000);
    search_price(instance, Goal::budget(Rational::parse(budget).value()), observer);
    return observer.reports_seen();
  };
  EXPECT_EQ(sweeps_for("1e30"), sweeps_for("1e6"));
}

TEST(PriceSearch, AllThatTheLimitsAllowTakesOneSweep) {
  Random random(4);
  const Instance instance = test::random_instance(random, test::random_graph(random, 50, 200),
                                                  {.most_weight = 30, .percent_limited = 100});
  auto by_budget = test::StopAfter::reports(1000);
  const Rational most = search_price(instance, Goal::budget(1'000'000), by_budget).optimum;
  auto by_increase = test::StopAfter::reports(1000);
  EXPECT_EQ(search_price(instance, Goal::increase(most), by_increase).lo_totals.increase, most);
  EXPECT_EQ(by_budget.reports_seen(), 1);
  EXPECT_EQ(by_increase.reports_seen(), 1);
}

// Parallel edges of weights 0, 1, 2 and so on: the k-th step of increase lifts k of them.
TEST(PriceSearch, OneSetThatRisesThroughManyLevelsTakesOneSweep) {
  constexpr std::size_t size = 500;
  std::vector<std::int64_t> weights(size);
  std::iota(weights.begin(), weights.end(), 0);
  const Instance instance(oracle_only(std::make_shared<GraphicMatroid>(
                              2, std::vector<GraphicMatroid::Edge>(size, {0, 1}))),
                          weights, std::vector<std::int64_t>(size, 1));
  auto observer = test::StopAfter::reports(1000);
  const Bracket bracket = search_price(instance, Goal::increase(300), observer);
  EXPECT_EQ(bracket.optimum, 300 * 301 / 2);
  EXPECT_EQ(bracket.price, 301);
  EXPECT_EQ(observer.reports_seen(), 1);
}

// Each edge of a path costs a quarter more than the last, so a chord rules out only a few.
TEST(PriceSearch, StaysExactPastTheSweepWhereHalvingBegins) {
  std::vector<GraphicMatroid::Edge> path;
  std::vector<std::int64_t> costs;
  for (std::int64_t cost = 2; cost < largest_number; cost += cost / 4 + 1) {
    const auto node = static_cast<GraphicMatroid::Node>(path.size());
    path.push_back({node, node + 1});
    costs.push_back(cost);
  }
  const Instance instance(oracle_only(std::make_shared<GraphicMatroid>(path.size() + 1, path)),
                          std::vector<std::int64_t>(path.size()), costs,
                          std::vector<std::int64_t>(path.size(), 1));
  auto observer = test::StopAfter::reports(1000);
  const Bracket bracket = search_price(instance, Goal::increase(2), observer);
  EXPECT_EQ(bracket.optimum, 2 + 3);
  EXPECT_EQ(bracket.price, 4);
  EXPECT_GT(observer.reports_seen(), 16);
}

TEST(EquivalentPrice, LiesOnTheSameSideOfEverySlope) {
  Random random(1);
  for (int round = 0; round < 400; ++round) {
    const Rational fraction(random.between(0, 300), random.between(1, 60));
    const std::int64_t total_cost = random.between(1, 12);
    const std::int64_t rank = random.between(1, 8);
    const auto [p, q] = equivalent_price(fraction, total_cost, static_cast<std::size_t>(rank));
    EXPECT_TRUE(p <= 2 * total_cost && q <= 2 * rank);
    for (std::int64_t cost = 0; cost <= total_cost; ++cost) {
      for (std::int64_t loss = 1; loss <= rank; ++loss) {
        ASSERT_EQ(Rational(p, q) <=> Rational(cost, loss), fraction <=> Rational(cost, loss));
      }
    }
  }
}

TEST(Levels, OneKnapsackOverTheLevelsIsAsGoodAsEveryPlan) {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Instance instance = test::random_instance(random, test::random_graph(random, 3, 5));
    const Goal goal = Goal::increase(random.between(0, 4));
    EXPECT_EQ(test::brute_force_optimum(instance, goal),
              test::best_of_all_plans(instance, goal, 4));
  }
}

}  // namespace
}  // namespace matlift
