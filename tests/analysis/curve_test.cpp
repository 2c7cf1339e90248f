#include <map>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <matlift/analysis/critical.hpp>
#include <matlift/analysis/curve.hpp>
#include <matlift/analysis/solve.hpp>
#include <matlift/solvers/sweep.hpp>

#include "analysis/price/terms.hpp"
#include "analysis/window.hpp"
#include "matroid/wrappers.hpp"
#include "support/brute_force.hpp"
#include "support/seeded.hpp"
#include "support/stop_after.hpp"

namespace matlift {
namespace {

using test::Random;
using End = Curve::End;

/// A graph of up to 40 edges with no, some or all limits; every fifth one only as an oracle.
Instance seeded_instance(std::uint64_t seed) {
  Random random(seed);
  const std::size_t nodes = 2 + random.below(12);
  std::shared_ptr<const Matroid> matroid =
      test::random_graph(random, nodes, random.below(3 * nodes));
  if (seed % 5 == 0) matroid = oracle_only(matroid);
  return test::random_instance(random, matroid,
                               {.least_weight = -5,
                                .most_weight = random.percent(30) ? -4 : 20,
                                .least_cost = random.between(0, 1),
                                .most_cost = random.percent(15) ? 1'000'000'000'000 : 9,
                                .most_limit = 15,
                                .percent_limited = 50 * random.below(3)});
}

Instance instance_with_many_corners(std::uint64_t seed) {
  Random random(seed);
  return test::random_instance(random, test::random_graph(random, 60, 150),
                               {1, 100, 1, 50, 60, seed % 2 == 0 ? 100U : 85U});
}

Result solved(const Instance& instance, const Rational& budget) {
  return solve(instance, Goal::budget(budget).continuously(), SweepSolver());
}

Rational price_between(const Curve::Point& left, const Curve::Point& right) {
  return (right.cost - left.cost) / (right.increase - left.increase);
}

/// Reads the increase off the straight lines between the points.
Rational read_off(const Curve& curve, const Rational& cost) {
  const auto next = std::ranges::upper_bound(curve.points, cost, {}, &Curve::Point::cost);
  const Curve::Point& last = *(next - 1);
  if (next == curve.points.end() && !curve.final_price) return last.increase;
  const Rational price =
      next == curve.points.end() ? *curve.final_price : price_between(last, *next);
  return last.increase + (cost - last.cost) / price;
}

Instance triangle(std::vector<std::int64_t> costs, std::vector<std::int64_t> limits) {
  const std::vector<GraphicMatroid::Edge> edges{{0, 1}, {1, 2}, {2, 0}};
  return {
      std::make_shared<GraphicMatroid>(3, edges), {0, 1, 3}, std::move(costs), std::move(limits)};
}

TEST(Curve, OfATriangleIsAsWorkedOutByHand) {
  // The first edge rises to 3 at price 1, the second at price 2, then all three at 7/2 or the two
  // cheapest at 3.
  const Curve found = curve(triangle({1, 2, 4}, {}));
  std::vector<std::pair<Rational, Rational>> points;
  for (const auto& point : found.points) points.emplace_back(point.cost, point.increase);
  EXPECT_EQ(points, (decltype(points){{0, 0}, {3, 3}, {7, 5}}));
  EXPECT_EQ(found.end, End::ray);
  EXPECT_EQ(found.final_price, Rational(3));
}

TEST(Curve, AgreesWithSolveAtCornersAtMidpointsAndBeyond) {
  std::map<End, int> ends;
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    SCOPED_TRACE(seed);
    const Instance instance = seeded_instance(seed);
    const Curve found = curve(instance);
    ++ends[found.end];
    ASSERT_TRUE(found.is_complete());
    if (found.end == End::unbounded) {
      ASSERT_EQ(solved(instance, 0).status, Status::unbounded);
      ASSERT_FALSE(found.free_elements.empty());
      for (const Element element : found.free_elements) ASSERT_EQ(instance.costs()[element], 0);
      continue;
    }
    ASSERT_EQ(found.points.front().cost, 0);
    std::optional<Rational> price = 0;
    for (std::size_t index = 0; index < found.points.size(); ++index) {
      const Curve::Point& point = found.points[index];
      const bool is_last = index + 1 == found.points.size();
      const Result result = solved(instance, point.cost);
      ASSERT_EQ(result.increase, point.increase);
      const auto next = is_last ? found.final_price : price_between(point, found.points[index + 1]);
      ASSERT_EQ(result.price, next);
      ASSERT_TRUE(!next || *next > *price) << "not a corner";
      price = next;
      const Rational between =
          is_last ? point.cost * 2 + 1'000'001 : (point.cost + found.points[index + 1].cost) / 2;
      ASSERT_EQ(solved(instance, between).increase, read_off(found, between));
    }
  }
  for (const End end : {End::flat, End::ray, End::unbounded}) EXPECT_GE(ends[end], 10);
}

TEST(Curve, AgreesWithBruteForce) {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    Random random(seed);
    const Instance instance = test::random_instance(random, test::random_graph(random, 4, 7));
    const Curve found = curve(instance);
    const Rational budget(random.between(0, 50), 2);
    const auto optimum = test::brute_force_optimum(instance, Goal::budget(budget).continuously());
    ASSERT_EQ(optimum, found.points.empty() ? std::nullopt : std::optional(read_off(found, budget)))
        << seed;
  }
}

