#include <algorithm>
#include <numeric>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include <matlift/core/detail/checked.hpp>
#include <matlift/graphic/graphic_matroid.hpp>
#include <matlift/matroid/constructions.hpp>
#include <matlift/solvers/interdictors.hpp>
#include <matlift/uniform/uniform_matroid.hpp>

#include "analysis/allowance.hpp"
#include "analysis/plans.hpp"
#include "matroid/operations.hpp"
#include "matroid/wrappers.hpp"
#include "matroids/samples.hpp"
#include "solvers/interdiction/branching.hpp"
#include "solvers/interdiction/kernel.hpp"
#include "solvers/interdiction/searches.hpp"
#include "support/stop_after.hpp"

namespace matlift::test {
namespace {

using interdiction::HitSet;
using interdiction::Kernel;
using interdiction::Record;

/// The increase of a plan that lowers the rank.
constexpr Wide rank_lost = largest_wide;

/// From the definition.
Wide increase_of(const Instance& instance, ElementSpan hits) {
  const auto lightest = [&](ElementSpan hit) {
    std::vector<Wide> weights(instance.weights().begin(), instance.weights().end());
    Elements order = all_elements(instance.matroid());
    for (const Element element : hit) {
      weights[element] += instance.limits()[element];
      if (instance.limits()[element] == no_limit) std::erase(order, element);
    }
    std::ranges::sort(order, {}, [&](Element element) { return weights[element]; });
    std::pair<std::size_t, Wide> base;
    for (const Element element : greedy(instance.matroid(), order)) {
      base = {base.first + 1, base.second + weights[element]};
    }
    return base;
  };
  const auto before = lightest({});
  const auto after = lightest(hits);
  return after.first < before.first ? rank_lost : after.second - before.second;
}

struct Outcome {
  Wide cost = 0;
  Wide increase = 0;
};

/// Of every plan within the budget.
std::vector<Outcome> outcomes(const Instance& instance, Wide budget) {
  std::vector<Outcome> all;
  for (std::vector<Elements> plans(1); !plans.empty();) {
    const Elements plan = std::move(plans.back());
    plans.pop_back();
    const Wide cost = sum_over(plan, instance.costs());
    all.push_back({cost, increase_of(instance, plan)});
    for (Element next = plan.empty() ? 0 : plan.back() + 1; next < instance.size(); ++next) {
      if (cost + instance.costs()[next] <= budget) plans.emplace_back(plan).push_back(next);
    }
  }
  return all;
}

/// A goal, with the most increase for a budget or the least cost for a target.
struct Solved {
  Goal goal;
  Wide best = 0;

