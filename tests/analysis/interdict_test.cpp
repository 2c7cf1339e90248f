// The check that every interdictor's answer gets.
#include <gmock/gmock.h>

#include <matlift/analysis/interdict.hpp>
#include <matlift/graphic/graphic_matroid.hpp>

namespace matlift::test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

struct Claims final : Interdictor {
  explicit Claims(Hits given) : hits(std::move(given)) {}
  Hits interdict(const Instance& /*instance*/, const Goal& /*goal*/,
                 Observer& /*observer*/) const override {
    return hits;
  }
  Hits hits;
};

/// A triangle whose heaviest edge can rise by `limit`, and whose others rise by 2 or are removed.
Instance triangle(std::int64_t limit) {
  const auto graph = std::make_shared<GraphicMatroid>(
      3, std::vector<GraphicMatroid::Edge>{{0, 1}, {1, 2}, {0, 2}});
  return {graph, {1, 2, 5}, {3, 7, 4}, {limit == no_limit ? no_limit : 2, 2, limit}};
}

TEST(Interdict, RecomputesThePlan) {
  const Interdiction result = interdict(triangle(no_limit), Goal::budget(5), Claims({{0}, 6}));
  EXPECT_EQ(result.status, Status::feasible);
  EXPECT_EQ(result.increase, Rational(4));
  EXPECT_EQ(result.cost, 3);
  EXPECT_EQ(interdict(triangle(no_limit), Goal::target(7), Claims({{0}, 3})).status,
            Status::optimal);
  EXPECT_EQ(interdict(triangle(no_limit), Goal::budget(5), Claims({{0}})).status, Status::feasible);
}

TEST(Interdict, ACutIsUnboundedForABudgetAndMeetsAnyTarget) {
  for (const Goal& goal : {Goal::budget(7), Goal::most(), Goal::increase(1000)}) {
    const bool is_budget = goal.kind == Goal::Kind::budget;
    const Interdiction result =
        interdict(triangle(no_limit), goal,
                  Claims({{2, 0}, is_budget ? std::nullopt : std::optional<Rational>(7)}));
    EXPECT_EQ(result.status,
              goal.kind == Goal::Kind::increase ? Status::optimal : Status::unbounded);
    EXPECT_EQ(result.hits, (Elements{0, 2}));
    EXPECT_EQ(result.rank_lost, 1);
    EXPECT_EQ(result.increase, std::nullopt);
  }
}

TEST(Interdict, AnswersGoalsThatNeedNoSearch) {
  const Claims unused({{9}});
  const Interdiction too_far = interdict(triangle(1), Goal::increase(5), unused);
  EXPECT_EQ(too_far.status, Status::infeasible);
  EXPECT_EQ(too_far.reachable, Rational(4));
  EXPECT_EQ(interdict(triangle(1), Goal::target(3), unused).bound, Rational(0));
  EXPECT_THROW(interdict(triangle(1), Goal::budget(-1), unused), InputError);
  EXPECT_THROW(interdict(triangle(1), Goal::budget(1).continuously(), unused), InputError);
}

TEST(Interdict, CallsNothingOptimalWithoutABound) {
  for (const Goal& goal : {Goal::budget(3), Goal::increase(4)}) {
    const Interdiction result = interdict(triangle(no_limit), goal, Claims({{0}}));
    EXPECT_EQ(result.status, Status::feasible);
    EXPECT_FALSE(result.bound);
  }
}

TEST(Interdict, RefusesFalseClaims) {
  const std::vector<std::tuple<Goal, Hits, std::string>> cases{
      {Goal::budget(2), {{0}, 9}, "more than the budget"},
      {Goal::budget(3), {{0}, 3}, "more than the bound"},
      {Goal::budget(7), {{0, 2}, 1000}, "more than the bound"},
      {Goal::budget(9), {{0, 0}, 9}, "twice"},
      {Goal::budget(9), {{3}, 9}, "does not exist"},
      {Goal::increase(5), {{0}, 0}, "short of the target"},
      {Goal::increase(4), {{0}, 4}, "less than the bound"}};
  for (const auto& item : cases) {
    EXPECT_THAT(
        [&] { interdict(triangle(no_limit), std::get<Goal>(item), Claims(std::get<Hits>(item))); },
        ThrowsMessage<SolverError>(HasSubstr(std::get<std::string>(item))));
  }
}

TEST(InterdictConnected, ReachesOnlyWhatKeepsTheRank) {
  const Instance instance = triangle(no_limit);
  // Removing the lightest edge adds 4, and raising the second then adds 2.
  const Interdiction too_far = interdict_connected(instance, Goal::increase(7), Claims({{9}}));
  EXPECT_EQ(too_far.status, Status::infeasible);
  EXPECT_EQ(too_far.reachable, Rational(6));
  EXPECT_EQ(interdict_connected(instance, Goal::most(), Claims({{0, 1}, 10})).status,
            Status::optimal);
  EXPECT_THAT(
      [&] {
        interdict_connected(instance, Goal::budget(7), Claims({{0, 2}}));
      },
      ThrowsMessage<SolverError>(HasSubstr("lowers the rank")));
}

}  // namespace
}  // namespace matlift::test