TEST(Curve, WithABudgetIsTheStartOfTheWholeCurve) {
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    SCOPED_TRACE(seed);
    const Instance instance = seeded_instance(seed);
    const Curve whole = curve(instance);
    if (whole.points.empty()) continue;
    Random random(seed);
    const Rational budget =
        whole.points[random.below(whole.points.size())].cost + Rational(random.between(0, 2), 3);
    const Curve start = curve(instance, {.budget = budget});
    std::vector<Rational> costs;
    for (const auto& point : whole.points) {
      if (point.cost <= budget) costs.push_back(point.cost);
    }
    const bool is_capped = whole.end == End::flat && budget >= whole.points.back().cost;
    if (!is_capped && costs.back() != budget) costs.push_back(budget);
    ASSERT_EQ(start.end, is_capped ? End::flat : End::budget);
    ASSERT_EQ(start.final_price, solved(instance, budget).price);
    ASSERT_EQ(start.points.size(), costs.size());
    for (std::size_t index = 0; index < costs.size(); ++index) {
      ASSERT_EQ(start.points[index].cost, costs[index]);
      ASSERT_EQ(start.points[index].increase, read_off(whole, costs[index]));
    }
  }
}

/// Every point must be a corner, and every corner within the stated error of its stretch.
void expect_within_error(const Curve& coarse, const Curve& whole) {
  for (const auto& point : coarse.points) {
    EXPECT_TRUE(std::ranges::binary_search(whole.points, point.cost, {}, &Curve::Point::cost));
    EXPECT_EQ(point.increase, read_off(whole, point.cost));
  }
  for (const auto& corner : whole.points) {
    const auto next = std::ranges::upper_bound(coarse.points, corner.cost, {}, &Curve::Point::cost);
    if (next == coarse.points.end()) break;
    EXPECT_LE(corner.increase - read_off(coarse, corner.cost), (next - 1)->error);
  }
}

