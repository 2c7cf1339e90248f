#include <gtest/gtest.h>

#include <matlift/analysis/lower.hpp>

#include "support/all_lowerings.hpp"
#include "support/seeded.hpp"
#include "support/stop_after.hpp"

namespace matlift::test {
namespace {

TEST(LoweringCurve, HasPlansAsItsPointsAndNoPlanAboveItsBound) {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Instance instance = random_instance(random, random_graph(random, 5, 7), {-2, 9, 0, 9, 6});
    const bool once = seed % 2 == 0;
    const auto best = [&](const Rational& budget) {
      return *best_lowering(instance, Goal::budget(budget),
                            once ? Lowering::all_or_nothing : Lowering::steps);
    };
    CurveOptions options{.points = random.percent(50) ? 2 + random.below(3) : 200U};
    if (random.percent(50)) options.budget = random.between(0, once ? 15 : 60);
    StopAfter observer = StopAfter::polls(random.percent(20) ? random.below(6) : 1000);
    const Curve curve = lowering_curve(instance, once, options, observer);

    const std::vector<Curve::Point>& points = curve.points;
    ASSERT_TRUE(!points.empty() && points.size() <= options.points);
    EXPECT_EQ(points.front().cost, 0);
    EXPECT_EQ(points.front().increase, best(0));
    EXPECT_LE(points.back().cost, options.budget.value_or(points.back().cost));
    EXPECT_TRUE(curve.end != Curve::End::flat || points.back().increase == best(1000));
    EXPECT_TRUE(curve.is_complete() || curve.stopped || options.budget || options.points < 200);
    for (std::size_t index = 1; index < points.size(); ++index) {
      const Curve::Point& from = points[index - 1];
      const Curve::Point& to = points[index];
      ASSERT_LT(from.increase, to.increase);
      const bool is_corner = index + 1 < points.size() || curve.end == Curve::End::flat;
      EXPECT_TRUE(is_corner ? to.increase == best(to.cost) : to.increase <= best(to.cost));
      for (const Rational& share : {Rational(1, 3), Rational(3, 4), Rational(1)}) {
        EXPECT_LE(best(from.cost + share * (to.cost - from.cost)),
                  from.increase + share * (to.increase - from.increase) + from.error);
      }
    }
  }
}

}  // namespace
}  // namespace matlift::test