  bool is_budget() const { return goal.kind == Goal::Kind::budget; }
};

/// A budget, and a target that some outcome reaches.
std::vector<Solved> goals(Random& random, const std::vector<Outcome>& all, Wide budget) {
  const Wide reached = std::min(all[random.below(all.size())].increase, Wide{1} << 90);
  const Wide wanted = std::max<Wide>(1, reached - random.below(2));
  Wide most = 0;
  Wide least = largest_wide;
  for (const auto [cost, increase] : all) {
    if (cost <= budget) most = std::max(most, increase);
    if (increase >= wanted) least = std::min(least, cost);
  }
  std::vector<Solved> solved{{Goal::budget(budget), most}};
  if (reached > 0) solved.push_back({Goal::increase(wanted), least});
  return solved;
}

void expect_sound(const Instance& instance, const Solved& solved, const Hits& hits,
                  bool is_proven) {
  const Wide cost = sum_over(hits.elements, instance.costs());
  const Wide increase = increase_of(instance, hits.elements);
  if (solved.is_budget()) {
    EXPECT_LE(cost, solved.goal.amount);
    EXPECT_GE(hits.bound.value_or(rank_lost), solved.best);
  } else {
    EXPECT_GE(increase, solved.goal.amount);
    EXPECT_LE(hits.bound.value_or(largest_wide), solved.best);
  }
  if (!is_proven) return;
  EXPECT_EQ(solved.is_budget() ? increase : cost, solved.best);
  EXPECT_EQ(hits.bound.value_or(rank_lost), solved.best);
}

/// The branching alone, from a poor start and in short turns, with room for few kernels or none.
void check_branching(Random& random, const Instance& instance, const Solved& solved,
                     interdiction::Plans plans = interdiction::Plans::all) {
  const Elements all = plans == interdiction::Plans::all ? all_elements(instance.matroid())
                                                         : most_connected_hits(instance);
  const Wide amount = solved.goal.amount.to_wide();
  Record record = solved.is_budget()
                      ? Record::for_budget(amount)
                      : Record::for_target(amount, {all, sum_over(all, instance.costs())});
  Observer silent;
  Allowance work(Allowance::endless, silent);
  const Kernel root = interdiction::make_kernel(instance, plans);
  interdiction::Branching branching(root, record, work, random.below(30));
  for (std::uint64_t turn = 100; !work.within(turn, [&] { branching.run(); }); turn *= 2) {
    expect_sound(instance, solved, {record.best().elements, record.bound()}, false);
  }
  expect_sound(instance, solved, {record.best().elements, record.bound()}, true);
}

void check_goals(Random& random, const Instance& instance, const std::vector<Outcome>& all,
                 Wide budget) {
  const bool keeps_rank = std::ranges::max(all, {}, &Outcome::increase).increase < rank_lost;
  const bool has_limits = std::ranges::count(instance.limits(), no_limit) == 0;
  for (const Solved& solved : goals(random, all, budget)) {
    // At this size the default's work is enough for a proof.
    Observer silent;
    for (const Hits& hits : {DescentInterdictor().interdict(instance, solved.goal, silent),
                             ExactInterdictor().interdict(instance, solved.goal, silent)}) {
      EXPECT_FALSE(hits.stopped);
      expect_sound(instance, solved, hits, true);
    }
    StopAfter stop = StopAfter::polls(random.below(80));
    const Hits hits = ExactInterdictor().interdict(instance, solved.goal, stop);
    expect_sound(instance, solved, hits, !hits.stopped);
    EXPECT_TRUE(hits.bound || !has_limits);
    if (solved.is_budget() ? keeps_rank : has_limits) check_branching(random, instance, solved);
  }
}

Ranges extreme_ranges(Random& random) {
  const std::int64_t weight = std::vector<std::int64_t>{2, 50, largest_number}[random.below(3)];
  const std::int64_t cost = std::vector<std::int64_t>{1, 9, largest_number}[random.below(3)];
  return {-weight, weight, random.below(2), cost, weight, 50 * random.below(3)};
}

TEST_P(EveryMatroid, InterdictorsAgreeWithBruteForce) {
  for (std::uint64_t seed = 0; seed < 30 && !HasFailure(); ++seed) {
    SCOPED_TRACE("seed " + std::to_string(seed));
    Random random(seed);
    const auto matroid = GetParam().make(random, random.below(10)).native;
    const Instance instance = random_instance(
        random, random.percent(30) ? oracle_only(matroid) : matroid, extreme_ranges(random));
    const std::vector<Outcome> all = outcomes(instance, largest_wide);
    for (const Wide parts : {1, 3}) {
      check_goals(random, instance, all, all[random.below(all.size())].cost / parts);
    }
  }
}

std::vector<Outcome> connected_outcomes(const Instance& instance, Wide budget) {
  std::vector<Outcome> all = outcomes(instance, budget);
  std::erase_if(all, [](const Outcome& outcome) { return outcome.increase == rank_lost; });
  return all;
}

void check_connected_goals(Random& random, const Instance& instance,
                           const std::vector<Outcome>& all, Wide budget) {
  for (const Solved& solved : goals(random, all, budget)) {
    Observer silent;
    expect_sound(instance, solved,
                 ConnectedDescentInterdictor().interdict(instance, solved.goal, silent), true);
    StopAfter stop = StopAfter::polls(random.below(200));
    const Hits hits = ConnectedExactInterdictor().interdict(instance, solved.goal, stop);
    expect_sound(instance, solved, hits, !hits.stopped);
    EXPECT_NE(increase_of(instance, hits.elements), rank_lost);
    check_branching(random, instance, solved, interdiction::Plans::connected);
  }
}

TEST_P(EveryMatroid, ConnectedInterdictorsAgreeWithBruteForce) {
  for (std::uint64_t seed = 0; seed < 30 && !HasFailure(); ++seed) {
    SCOPED_TRACE("seed " + std::to_string(seed));
    Random random(seed);
    const auto matroid = GetParam().make(random, random.below(11)).native;
    const Instance instance = random_instance(
        random, random.percent(30) ? oracle_only(matroid) : matroid, extreme_ranges(random));
    const std::vector<Outcome> all = connected_outcomes(instance, largest_wide);
    for (const Wide parts : {1, 3}) {
      check_connected_goals(random, instance, all, all[random.below(all.size())].cost / parts);
    }
    const Interdiction most =
        interdict_connected(instance, Goal::most(), ConnectedExactInterdictor());
    EXPECT_EQ(most.status, Status::optimal);
    EXPECT_EQ(most.increase, std::ranges::max(all, {}, &Outcome::increase).increase);
  }
}

TEST(ConnectedInterdictors, AgreeWithBruteForceOnSparseGraphs) {
  for (std::uint64_t seed = 0; seed < 30 && !HasFailure(); ++seed) {
    SCOPED_TRACE("seed " + std::to_string(seed));
    Random random(seed);
    const Instance instance = random_instance(random, random_graph(random, 8 + random.below(8), 20),
                                              {0, 99, 1, 2, 99, 30 * random.below(2)});
    check_connected_goals(random, instance, connected_outcomes(instance, 4), 4);
  }
}

// Each pass steers by other entries, and the marginals must hold for every plan after each.
TEST_P(EveryMatroid, MarginalsBoundEveryConnectedPlan) {
  for (std::uint64_t seed = 0; seed < 20 && !HasFailure(); ++seed) {
    SCOPED_TRACE("seed " + std::to_string(seed));
    Random random(seed);
    const Instance instance =
        random_instance(random, GetParam().make(random, 9).native, {0, 20, 0, 3, 20, 20});
    Allowance work(Allowance::endless);
    const Kernel whole = interdiction::make_kernel(instance, interdiction::Plans::connected);
    Kernel kernel = narrow(whole, interdiction::Fates(whole.open.size()), work);
    for (std::uint64_t pass = 0; pass <= seed % 4; ++pass)
      descend(kernel, random.below(9), 0, work);
    for (unsigned members = 0; members < 1U << kernel.open.size(); ++members) {
      Elements hits;
      Wide ceiling = kernel.excess.steady;
      for (std::size_t i = 0; i < kernel.open.size(); ++i) {
        if ((members >> i & 1) == 0) continue;
        hits.push_back(kernel.open[i].original);
        ceiling += kernel.open[i].marginal.steady;
      }
      const Wide increase = increase_of(instance, hits);
      EXPECT_TRUE(increase == rank_lost || increase * kernel.unit <= ceiling);
    }
  }
}

TEST_P(EveryMatroid, AFrontierMatchesEveryWantedPlan) {
  for (std::uint64_t seed = 0; seed < 40 && !HasFailure(); ++seed) {
    SCOPED_TRACE("seed " + std::to_string(seed));
    Random random(seed);
    const Instance instance = random_instance(
        random, GetParam().make(random, random.below(10)).native, {0, 20, 1, 5, 20, 100});
    const std::vector<Outcome> all = outcomes(instance, largest_wide);
    Observer silent;
    Allowance work(Allowance::endless, silent);
    const Kernel whole = interdiction::make_kernel(instance);
    const interdiction::Rate rate{whole.unit, whole.unit * random.below(5)};
    const Outcome& some = all[random.below(all.size())];
    const interdiction::Wanted wanted{some.cost + random.below(9), some.increase / 2,
                                      rate.profit(some.cost, some.increase)};
    const std::vector<HitSet> plans =
        frontier(narrow(whole, interdiction::Fates(whole.open.size()), work), rate, wanted, work);
    for (const HitSet& plan : plans) {
      EXPECT_EQ(plan.cost, sum_over(plan.elements, instance.costs()));
      EXPECT_EQ(plan.gain, increase_of(instance, plan.elements));
    }
    for (const Outcome& outcome : all) {
      if (outcome.cost > wanted.most_cost || outcome.increase < wanted.least_gain) continue;
      if (rate.profit(outcome.cost, outcome.increase) < wanted.least_profit) continue;
      EXPECT_TRUE(std::ranges::any_of(plans, [&](const HitSet& plan) {
        return plan.cost <= outcome.cost && plan.gain >= outcome.increase;
      }));
    }
  }
}

/// Lists some elements twice, and compares each eviction with the bases before and after it.
void check_evictions(Random& random, const Matroid& matroid) {
  Elements order = all_elements(matroid);
  for (Element element = 0; element < matroid.size(); element += 2) order.push_back(element);
  Places arrivals(order.size());
  std::iota(arrivals.begin(), arrivals.end(), Place{0});
  for (std::size_t i = 1; i < order.size(); ++i) {
    std::swap(order[i], order[random.below(i + 1)]);
    std::swap(arrivals[i], arrivals[random.below(i + 1)]);
  }
  Places expected;
  std::set<Place> base;
  for (const Place arrival : arrivals) {
    base.insert(arrival);
    Elements prefix;
    const auto leaving = std::ranges::find_if(base, [&](Place place) {
      if (std::ranges::count(prefix, order[place]) > 0) return true;
      prefix.push_back(order[place]);
      return place >= arrival && !matroid.is_independent(prefix);
    });
    expected.push_back(leaving == base.end() ? no_place : *leaving);
    if (leaving != base.end()) base.erase(leaving);
  }
  EXPECT_EQ(evictions(matroid, order, arrivals), expected);
}

TEST_P(EveryMatroid, EvictionsFollowTheirDefinition) {
  for (std::uint64_t seed = 0; seed < 20 && !HasFailure(); ++seed) {
    Random random(seed);
    check_evictions(random, *GetParam().make(random, random.below(16)).native);
  }
}

TEST(Evictions, FollowTheirDefinitionAtARankThatIsSplitIntoMinors) {
  for (std::uint64_t seed = 0; seed < 3; ++seed) {
    Random random(seed);
    const std::shared_ptr<const Matroid> graph = random_graph(random, 100, 200);
    check_evictions(random, *graph);
    check_evictions(random, *oracle_only(graph));
  }
}

TEST(Interdictors, AgreeWithBruteForceOnDenseGraphs) {
  for (std::uint64_t seed = 0; seed < 40 && !HasFailure(); ++seed) {
    SCOPED_TRACE("seed " + std::to_string(seed));
    Random random(seed);
    Ranges ranges = extreme_ranges(random);
    ranges.least_cost = ranges.most_cost / 2 + 1;
    const std::shared_ptr<const Matroid> graph = random_graph(random, 4 + random.below(3), 20);
    const Instance instance =
        random_instance(random, random.percent(20) ? oracle_only(graph) : graph, ranges);
    const Wide budget = Wide{3} * ranges.most_cost;
    check_goals(random, instance, outcomes(instance, budget), budget);
  }
}

// Too large for brute force. Without shores there are no flows, and each swap takes a circuit.
TEST(Interdictors, AgreeWithTheIndependenceTestAloneAndWithBranchingAlone) {
  for (std::uint64_t seed = 0; seed < 8 && !HasFailure(); ++seed) {
    SCOPED_TRACE("seed " + std::to_string(seed));
    Random random(seed);
    const std::shared_ptr<const Matroid> graph = random_graph(random, 8 + random.below(16), 40);
    const Ranges ranges{0, 30, 1, 1 + random.below(5), 40, 100};
    Random same = random;
    const Instance slow = random_instance(same, oracle_only(graph), ranges);
    const Instance fast = random_instance(random, graph, ranges);
    for (const Goal& goal : {Goal::budget(5 + random.below(20)), Goal::increase(40)}) {
      const Interdiction known = interdict(slow, goal, ExactInterdictor());
      ASSERT_EQ(known.status, Status::optimal);
      const Solved solved{goal, known.bound->to_wide()};
      Observer silent;
      expect_sound(fast, solved, ExactInterdictor().interdict(fast, goal, silent), true);
      check_branching(random, fast, solved);
    }
  }
}

// Without quick evictions, a pass over so many entries has exact gains only at its head.
TEST(Interdictors, AgreeWithWholePassesWhereTheBudgetBuysFew) {
  std::size_t cut_short = 0;
  for (std::uint64_t seed = 0; seed < 2; ++seed) {
    SCOPED_TRACE("seed " + std::to_string(seed));
    Random random(seed);
    const std::shared_ptr<const Matroid> graph = random_graph(random, 700, 1400);
    const Ranges ranges{0, 1000, 1, 3, 1000, 100};
    Random same = random;
    const Instance slow = random_instance(same, truncation(graph, rank(*graph) - 1), ranges);
    const Instance fast = random_instance(random, graph, ranges);
    Allowance work(Allowance::endless);
    const Kernel whole = interdiction::make_kernel(slow);
    Kernel kernel = narrow(whole, interdiction::Fates(whole.open.size()), work);
    Kernel exact = kernel;
    const interdiction::Pass pass = descend(kernel, 4, 0, work);
    const interdiction::Pass plain = descend(exact, 100'000, 0, work);
    ASSERT_EQ(plain.order.size(), kernel.open.size());
    cut_short += plain.order.size() - pass.order.size();
    for (const std::uint32_t entry : pass.order) EXPECT_EQ(pass.gains[entry], plain.gains[entry]);
    for (const std::uint32_t entry : plain.order) EXPECT_GE(pass.gains[entry], plain.gains[entry]);

    // A sum offers no swaps.
    const Instance summed(direct_sum({graph, make_uniform_matroid(0, 0)}),
                          {fast.weights().begin(), fast.weights().end()},
                          {fast.costs().begin(), fast.costs().end()},
                          {fast.limits().begin(), fast.limits().end()});
    ASSERT_EQ(capability<SwapsCapability>(summed.matroid()), nullptr);
    EXPECT_EQ(interdict(summed, Goal::budget(4), ExactInterdictor()).bound,
              interdict(fast, Goal::budget(4), ExactInterdictor()).bound);
  }
  EXPECT_GT(cut_short, 400U);
}

TEST(Interdictors, ProveByDefaultOnAFewHundredElementsOffGraphs) {
  for (std::uint64_t seed = 0; seed < 3; ++seed) {
    Random random(seed);
    const Instance instance =
        random_instance(random, make_uniform_matroid(200, 20), {1, 1000, 1, 10, 1000, 0});
    EXPECT_EQ(interdict(instance, Goal::budget(20), DescentInterdictor()).status, Status::optimal);
  }
}

TEST_P(EveryMatroid, HitsOfOneStepAreSolvedAsRaises) {
  for (std::uint64_t seed = 0; seed < 20 && !HasFailure(); ++seed) {
    SCOPED_TRACE("seed " + std::to_string(seed));
    Random random(seed);
    const Instance instance =
        random_instance(random, GetParam().make(random, 9).native, {0, 2, 1, 4, 1, 100});
    const std::vector<Outcome> all = outcomes(instance, largest_wide);
    const Elements every = all_elements(instance.matroid());
    for (const Solved& solved : goals(random, all, random.below(12))) {
      const Wide amount = solved.goal.amount.to_wide();
      Record record = solved.is_budget()
                          ? Record::for_budget(amount)
                          : Record::for_target(amount, {every, sum_over(every, instance.costs())});
      Allowance work(Allowance::endless);
      const Kernel whole = interdiction::make_kernel(instance);
      const Kernel kernel = narrow(whole, interdiction::Fates(whole.open.size()), work);
      EXPECT_TRUE(solve_as_raises(kernel, record, work));
      expect_sound(instance, solved, {record.best().elements, record.bound()}, true);
    }
  }
}

// Cutting off k neighbours on the rim takes 2k + 1 edges, and adds k limits. Here k is 40.
TEST(Interdictors, CutNeighboursOffAWheelWhoseNumbersTie) {
  constexpr std::uint32_t rim = 300;
  std::vector<GraphicMatroid::Edge> edges;
  for (std::uint32_t node = 0; node < rim; ++node) {
    edges.push_back({node, (node + 1) % rim});
    edges.push_back({node, rim});
  }
  const auto wheel = std::make_shared<GraphicMatroid>(rim + 1, edges);
  const auto all = [&](std::int64_t number) { return std::vector(edges.size(), number); };
  const Instance instance(wheel, all(3), all(2), all(7));
  EXPECT_EQ(interdict(instance, Goal::budget(162)).increase, 280);
  EXPECT_EQ(interdict(instance, Goal::increase(280)).cost, 162);

  // One lighter spoke makes a second level.
  std::vector<std::int64_t> weights = all(3);
  weights.back() = 2;
  const Instance uneven(wheel, weights, all(2), all(7));
  Allowance work(Allowance::endless);
  const Kernel whole = interdiction::make_kernel(uneven);
  Kernel kernel = narrow(whole, interdiction::Fates(whole.open.size()), work);
  Record record = Record::for_budget(162);
  EXPECT_FALSE(solve_as_raises(kernel, record, work));
  record.descend(kernel, 1, work);
  cut_ties(kernel, record, work);
  EXPECT_GE(increase_of(uneven, record.best().elements), 280);
}

// A path of bundles of five edges. One bundle in ten can rise twice as far as the others.
TEST(Interdictors, CutALevelThatIsWideOnlyNearThePrice) {
  std::vector<GraphicMatroid::Edge> edges;
  std::vector<std::int64_t> limits;
  for (std::uint32_t edge = 0; edge < 500; ++edge) {
    edges.push_back({edge % 100, edge % 100 + 1});
    limits.push_back(edge % 10 == 5 ? 2 : 1);
  }
  const std::vector<std::int64_t> ones(edges.size(), 1);
  const Instance instance(std::make_shared<GraphicMatroid>(101, edges), ones, ones, limits);
  Allowance work(Allowance::endless);
  const Kernel whole = interdiction::make_kernel(instance);
  Kernel kernel = narrow(whole, interdiction::Fates(whole.open.size()), work);
  for (int pass = 0; pass < 64; ++pass) descend(kernel, 25, 0, work);
  Record record = Record::for_budget(25);
  cut_ties(kernel, record, work);
  EXPECT_EQ(increase_of(instance, record.best().elements), 10);
}

// Cutting a node off a torus gains thousands, but takes four hits. One bridge gains 1,000 at a cost
// of 1, and another 2,900 at 3.
TEST(Interdictors, SpendWhatFinishesNoCutOnHitsThatGainAlone) {
  constexpr std::uint32_t side = 100;
  constexpr std::uint32_t nodes = side * side;
  Random random(1);
  std::vector<GraphicMatroid::Edge> edges = test::torus_edges(side);
  edges.insert(edges.begin(), {{0, nodes}, {0, nodes + 1}});
  std::vector<std::int64_t> weights{100, 290};
  while (weights.size() < edges.size()) weights.push_back(random.between(1, 1000));
  std::vector<std::int64_t> limits = weights;
  for (std::int64_t& limit : limits) limit *= 10;
  std::vector<std::int64_t> costs(edges.size(), 1);
  costs[1] = 3;
  const Instance instance(std::make_shared<GraphicMatroid>(nodes + 2, edges), weights, costs,
                          limits);
  const auto gain = [&](Wide budget) {
    return interdict(instance, Goal::budget(budget)).increase.value();
  };
  EXPECT_GE(gain(3), 2900);
  EXPECT_GE(gain(5), gain(4) + 1000);
}

TEST(Interdictors, SpendNothingOnHitsThatChangeNothing) {
  Random random(1);
  const Instance instance = random_instance(random, random_graph(random, 6, 20),
                                            {.most_weight = 50, .percent_limited = 100});
  const Interdiction result = interdict(instance, Goal::budget(*Rational::parse("1e60")));
  EXPECT_EQ(result.status, Status::optimal);
  EXPECT_EQ(result.increase, increase_of(instance, all_elements(instance.matroid())));
  for (const Element hit : result.hits) {
    Elements others = result.hits;
    std::erase(others, hit);
    EXPECT_LT(increase_of(instance, others), result.increase);
  }
}

}  // namespace
}  // namespace matlift::test