TEST(Curve, WithALastPriceEndsAtTheCornerThatItBuys) {
  for (std::uint64_t seed = 0; seed < 6; ++seed) {
    const Instance instance = instance_with_many_corners(2 * seed);
    const Curve whole = curve(instance, {.points = 100'000});
    const std::size_t count = whole.points.size() * (seed + 1) / 8;
    const Rational price = price_between(whole.points[count - 2], whole.points[count - 1]);
    const Curve start = curve(instance, {.points = 100'000, .last_price = price});
    ASSERT_EQ(start.end, End::budget);
    ASSERT_EQ(start.points.size(), count) << seed;
    for (const Curve::Point& point : start.points)
      ASSERT_EQ(point.increase, read_off(whole, point.cost)) << seed;
  }
}

TEST(Curve, WithFewPointsStatesAnErrorThatHoldsAndShrinks) {
  for (std::uint64_t seed = 0; seed < 8; ++seed) {
    SCOPED_TRACE(seed);
    const Instance instance = instance_with_many_corners(seed);
    const Curve whole = curve(instance, {.points = 100'000});
    const std::size_t corners = whole.points.size();
    EXPECT_TRUE(curve(instance, {.points = corners}).is_complete());
    for (const std::size_t count : {std::size_t{2}, corners / 4 + 2, corners - 1}) {
      if (count < 2 || count >= corners) continue;
      const Curve coarse = curve(instance, {.points = count});
      EXPECT_EQ(coarse.points.size(), count);
      EXPECT_FALSE(coarse.is_complete());
      EXPECT_EQ(coarse.points.back().cost, whole.points.back().cost);
      EXPECT_EQ(coarse.final_price, whole.final_price);
      expect_within_error(coarse, whole);
    }
  }
  const Instance instance = instance_with_many_corners(0);
  EXPECT_LT(curve(instance, {.points = 32}).largest_error() * 8,
            curve(instance, {.points = 8}).largest_error());
}

TEST(Curve, KeepsWhatItHasWhenStopped) {
  const Instance instance = instance_with_many_corners(0);
  const Curve whole = curve(instance, {.points = 100'000});
  for (const std::uint64_t sweeps : {0U, 1U, 5U, 30U}) {
    auto observer = test::StopAfter::reports(sweeps);
    const Curve partial = curve(instance, {}, observer);
    EXPECT_TRUE(partial.stopped);
    EXPECT_FALSE(partial.is_complete());
    EXPECT_EQ(partial.end, sweeps < 30 ? End::unknown : End::flat);
    expect_within_error(partial, whole);
  }
}

TEST(Curve, RefusesSenselessOptions) {
  EXPECT_THROW(curve(triangle({1, 1, 1}, {}), {.points = 1}), InputError);
  EXPECT_THROW(curve(triangle({1, 1, 1}, {}), {.budget = -1}), InputError);
}

/// What one sweep of the whole instance raises, ascending.
Elements raised_at(const Instance& instance, const Rational& price) {
  const Window window(instance);
  Observer silent;
  const Corner corner = window.sweep(to_price(price), silent);
  Elements raised;
  for (std::size_t index = 0; index < corner.levels.size(); ++index) {
    const Event& event = window.events()[index];
    if (corner.levels[index] != event.level) raised.push_back(window.origin(event.element));
  }
  std::ranges::sort(raised);
  return raised;
}

TEST(Critical, GivesThePriceAtWhichASweepStartsToRaiseEachElement) {
  std::size_t groups = 0;
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    SCOPED_TRACE(seed);
    const Instance instance = seeded_instance(seed);
    const Critical ranking = critical(instance);
    groups += ranking.groups.size();
    Elements raised;
    for (const Critical::Group& group : ranking.groups) {
      // Prices have denominators of at most 13, so none lies this close to another.
      if (group.price > 0) {
        ASSERT_EQ(raised_at(instance, group.price - Rational(1, 1000)), raised);
        ASSERT_EQ(solved(instance, group.budget).price, group.price);
      }
      if (group.budget > 0) {
        ASSERT_LT(solved(instance, group.budget - Rational(1, 2)).price, group.price);
      }
      raised.insert(raised.end(), group.elements.begin(), group.elements.end());
      std::ranges::sort(raised);
      ASSERT_EQ(raised_at(instance, group.price), raised);
    }
    const Curve whole = curve(instance);
    ASSERT_EQ(ranking.final_price, whole.end == End::unbounded ? Rational(0) : whole.final_price);
    ASSERT_EQ(raised_at(instance, ranking.final_price.value_or(largest_number)), raised);
  }
  EXPECT_GT(groups, 1000U);
}

TEST(Critical, RanksParallelElementsAsWholeSweepsDo) {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    // Bundles are found from the shores, or without them at a rank of 1.
    std::shared_ptr<const Matroid> matroid = test::random_graph(random, 2 + seed % 3, 60);
    if (seed % 6 == 0) matroid = oracle_only(matroid);
    const std::int64_t most_cost = seed % 5 == 0 ? largest_number / 4 : 9;
    const Instance instance =
        test::random_instance(random, matroid, {0, 40, 1, most_cost, 60, 10 * random.below(3)});
    Elements raised;
    for (const Critical::Group& group : critical(instance).groups) {
      ASSERT_EQ(raised_at(instance, group.price - Rational(1, 1000)), raised);
      ASSERT_EQ(solved(instance, group.budget).price, group.price);
      raised.insert(raised.end(), group.elements.begin(), group.elements.end());
      std::ranges::sort(raised);
      ASSERT_EQ(raised_at(instance, group.price), raised);
    }
    ASSERT_EQ(raised_at(instance, curve(instance).final_price.value_or(Wide{1} << 70)), raised);
  }
}

// In a dense graph a giant set rises a level at a time. The curve splits at plain chords.
TEST(Critical, AgreesWithTheCurveOnDenseGraphsWithAnyThreads) {
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Instance instance = test::random_instance(random, test::random_graph(random, 25, 120),
                                                    {1, 30, 3, 9, 30, 25 * random.below(3)});
    Elements raised;
    const Curve whole = curve(instance, {.points = 100'000});
    const auto threads = static_cast<unsigned>(1 + seed % 3);
    const Critical ranking = critical(instance, detail::no_observer, threads);
    for (const Critical::Group& group : ranking.groups) {
      const auto corner = std::ranges::find(whole.points, group.budget, &Curve::Point::cost);
      ASSERT_NE(corner, whole.points.end());
      ASSERT_EQ(group.price, corner + 1 == whole.points.end() ? whole.final_price
                                                              : price_between(*corner, corner[1]));
      ASSERT_EQ(raised_at(instance, group.price - Rational(1, 1000)), raised);
      raised.insert(raised.end(), group.elements.begin(), group.elements.end());
      std::ranges::sort(raised);
      ASSERT_EQ(raised_at(instance, group.price), raised);
    }
    ASSERT_EQ(raised_at(instance, ranking.final_price.value_or(largest_number)), raised);
  }
}

TEST(Critical, GivesNoPriceToAnElementThatOnlyPaysBeyondTheRay) {
  const Critical ranking = critical(triangle({1, 2, 4}, {}));
  ASSERT_EQ(ranking.groups.size(), 2U);
  EXPECT_THAT(ranking.groups[0], testing::FieldsAre(1, 0, Elements{0}));
  EXPECT_THAT(ranking.groups[1], testing::FieldsAre(2, 3, Elements{1}));
}

TEST(Critical, HasTheCheapestGroupsWhenStopped) {
  const Instance instance = instance_with_many_corners(0);
  const Critical whole = critical(instance);
  for (const unsigned threads : {1U, 3U}) {
    auto observer = test::StopAfter::reports(threads == 1 ? 25 : 5);
    const Critical partial = critical(instance, observer, threads);
    EXPECT_TRUE(partial.stopped);
    EXPECT_TRUE(threads > 1 || !partial.groups.empty());
    ASSERT_LT(partial.groups.size(), whole.groups.size());
    for (std::size_t index = 0; index < partial.groups.size(); ++index) {
      EXPECT_EQ(partial.groups[index].elements, whole.groups[index].elements);
    }
  }
}

}  // namespace
}  // namespace matlift
