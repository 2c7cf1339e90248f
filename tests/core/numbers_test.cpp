#include <cmath>

#include <gtest/gtest.h>

#include <matlift/core/detail/checked.hpp>

#include "support/seeded.hpp"

namespace matlift {
namespace {

Rational number(std::string_view text) {
  return Rational::parse(text).value();
}

TEST(Rational, ReadsWholeNumbersFractionsAndDecimals) {
  EXPECT_EQ(number("+12"), 12);
  EXPECT_EQ(number("-6/8"), Rational(-3, 4));
  EXPECT_EQ(number("010.250"), Rational(41, 4));
  EXPECT_EQ(number(".5E-1"), Rational(1, 20));
  EXPECT_EQ(number("1e40").to_string(), "1" + std::string(40, '0'));
  for (const char* bad :
       {"", "-", ".", "1/0", "1/", "/2", "1e", "1.5/2", "nan", "1 ", "0x1", "1e4001"}) {
    EXPECT_EQ(Rational::parse(bad), std::nullopt) << bad;
  }
}

TEST(Rational, RoundsTowardsTheRightSide) {
  EXPECT_EQ(Rational(-7, 2).floor(), -4);
  EXPECT_EQ(Rational(7, -2).ceil(), -3);
  EXPECT_EQ((number("-1e30") + Rational(1, 3)).floor(), number("-1e30"));
  EXPECT_EQ((number("1e30") + Rational(1, 3)).ceil(), number("1e30") + 1);
}

TEST(Rational, KeepsTheLawsOfArithmeticAcrossTheSizeOfAWord) {
  test::Random random(1);
  const auto draw = [&] {
    const auto term = [&] { return (Wide{1} << random.below(100)) + random.between(0, 2); };
    return Rational(random.percent(50) ? term() : -term(), term());
  };
  for (int round = 0; round < 1000; ++round) {
    const Rational a = draw();
    const Rational b = draw();
    ASSERT_EQ(a + b - b, a);
    ASSERT_EQ(a * b / b, a);
    ASSERT_EQ(a < b, a - b < 0);
    ASSERT_EQ(number(a.to_string()), a.numerator() / a.denominator());
    ASSERT_NEAR((a * b).to_double() / a.to_double() / b.to_double(), 1, 1e-14);
  }
}

TEST(Rational, NeverOverflowsSilently) {
  EXPECT_EQ(Rational(largest_wide).to_wide(), largest_wide);
  EXPECT_THROW((Rational(largest_wide) + 1).to_wide(), InputError);
  EXPECT_THROW(checked_add(largest_wide, 1), InputError);
  EXPECT_THROW(checked_multiply(Wide{1} << 64, Wide{1} << 63), InputError);
  EXPECT_THROW(Rational(1) / 0, std::domain_error);
}

}  // namespace
}  // namespace matlift
