// What is answered when the time is up: crude plans, and matroids too slow for one more pass.
#include "analysis/crude_plans.hpp"

#include <algorithm>
#include <chrono>
#include <thread>

#include <gtest/gtest.h>

#include <matlift/analysis/critical.hpp>
#include <matlift/analysis/interdict.hpp>
#include <matlift/analysis/solve.hpp>
#include <matlift/core/detail/library_matroid.hpp>
#include <matlift/solvers/exact.hpp>
#include <matlift/solvers/lift.hpp>
#include <matlift/solvers/sweep.hpp>

#include "support/cases.hpp"
#include "support/stop_after.hpp"

namespace matlift::test {
namespace {

/// Any ten elements. After some tests it asks for a stop, and from then on each test is slow.
/// It is trusted, so that the brief check uses up none of those.
class SlowAfter final : public detail::LibraryMatroid, public Observer {
 public:
  static constexpr std::size_t elements = 200;

  explicit SlowAfter(std::size_t quick_tests) : quick_tests_(quick_tests) {}

  std::size_t size() const override { return elements; }
  bool is_independent(ElementSpan set) const override {
    if (++tests_ > quick_tests_) std::this_thread::sleep_for(std::chrono::milliseconds(20));
    return set.size() <= 10;
  }
  bool stop_requested() override { return tests_ >= quick_tests_; }
  std::size_t slow_tests() const { return tests_ - quick_tests_; }

 private:
  std::size_t quick_tests_;
  mutable std::size_t tests_ = 0;
};

/// Element i weighs i and costs 1.
Instance staircase(std::shared_ptr<const Matroid> matroid) {
  std::vector<std::int64_t> weights(matroid->size());
  for (std::size_t e = 0; e < weights.size(); ++e) weights[e] = static_cast<std::int64_t>(e);
  return {std::move(matroid), weights, std::vector<std::int64_t>(weights.size(), 1)};
}

/// A tenth of a second's grace holds five slow tests, and one is under way at each end.
constexpr std::size_t most_slow_tests = 7;

TEST(SlowMatroid, IsCutOffWithinAPassAndGetsAFlood) {
  const auto check = [](const Solver& solver) {
    const auto slow = std::make_shared<SlowAfter>(SlowAfter::elements + 1);
    const Result result = solve(staircase(slow), Goal::budget(80), solver, *slow);
    EXPECT_LE(slow->slow_tests(), most_slow_tests);
    EXPECT_TRUE(result.stopped);
    // The twelve lightest rise to 12.
    EXPECT_EQ(result.cost, 78);
    EXPECT_EQ(result.increase, 75);
    EXPECT_EQ(result.bound, 80);
  };
  check(SweepSolver());
  check(LiftSolver());
  check(ExactSolver());
}

TEST(SlowMatroid, IsCutOffInARankingAndInAnInterdiction) {
  auto slow = std::make_shared<SlowAfter>(1);
  EXPECT_TRUE(critical(staircase(slow), *slow).stopped);
  EXPECT_LE(slow->slow_tests(), most_slow_tests);

  struct Heedless : Interdictor {
    Hits interdict(const Instance& instance, const Goal& /*goal*/,
                   Observer& /*observer*/) const override {
      return {lightest_base(instance).elements};
    }
  };
  slow = std::make_shared<SlowAfter>(SlowAfter::elements + 1);
  EXPECT_TRUE(interdict(staircase(slow), Goal::budget(10), Heedless(), *slow).stopped);
  EXPECT_LE(slow->slow_tests(), most_slow_tests);
}

TEST(SlowMatroid, HasNoAnswerIfItsFirstBaseIsNotFound) {
  const auto slow = std::make_shared<SlowAfter>(1);
  EXPECT_THROW(solve(staircase(slow), Goal::budget(80), SweepSolver(), *slow), Stopped);
}

TEST(StoppedAtOnce, ATargetGetsAFloodOrEqualRaisesOrTheCheapestNode) {
  const auto cost_of_increase = [](const Instance& instance, Wide increase) {
    auto at_once = StopAfter::polls(0);
    return solve(instance, Goal::increase(increase), ExactSolver(), at_once).cost;
  };
  EXPECT_EQ(cost_of_increase(staircase(std::make_shared<SlowAfter>(SIZE_MAX)), 75), 78);
  EXPECT_EQ(cost_of_increase(unit_instance(std::make_shared<SlowAfter>(SIZE_MAX)), 30), 600);
  EXPECT_EQ(cost_of_increase(unit_instance(graph_of(100, torus_edges(10, 10))), 1), 4);
}

Plan plain_flood(const Instance& instance, Wide level) {
  Plan plan = capped_plan(instance, 1000);
  for (Element e = 0; e < instance.size(); ++e) {
    plan.lo[e] = std::clamp<Wide>(level - instance.weights()[e], 0, plan.lo[e]);
  }
  return plan;
}

TEST(Flood, IsTheHighestThatTheBudgetBuysAndGainsWhatTheGreedySays) {
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Instance instance = random_instance(random, random_graph(random, 6, 1 + random.below(14)),
                                              {-9, 9, 1, 5, 6, seed % 2 == 0 ? 0U : 50U});
    const std::int64_t budget = random.between(0, 200);
    Wide level = -9;
    while (level < 300 && cost_of(instance, plain_flood(instance, level + 1)) <= budget) ++level;
    const Plan flood = blind_solution(instance, Goal::budget(budget)).plan;
    ASSERT_TRUE(flood.lo == plain_flood(instance, level).lo);

    Plan any{Raises(instance.size())};
    for (Wide& raise : any.lo) raise = random.between(0, 2);
    const Base base = lightest_base(instance);
    for (const Plan& plan : {flood, any}) {
      ASSERT_EQ(increase_of(instance, base, plan),
                lightest_base(instance, plan).weight - base.weight);
    }
  }
}

}  // namespace
}  // namespace matlift::test
