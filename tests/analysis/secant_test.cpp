#include "analysis/price/secant.hpp"

#include <gtest/gtest.h>

namespace matlift {
namespace {

/// Just above the middle of the prices from 1 to 2, for a set of great rank.
const Rational middle_chord(1'500'001, 1'000'000);

TEST(Secant, MovesAFarChordToJustPastTheGoal) {
  const Rational low = Secant().nearest_to(middle_chord, 1, 2, {1, 10});
  EXPECT_GT(low, Rational(11, 10));
  EXPECT_LT(low, Rational(23, 20));
  const Rational high = Secant().nearest_to(middle_chord, 1, 2, {9, 10});
  EXPECT_LT(high, Rational(19, 10));
  EXPECT_GT(high, Rational(37, 20));
}

TEST(Secant, KeepsAChordNearTheGoalOrOfASmallSet) {
  EXPECT_EQ(Secant().nearest_to(middle_chord, 1, 2, {12, 25}), middle_chord);
  EXPECT_EQ(Secant().nearest_to({3, 2}, 1, 2, {1, 10}), Rational(3, 2));
}

TEST(Secant, StaysBetweenTheCorners) {
  EXPECT_GT(Secant().nearest_to(middle_chord, 1, 2, 0), 1);
  EXPECT_LT(Secant().nearest_to(middle_chord, 1, 2, {999'999'999, 1'000'000'000}), 2);
}

TEST(Secant, ComesNearerOnAStraightCurveAndGivesWayAtAJump) {
  const auto price_after = [](bool is_straight) {
    Secant secant;
    const Rational first = secant.nearest_to(middle_chord, 1, 2, {1, 10});
    secant.learn(is_straight ? first - 1 : 1);
    return secant.nearest_to(middle_chord, 1, 2, {1, 10});
  };
  EXPECT_LT(price_after(true), Secant().nearest_to(middle_chord, 1, 2, {1, 10}));
  EXPECT_EQ(price_after(false), middle_chord);
}

TEST(Secant, DoesNotCreepUpOnAJumpNearTheLowEnd) {
  const Rational jump(1'020'001, 1'000'000);
  const auto total_at = [](const Rational& price) { return price + 99; };  // And 0 below the jump.
  const Rational goal = 97;
  Secant secant;
  int tries = 0;
  for (Rational high = 2; high != jump && tries < 20; ++tries) {
    const Rational price = secant.nearest_to(jump, 1, high, goal / total_at(high));
    secant.learn(total_at(price) / total_at(high));
    high = price;
  }
  EXPECT_LE(tries, 6);
}

}  // namespace
}  // namespace matlift
