#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <matlift/analysis/lightest_base.hpp>
#include <matlift/analysis/solve.hpp>
#include <matlift/graphic/graphic_matroid.hpp>

namespace matlift {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

/// Returns what it is told to, and remembers what it was asked.
class Scripted final : public Solver {
 public:
  explicit Scripted(Solution solution = {}) : solution_(std::move(solution)) {}
  Solution solve(const Instance& /*instance*/, const Goal& goal,
                 Observer& /*observer*/) const override {
    asked = goal;
    return solution_;
  }
  mutable Goal asked;

 private:
  Solution solution_;
};

/// A triangle with a tail, whose lightest tree weighs 8.
Instance kite(std::int64_t tail_cost, std::int64_t tail_limit) {
  const std::vector<GraphicMatroid::Edge> edges{{0, 1}, {1, 2}, {0, 2}, {2, 3}};
  return {std::make_shared<GraphicMatroid>(4, edges),
          {1, 2, 4, 5},
          {1, 1, 1, tail_cost},
          {1, 5, 0, tail_limit}};
}

TEST(Solve, RecomputesThePlanAndJudgesItByTheBound) {
  const Plan plan{{1, 3, 0, 0}};
  const Result result = solve(kite(2, 1), Goal::budget(4), Scripted({plan, 4}));
  EXPECT_EQ(result.status, Status::feasible);
  EXPECT_EQ(result.cost, 4);
  EXPECT_EQ(result.final_weight(), 11);
  EXPECT_EQ(solve(kite(2, 1), Goal::budget(4), Scripted({plan, 3})).status, Status::optimal);
}

TEST(Solve, CountsNoClaimWithoutABound) {
  const Solution idle{.plan = {Raises(4)}, .price = 1, .guarantee = {Guarantee::Kind::ratio, 1}};
  for (const Goal& goal : {Goal::budget(4), Goal::budget(4).continuously(), Goal::increase(0)}) {
    const Result result = solve(kite(2, 1), goal, Scripted(idle));
    EXPECT_EQ(result.status, Status::feasible);
    EXPECT_FALSE(result.bound || result.price);
    EXPECT_EQ(result.guarantee.kind, Guarantee::Kind::none);
  }
  EXPECT_EQ(solve(kite(2, 1), Goal::budget(4), Scripted({Plan{{1, 3, 0, 0}}})).increase, 3);
}

TEST(Solve, GivesTheSolverAWholeBudgetOrIncrease) {
  const Scripted solver({Plan{{1, 2, 0, 1}}});
  solve(kite(2, 1), Goal::target(Rational(21, 2)), solver);
  EXPECT_EQ(solver.asked.kind, Goal::Kind::increase);
  EXPECT_EQ(solver.asked.amount, 3);
  solve(kite(2, 1), Goal::most(), solver);
  EXPECT_EQ(solver.asked.amount, 4);
  solve(kite(2, 1), Goal::target(-5), solver);
  EXPECT_EQ(solver.asked.amount, 0);
  EXPECT_THROW(solve(kite(2, 1), Goal::budget(-1), solver), InputError);
}

TEST(Solve, InfeasibleAndUnboundedAreAnswers) {
  const Result infeasible = solve(kite(2, 1), Goal::increase(5), Scripted());
  EXPECT_EQ(infeasible.status, Status::infeasible);
  EXPECT_EQ(infeasible.reachable, 4);
  for (const Result& result : {solve(kite(0, no_limit), Goal::budget(0), Scripted()),
                               solve(kite(2, no_limit), Goal::most(), Scripted())}) {
    EXPECT_EQ(result.status, Status::unbounded);
    EXPECT_THAT(result.free_elements, ElementsAre(3));
  }
}

TEST(Solve, RefusesEveryFalseClaim) {
  const auto expect_fault = [](const Goal& goal, const Solution& solution, const char* fault) {
    EXPECT_THAT([&] { solve(kite(2, 1), goal, Scripted(solution)); },
                ThrowsMessage<SolverError>(HasSubstr(fault)));
  };
  const Goal budget = Goal::budget(2);
  const Goal target = Goal::increase(2);
  const Raises none(4);
  const Raises two{1, 1, 0, 0};
  expect_fault(budget, {Plan{Raises(3)}}, "one raise for each");
  expect_fault(budget, {Plan{{0, -1, 0, 0}}}, "lowers element 1");
  expect_fault(budget, {Plan{{2, 0, 0, 0}}, 9}, "limit of element 0");
  expect_fault(budget, {Plan{none, two, Rational(1, 2)}, 9}, "fraction of a step");
  expect_fault(budget, {Plan{none, two, 2}, 9}, "share");
  expect_fault(budget, {Plan{{1, 2, 0, 0}}, 9}, "more than the budget");
  expect_fault(budget, {Plan{two}, 1}, "gains more than the bound");
  expect_fault(budget, {Plan{two}, 7, {}, {Guarantee::Kind::half_less_one}}, "guarantee");
  expect_fault(budget, {Plan{two}, 2, 0}, "price");
  expect_fault(budget, {Plan{two}, 2, 6}, "price");
  expect_fault(target, {Plan{none}}, "falls short");
  expect_fault(target, {Plan{two}, 3}, "costs less than the bound");
  expect_fault(target, {Plan{two}, 1, {}, {Guarantee::Kind::ratio, Rational(3, 2)}}, "guarantee");
}

TEST(LightestBase, OrdersFractionalWeightsOfAnySize) {
  const Instance instance = kite(2, no_limit);
  for (const char* text : {"1e-3", "1e-60"}) {
    const Rational tiny = Rational::parse(text).value();
    // Edge 1 ends just below or just above edge 2.
    const Plan below{{0, 1, 0, 0}, {0, 2, 0, 0}, 1 - tiny};
    const Plan above{{0, 2, 0, 0}, {0, 3, 0, 0}, tiny};
    EXPECT_EQ(lightest_base(instance, below).weight, 10 - tiny);
    EXPECT_THAT(lightest_base(instance, above).elements, ElementsAre(0, 2, 3));
    EXPECT_EQ(cost_of(instance, above), 2 + tiny);
  }
}

}  // namespace
}  // namespace matlift
