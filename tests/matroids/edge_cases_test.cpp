#include <algorithm>
#include <limits>
#include <numeric>

#include <gmock/gmock.h>

#include <matlift/analysis/solve.hpp>
#include <matlift/laminar/laminar_matroid.hpp>
#include <matlift/linear/linear_matroid.hpp>
#include <matlift/partition/partition_matroid.hpp>
#include <matlift/scheduling/scheduling_matroid.hpp>
#include <matlift/solvers/sweep.hpp>
#include <matlift/transversal/transversal_matroid.hpp>
#include <matlift/uniform/uniform_matroid.hpp>

#include "matroid/operations.hpp"
#include "matroid/wrappers.hpp"
#include "samples.hpp"
#include "support/brute_force.hpp"

namespace matlift::test {
namespace {

using testing::ElementsAre;

constexpr auto lowest = std::numeric_limits<std::int64_t>::min();
constexpr auto highest = std::numeric_limits<std::int64_t>::max();

Elements first_base(const Matroid& matroid) {
  return greedy(matroid, all_elements(matroid));
}

TEST(GenericSweep, NeedsNoMoreTestsForLargerNumbers) {
  const auto count_tests = [](std::int64_t scale) {
    Random random(7);
    const auto graph = random_graph(random, 15, 60);
    std::vector<Event> events =
        random_events(random, 60, 60, {.least_cost = scale, .most_cost = 10 * scale});
    std::size_t tests = 0;
    const Defined counted(60, [&](ElementSpan set) { return ++tests, graph->is_independent(set); });
    Observer silent;
    const Price price{Wide{1009} * 17 * scale + 1, 1009};
    EXPECT_EQ(sweep(counted, price, events, silent), sweep(*graph, price, events, silent));
    return tests;
  };
  EXPECT_LT(count_tests(100'000'000'000'000'000), 3 * count_tests(1000));
}

TEST(GenericSweep, ReportsBasesOfTwoSizes) {
  // The matchings of a path with three edges.
  const Defined matchings(
      3, [](ElementSpan set) { return set.size() < 2 || std::ranges::count(set, 1U) == 0; });
  const std::vector<Event> events{{0, 0, 3}, {2, 0, 3}, {1, 0, 3}};
  Observer silent;
  EXPECT_THROW(sweep(matchings, {4, 1}, events, silent), MatroidError);
  EXPECT_THROW(circuits(matchings, Elements{0, 2}, Elements{1}), MatroidError);
}

TEST(GenericSweep, ReportsADependentEmptySet) {
  Observer silent;
  EXPECT_THROW(sweep(Defined(1, [](ElementSpan) { return false; }), {1, 1}, {}, silent),
               MatroidError);
}

TEST(GenericSweep, EndsEvenIfTheTestAnswersAtRandom) {
  int reported = 0;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    Random random(seed);
    const unsigned chance = 10 + random.below(85);
    const Defined fickle(20,
                         [&](ElementSpan set) { return set.empty() || random.percent(chance); });
    const std::vector<Event> events = random_events(random, 20, 8, {.most_cost = largest_number});
    Observer silent;
    try {
      EXPECT_EQ(sweep(fickle, {Wide{3} * largest_number, 1}, events, silent).size(), events.size());
    } catch (const MatroidError&) {
      ++reported;
    }
  }
  EXPECT_GT(reported, 150);
}

TEST(OracleOnly, HidesEveryCapabilityFromItsMinorsToo) {
  Random random(1);
  const auto hidden = oracle_only(random_graph(random, 4, 6));
  const auto minor = make_minor(*hidden, Elements{0, 1, 2}, Elements{3});
  for (const Matroid* matroid : {hidden.get(), static_cast<const Matroid*>(minor.get())}) {
    EXPECT_EQ(capability<GreedyCapability>(*matroid), nullptr);
    EXPECT_EQ(capability<CircuitsCapability>(*matroid), nullptr);
    EXPECT_EQ(capability<SweepCapability>(*matroid), nullptr);
    EXPECT_EQ(capability<ShoresCapability>(*matroid), nullptr);
  }
}

TEST(FallbackMinor, PassesOnShoresAndOutlivesTheMinorThatMadeIt) {
  for (std::uint64_t seed = 0; seed < 50; ++seed) {
    Random random(seed);
    const auto graph = random_graph(random, 7, 9);
    const auto minor = make_minor(*minor_view(*graph, Elements{8, 6, 4, 3, 2, 1, 0}, Elements{5}),
                                  Elements{0, 2, 3, 5, 6}, Elements{1});
    const std::vector<int> expected =
        all_ranks(*graph->make_minor(Elements{8, 4, 3, 1, 0}, Elements{5, 6}));
    EXPECT_EQ(all_ranks(*minor), expected);

    const auto* own = capability<ShoresCapability>(*minor);
    ASSERT_NE(own, nullptr);
    std::vector<GraphicMatroid::Edge> edges;
    for (const auto [first, second] : own->shores()) edges.push_back({first, second});
    EXPECT_EQ(all_ranks(GraphicMatroid(2 * minor->size(), edges)), expected);
  }
}

TEST(Uniform, OneWholeUnitCostsFarMoreThanTheRatioForGraphs) {
  const Instance instance(make_uniform_matroid(20, 10), std::vector<std::int64_t>(20, 0),
                          std::vector<std::int64_t>(20, 1));
  EXPECT_EQ(solve(instance, Goal::increase(1).continuously(), SweepSolver()).cost, 2);
  EXPECT_EQ(solve(instance, Goal::increase(1), SweepSolver()).cost, 11);
}

TEST(Groups, TakeCapacitiesOfAnySize) {
  constexpr auto most = std::numeric_limits<std::uint64_t>::max();
  EXPECT_THAT(first_base(*make_uniform_matroid(3, most)), ElementsAre(0, 1, 2));
  EXPECT_THAT(first_base(*make_partition_matroid({(1ULL << 32) + 1, 1}, {0, 0, 1, 1})),
              ElementsAre(0, 1, 2));
}

TEST(Groups, OfferTheCheapestCutUnlessItIsALargeKnapsack) {
  EXPECT_NE(capability<CheapestCutCapability>(*make_uniform_matroid(9000, 3000)), nullptr);
  const auto nested = [](std::uint32_t size) {
    std::vector<std::uint32_t> group_of(size, 1);
    group_of.resize(2 * size, 2);
    return make_laminar_matroid({{size / 2}, {size / 2, 0}, {size / 2, 0}}, group_of);
  };
  EXPECT_NE(capability<CheapestCutCapability>(*nested(100)), nullptr);
  EXPECT_EQ(capability<CheapestCutCapability>(*nested(10'000)), nullptr);
}

TEST(Groups, MustExist) {
  EXPECT_THROW(make_partition_matroid({1}, {0, 1}), InputError);
  EXPECT_THROW(make_laminar_matroid({{1, 0}}, {0}), InputError);
}

TEST(Slots, TakeNumbersAndTimesOfAnySize) {
  EXPECT_THAT(first_base(*make_transversal_matroid({{~0U}, {~0U, ~0U}, {}, {0, ~0U}})),
              ElementsAre(0, 3));
  const auto jobs = make_scheduling_matroid({{highest, highest},
                                             {highest, highest},
                                             {highest - 1, highest},
                                             {lowest, highest},
                                             {lowest, lowest},
                                             {highest - 1, highest}});
  EXPECT_THAT(first_base(*jobs), ElementsAre(0, 2, 3, 4));
}

// Two unrelated algorithms, at a size where paths are long and heights must be measured again.
TEST(Slots, JobsAndTheirListsOfTimesSweepAlike) {
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    std::vector<UnitJob> jobs;
    std::vector<std::vector<std::uint32_t>> times(2000);
    for (auto& list : times) {
      list.resize(1 + random.below(3 + 2 * seed));
      std::iota(list.begin(), list.end(), random.below(500));
      jobs.push_back({list.front(), list.back()});
    }
    const Sample pair =
        random_minor(random, {make_scheduling_matroid(jobs), make_transversal_matroid(times)});
    const std::vector<Event> events =
        random_events(random, pair.native->size(), 1000, {.most_cost = 10, .percent_limited = 10});
    const Wide q = seed % 2 == 0 ? 1 : 997;
    const Price price{q * random.between(5, 20) + 1, q};
    Observer silent;
    EXPECT_EQ(sweep(*pair.native, price, events, silent),
              sweep(*pair.defined, price, events, silent));
  }
}

TEST(Linear, AcceptsExactlyThePrimes) {
  for (const std::int64_t prime : {2L, 3L, 37L, 41L, 65'537L, highest - 24}) {
    EXPECT_THAT(
        first_base(*make_linear_matroid(prime, {{prime, 0}, {-1, 1}, {prime - 1, 1}, {1, 0}})),
        ElementsAre(1, 3));
  }
  // The last three pass weaker tests for primes.
  for (const std::int64_t other :
       {lowest, 0L, 1L, 4L, 1681L, highest, 561L, 3'215'031'751L, 3'825'123'056'546'413'051L}) {
    EXPECT_THROW(make_linear_matroid(other, {{1}}), InputError) << other;
  }
}

TEST(Linear, IsExactOnLongNumbers) {
  const Rational big = Rational::parse("1e80").value_or(0);
  const auto matroid = make_linear_matroid(
      {{big, big + 1}, {1 / (big + 1), 1 / big}, {big * big, big * big + big}, {big + 1, big + 2}});
  EXPECT_THAT(first_base(*matroid), ElementsAre(0, 3));
}

TEST(Linear, PacksBitsAcrossWords) {
  Random random(3);
  constexpr std::size_t nodes = 140;
  std::vector<GraphicMatroid::Edge> edges(300);
  std::vector incidence(edges.size(), std::vector<std::int64_t>(nodes));
  for (std::size_t edge = 0; edge < edges.size(); ++edge) {
    edges[edge] = {random.below(nodes), random.below(nodes)};
    ++incidence[edge][edges[edge].source];
    --incidence[edge][edges[edge].target];
  }
  const std::vector<Event> events =
      random_events(random, edges.size(), 100, {.percent_limited = 5});
  Observer silent;
  const std::vector<Level> expected = GraphicMatroid(nodes, edges).sweep({37, 7}, events, silent);
  EXPECT_EQ(sweep(*make_linear_matroid(2, incidence), {37, 7}, events, silent), expected);
  EXPECT_EQ(sweep(*make_linear_matroid(3, incidence), {37, 7}, events, silent), expected);
}

}  // namespace
}  // namespace matlift::test
