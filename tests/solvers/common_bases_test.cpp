#include <algorithm>
#include <map>

#include <gtest/gtest.h>

#include <matlift/analysis/common_bases.hpp>
#include <matlift/analysis/solve.hpp>
#include <matlift/solvers/common_bases.hpp>
#include <matlift/solvers/sweep.hpp>
#include <matlift/uniform/uniform_matroid.hpp>

#include "analysis/common/packing.hpp"
#include "binary_matroid.hpp"
#include "matroid/wrappers.hpp"
#include "support/cases.hpp"
#include "support/stop_after.hpp"

namespace matlift {
namespace {

struct WithQuotas {
  Instance instance;
  Quotas quotas;

  Result solve(const Goal& goal, bool exact = false,
               Observer& observer = detail::no_observer) const {
    return matlift::solve(instance, quotas, goal, CommonBaseSolver({.exact = exact}), observer);
  }
};

/// In turn an arborescence, and quotas on a graph, on an oracle and on a binary matroid.
WithQuotas seeded_quotas(std::uint64_t seed, std::size_t size, const test::Ranges& ranges) {
  test::Random random(seed);
  const std::size_t nodes = 2 + size / 4 + random.below(1 + size / 3);
  const auto graph = test::random_graph(random, nodes, size);
  std::shared_ptr<const Matroid> matroid = graph;
  if (seed % 4 == 2) matroid = oracle_only(graph);
  if (seed % 4 == 3)
    matroid = test::random_binary_matroid(random, std::min<std::size_t>(nodes, 8), size);
  Quotas quotas{{}, std::vector<std::uint64_t>(seed % 4 == 0 ? nodes : 1 + random.below(nodes), 1)};
  for (const ShorePair ends : graph->shores()) {
    quotas.groups.push_back(seed % 4 == 0 ? ends.second : random.below(quotas.most.size()));
  }
  for (std::uint64_t& most : quotas.most) most = seed % 4 == 0 ? 1 : random.below(4);
  if (seed % 4 == 0) quotas.most[0] = 0;
  return {test::random_instance(random, matroid, ranges), quotas};
}

std::vector<Elements> all_common_bases(const WithQuotas& problem) {
  std::vector<Elements> bases{{}};
  for (unsigned mask = 1; mask < 1U << problem.instance.size(); ++mask) {
    Elements set;
    std::vector<std::uint64_t> left = problem.quotas.most;
    bool fits = true;
    for (Element element = 0; element < problem.instance.size(); ++element) {
      if ((mask >> element & 1U) == 0) continue;
      set.push_back(element);
      fits = fits && left[problem.quotas.groups[element]]-- > 0;
    }
    if (!fits || set.size() < bases[0].size() || !problem.instance.matroid().is_independent(set))
      continue;
    if (set.size() > bases[0].size()) bases.clear();
    bases.push_back(set);
  }
  return bases;
}

/// For each increase that a whole plan gives, the least cost. Every element has a limit.
std::map<std::int64_t, Wide> least_costs(const WithQuotas& problem) {
  const Instance& instance = problem.instance;
  const std::vector<Elements> bases = all_common_bases(problem);
  std::vector<std::int64_t> raises(instance.size());
  const auto lightest = [&] {
    std::int64_t least = largest_number;
    for (const Elements& base : bases) {
      std::int64_t weight = 0;
      for (const Element e : base) weight += instance.weights()[e] + raises[e];
      least = std::min(least, weight);
    }
    return least;
  };
  const std::int64_t initial = lightest();
  std::map<std::int64_t, Wide> costs;
  for (Wide cost = 0;;) {
    Wide& least = costs.try_emplace(lightest() - initial, cost).first->second;
    least = std::min(least, cost);
    Element e = 0;
    for (; e < raises.size() && raises[e] == instance.limits()[e]; ++e) {
      cost -= Wide{std::exchange(raises[e], 0)} * instance.costs()[e];
    }
    if (e == raises.size()) return costs;
    ++raises[e];
    cost += instance.costs()[e];
  }
}

/// The corners of the curve are whole plans, so a continuous optimum mixes two.
Rational best_by_enumeration(const std::map<std::int64_t, Wide>& costs, const Goal& goal) {
  const bool is_budget = goal.kind == Goal::Kind::budget;
  std::optional<Rational> best;
  const auto offer = [&](const Rational& increase, const Rational& cost) {
    if (is_budget && cost <= goal.amount && (!best || increase > *best)) best = increase;
    if (!is_budget && increase >= goal.amount && (!best || cost < *best)) best = cost;
  };
  for (const auto& [increase, cost] : costs) {
    offer(increase, cost);
    for (const auto& [more, dearer] : costs) {
      if (!goal.continuous || more <= increase || dearer <= cost) continue;
      const Rational share = is_budget ? (goal.amount - cost) / (dearer - cost)
                                       : (goal.amount - increase) / (more - increase);
      if (share < 0 || share > 1) continue;
      offer(share * (more - increase) + increase, share * (dearer - cost) + cost);
    }
  }
  return best.value();
}

TEST(CommonBaseSolver, AgreesWithEnumeration) {
  for (std::uint64_t seed = 0; seed < 240; ++seed) {
    const std::int64_t most_cost = seed % 7 == 0 ? largest_number : 6;
    const WithQuotas problem = seeded_quotas(seed, 3 + seed % 5, {-1, 2, 0, most_cost, 3, 100});
    const auto costs = least_costs(problem);
    const auto [most, dearest] = *costs.rbegin();
    ASSERT_EQ(problem.solve(Goal::most()).cost, dearest) << seed;
    ASSERT_EQ(problem.solve(Goal::increase(most + 1)).reachable, most) << seed;
    for (const Goal& goal : {Goal::budget(dearest / 3), Goal::budget(dearest * 2 / 3 + 1),
                             Goal::increase((most + 1) / 2)}) {
      for (const Goal& asked : {goal, goal.continuously()}) {
        const Result result = problem.solve(asked, true);
        ASSERT_EQ(result.status, Status::optimal) << seed;
        ASSERT_EQ(result.bound, best_by_enumeration(costs, asked)) << seed;
      }
    }
  }
}

TEST(CommonBaseSolver, WithQuotasThatNeverBindAgreesWithOneMatroid) {
  for (std::uint64_t seed = 0; seed < 80; ++seed) {
    WithQuotas problem = seeded_quotas(seed, 25, {-5, 20, 0, 9, 15, 50 * unsigned(seed % 3)});
    std::ranges::fill(problem.quotas.most, 25);
    test::Random random(seed);
    const Goal goal = test::random_goal(random).continuously();
    const Result expected = solve(problem.instance, goal, SweepSolver());
    const Result result = problem.solve(goal);
    ASSERT_EQ(result.status, expected.status) << seed;
    ASSERT_EQ(result.bound, expected.bound) << seed;

    const Curve plain = curve(problem.instance);
    const Curve found = curve(problem.instance, problem.quotas, {});
    ASSERT_EQ(found.end, plain.end) << seed;
    ASSERT_EQ(found.final_price, plain.final_price) << seed;
    ASSERT_EQ(found.points.size(), plain.points.size()) << seed;
    for (std::size_t index = 0; index < plain.points.size(); ++index) {
      ASSERT_EQ(found.points[index].cost, plain.points[index].cost) << seed;
      ASSERT_EQ(found.points[index].increase, plain.points[index].increase) << seed;
    }
  }
}

TEST(CommonBaseSolver, GivesAnArborescenceTheSameAnswerWithoutItsFastPaths) {
  for (std::uint64_t seed = 0; seed < 24; ++seed) {
    test::Random random(seed);
    // Dense, so that most arcs sleep, or sparse, so that cycles nest.
    const std::uint32_t nodes = seed % 2 == 0 ? 7 : 60;
    test::Edges arcs;
    test::Edges reversed;
    Quotas quotas{{}, std::vector<std::uint64_t>(nodes, 1)};
    for (std::uint32_t index = 0; index < 200; ++index) {
      const std::uint32_t head = 1 + index % (nodes - 1);
      const std::uint32_t tail = index < nodes ? head - 1 : random.below(nodes);
      arcs.push_back({tail, head});
      reversed.push_back({head, tail});
      quotas.groups.push_back(head);
    }
    const Instance instance = test::random_instance(random, test::graph_of(nodes, arcs),
                                                    {0, 200, 1, 9, 300, 50 * unsigned(seed % 3)});
    const auto copy = [](auto numbers) { return std::vector(numbers.begin(), numbers.end()); };
    const Instance same(test::graph_of(nodes, reversed), copy(instance.weights()),
                        copy(instance.costs()), copy(instance.limits()));
    const Goal goal = Goal::budget(Wide{30} << seed / 2).continuously();
    const Result result = WithQuotas{instance, quotas}.solve(goal);
    ASSERT_EQ(result.status, Status::optimal) << seed;
    ASSERT_EQ(result.increase, (WithQuotas{same, quotas}.solve(goal).increase)) << seed;
  }
}

TEST(CommonBaseSolver, MeetsItsCurve) {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    const WithQuotas problem = seeded_quotas(seed, 40, {0, 30, 1, 9, 15, 50 * unsigned(seed % 3)});
    const Curve found = curve(problem.instance, problem.quotas, {});
    ASSERT_TRUE(found.is_complete()) << seed;
    const auto increase_for = [&](const Rational& budget) {
      return problem.solve(Goal::budget(budget).continuously()).increase;
    };
    const Curve::Point& middle = found.points[found.points.size() / 2];
    ASSERT_EQ(increase_for(middle.cost), middle.increase) << seed;
    const Curve::Point& last = found.points.back();
    const Rational beyond = found.final_price ? 1000 / *found.final_price : 0;
    ASSERT_EQ(increase_for(last.cost + 1000), last.increase + beyond) << seed;
    const Curve cut = curve(problem.instance, problem.quotas, {.budget = 77});
    ASSERT_EQ(cut.points.back().increase, increase_for(77)) << seed;
  }
}

TEST(CommonBaseSolver, ProvesAPackingInAFewTurns) {
  for (std::uint64_t seed = 0; seed < 8; ++seed) {
    test::Random random(seed);
    Quotas quotas{{}, std::vector<std::uint64_t>(600, 1)};
    common::Numbers numbers;
    for (int count = 0; count < 1500; ++count) {
      quotas.groups.push_back(random.below(600));
      numbers.weights.push_back(random.below(100'000'000));
    }
    numbers.tops = numbers.weights;
    numbers.costs.resize(1500);
    const auto matroid = make_uniform_matroid(1500, 20);
    const common::Rules rules(*matroid, quotas);
    common::Packing packing(rules, numbers, detail::no_observer);
    packing.best_at({1, 1});
    EXPECT_LE(packing.turns(), 8U) << seed;
  }
}

TEST(CommonBaseSolver, FindsFreeRaisesEndlessOnlyIfEveryCommonBaseHasOne) {
  // The matroid alone could do without the free edge.
  const Instance instance(test::graph_of(3, {{0, 1}, {1, 2}, {0, 2}}), {1, 1, 1}, {1, 1, 0});
  const WithQuotas bound{instance, {{0, 0, 1}, {1, 1}}};
  EXPECT_EQ(bound.solve(Goal::budget(1)).status, Status::unbounded);
  EXPECT_EQ(bound.solve(Goal::budget(1)).free_elements, Elements{2});
  EXPECT_EQ(bound.solve(Goal::increase(50)).cost, 0);
  EXPECT_EQ((WithQuotas{instance, {{0, 0, 1}, {2, 1}}}.solve(Goal::budget(1)).increase), 1);
}

TEST(CommonBaseSolver, KeepsThePreferredOfEquallyLightBases) {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    const WithQuotas problem = seeded_quotas(seed, 8, {0, 0});
    for (const Elements& base : all_common_bases(problem)) {
      std::vector<bool> preferred(8);
      for (const Element element : base) preferred[element] = true;
      ASSERT_EQ(lightest_base(problem.instance, problem.quotas, {}, preferred).elements, base);
    }
  }
}

