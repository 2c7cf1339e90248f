#include <numeric>

#include <gtest/gtest.h>

#include <matlift/solvers/exchange.hpp>

#include "matroid/wrappers.hpp"
#include "matroids/samples.hpp"
#include "support/all_lowerings.hpp"
#include "support/stop_after.hpp"

namespace matlift::test {
namespace {

constexpr std::array all_lowerings{Lowering::steps, Lowering::continuous, Lowering::all_or_nothing};

struct Lowered {
  /// The decrease for a budget, and otherwise the cost.
  Rational value;
  Rational bound;
  bool stopped;
};

/// Replays the plan, which must be one of the model's and meet the goal.
Lowered lowered(const Instance& instance, Goal goal, Lowering model, bool proves,
                Observer& observer = detail::no_observer) {
  goal.continuous = model == Lowering::continuous;
  const bool once = model == Lowering::all_or_nothing;
  const Solution found = ExchangeSolver({once, proves}).solve(instance, goal, observer);
  Rational cost;
  for (Element e = 0; e < instance.size(); ++e) {
    const Rational drop = found.plan.raise(e);
    const Rational deepest = deepest_drop(instance, e);
    EXPECT_TRUE(once ? drop == 0 || drop == deepest : 0 <= drop && drop <= deepest);
    EXPECT_TRUE(goal.continuous || drop.is_whole());
    cost += (once && drop > 0 ? 1 : drop) * instance.costs()[e];
  }
  Plan changes = found.plan;
  for (Raises* raises : {&changes.lo, &changes.hi})
    std::ranges::transform(*raises, raises->begin(), std::negate());
  const Rational decrease =
      lightest_base(instance).weight - lightest_base(instance, changes).weight;
  const bool is_budget = goal.kind == Goal::Kind::budget;
  EXPECT_TRUE(is_budget ? cost <= goal.amount : decrease >= goal.amount);
  return {is_budget ? decrease : cost, found.bound, found.stopped};
}

/// Some share of what lowering everything would cost or save.
Goal goal_for_lowering(Random& random, const Instance& instance, Lowering model) {
  Plan lowest{Raises(instance.size())};
  Wide cost = 0;
  for (Element e = 0; e < instance.size(); ++e) {
    lowest.lo[e] = -deepest_drop(instance, e);
    cost += (model == Lowering::all_or_nothing ? 1 : -lowest.lo[e]) * instance.costs()[e];
  }
  const Rational share(random.between(0, 30), 30);
  Goal goal = random.percent(50) ? Goal::budget(share * cost / 2)
                                 : Goal::increase(share * (lightest_base(instance).weight -
                                                           lightest_base(instance, lowest).weight));
  if (model != Lowering::continuous) goal.amount = goal.amount.floor();
  return goal;
}

Ranges ranges_for_lowering(Random& random) {
  return {.least_weight = random.percent(20) ? -4 : random.between(0, 6),
          .most_weight = random.between(6, 14),
          .least_cost = random.between(0, 2),
          .most_cost = random.between(2, 12),
          .most_limit = 9};
}

void expect_best_lowering(Random& random, const Instance& instance, Lowering model) {
  const Goal goal = goal_for_lowering(random, instance, model);
  const Rational best = best_lowering(instance, goal, model).value();
  for (const bool proves : {false, true}) {
    const Lowered found = lowered(instance, goal, model, proves);
    EXPECT_EQ(found.value, best);
    EXPECT_EQ(found.bound, best);
  }
}

TEST(Exchange, FindsAndProvesTheOptimumOnEveryMatroid) {
  for (const Kind& kind : all_kinds()) {
    for (std::uint64_t seed = 0; seed < 30; ++seed) {
      SCOPED_TRACE(testing::Message() << kind << ' ' << seed);
      Random random(seed);
      const Sample sample = kind.make(random, 1 + random.below(8));
      const Instance instance =
          random_instance(random, seed % 5 == 0 ? oracle_only(sample.native) : sample.native,
                          ranges_for_lowering(random));
      for (const Lowering model : all_lowerings) expect_best_lowering(random, instance, model);
    }
  }
}

TEST(Exchange, IsExactWhereProductsPass128Bits) {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Instance instance = random_instance(
        random, random_graph(random, 4, 7),
        {-largest_number / 9, largest_number, 0, largest_number, largest_number, 40});
    expect_best_lowering(random, instance, Lowering::continuous);
    expect_best_lowering(random, instance, Lowering::all_or_nothing);
  }
}

TEST(Exchange, KeepsAPlanAndATrueBoundWheneverItIsStopped) {
  int stops = 0;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Instance instance =
        random_instance(random, random_graph(random, 15, 40), {20, 60, 1, 30, 50});
    const Lowering model = all_lowerings.at(seed % 3);
    const Goal goal = goal_for_lowering(random, instance, model);
    const Rational best = lowered(instance, goal, model, true).value;
    for (std::uint64_t polls = 0; polls < 40; polls += 1 + polls / 2) {
      StopAfter observer = StopAfter::polls(polls);
      const Lowered found = lowered(instance, goal, model, true, observer);
      EXPECT_TRUE(goal.kind == Goal::Kind::budget ? best <= found.bound : best >= found.bound);
      EXPECT_TRUE(found.stopped || found.value == found.bound);
      stops += found.stopped ? 1 : 0;
    }
  }
  EXPECT_GT(stops, 100);
}

// A path of bundles is a knapsack with a choice from each, which a table solves. It is long enough
// that the bracket is closed over minors.
TEST(Exchange, AgreesWithATableOnALongPathOfBundles) {
  constexpr std::uint32_t bundles = 800;
  constexpr std::size_t most = 1500;
  std::vector<GraphicMatroid::Edge> edges;
  for (std::uint32_t edge = 0; edge < 3 * bundles; ++edge)
    edges.push_back({edge / 3, edge / 3 + 1});
  const auto path = std::make_shared<GraphicMatroid>(bundles + 1, edges);
  for (const Lowering model : {Lowering::steps, Lowering::all_or_nothing}) {
    Random random(1);
    const bool once = model == Lowering::all_or_nothing;
    const Instance instance = random_instance(
        random, path, once ? Ranges{50, 900, 2, 40, 500, 70} : Ranges{5, 8, 2, 60, 5, 100});
    std::vector<std::int64_t> lightest(most + 1);
    for (Element first = 0; first < instance.size(); first += 3) {
      std::vector<std::int64_t> next(most + 1, no_limit);
      for (Element e = first; e < first + 3; ++e) {
        const std::int64_t deepest = deepest_drop(instance, e);
        for (std::int64_t drop = 0; drop <= deepest;
             drop += once ? std::max<std::int64_t>(deepest, 1) : 1) {
          const auto cost =
              static_cast<std::size_t>(instance.costs()[e] * (once && drop > 0 ? 1 : drop));
          const std::int64_t weight = instance.weights()[e] - drop;
          for (std::size_t total = cost; total <= most; ++total)
            next[total] = std::min(next[total], lightest[total - cost] + weight);
        }
      }
      lightest = std::move(next);
    }
    for (const std::size_t budget : {7U, 101U, 733U, 1500U}) {
      SCOPED_TRACE(budget);
      const std::int64_t decrease = lightest[0] - lightest[budget];
      const Lowered bought = lowered(instance, Goal::budget(Wide{budget}), model, false);
      EXPECT_EQ(bought.value, decrease);
      EXPECT_EQ(bought.bound, decrease);
      EXPECT_EQ(lowered(instance, Goal::increase(decrease), model, true).value,
                std::ranges::find(lightest, lightest[budget]) - lightest.begin());
    }
  }
}

TEST(Exchange, ProvesThatNoPlanSpendsAnOddBudgetOnEvenCosts) {
  Random random(1);
  const Instance instance =
      random_instance(random, random_graph(random, 100, 300), {9, 9, 2, 2, 0, 0});
  const Lowered found = lowered(instance, Goal::budget(41), Lowering::all_or_nothing, false);
  EXPECT_EQ(found.value, 180);
  EXPECT_EQ(found.bound, 180);
}

}  // namespace
}  // namespace matlift::test