TEST(CommonBaseSolver, MeetsTheGoalWheneverItIsStopped) {
  for (std::uint64_t seed = 0; seed < 24; ++seed) {
    const WithQuotas problem = seeded_quotas(seed, 30, {0, 5, 3, 9, 15, 50});
    for (const Goal& goal : {Goal::budget(101), Goal::increase(7)}) {
      const Result best = problem.solve(goal, true);
      for (std::uint64_t reports = 0; reports < 10 && best.bound; reports += 1 + seed % 3) {
        auto observer = test::StopAfter::reports(reports);
        // solve() has checked the plan against the goal.
        const Result result = problem.solve(goal, true, observer);
        ASSERT_TRUE(result.stopped || result.bound == best.bound) << seed;
        if (!result.bound) continue;
        const bool is_budget = goal.kind == Goal::Kind::budget;
        ASSERT_TRUE(is_budget ? result.bound >= best.bound : result.bound <= best.bound) << seed;
      }
    }
  }
}

TEST(CommonBaseSolver, RefusesQuotasThatDoNotFit) {
  const Instance instance = test::unit_instance(test::graph_of(2, {{0, 1}, {0, 1}}));
  EXPECT_THROW(lightest_base(instance, Quotas{{0}, {1}}, {}), InputError);
  EXPECT_THROW(lightest_base(instance, Quotas{{0, 1}, {1}}, {}), InputError);
}

}  // namespace
}  // namespace matlift
