#include "core/number_text.hpp"

#include <string>

#include <gtest/gtest.h>

#include "support/seeded.hpp"

namespace matlift {
namespace {

TEST(Decimal, IsWithinHalfItsLastDigitForTermsOfEveryWidth) {
  test::Random random(1);
  const auto term = [&] { return Wide{random.between(1, 1'000'000)} << random.below(50); };
  for (int round = 0; round < 2000; ++round) {
    const Rational value(round % 2 == 0 ? term() : -term(), term());
    const Rational error = parse_number(decimal(value)) / value - 1;
    ASSERT_LE(std::max(error, -error), power_of_ten(-16) / 2) << value;
    ASSERT_EQ(parse_number(lossless(value)), value);
  }
  EXPECT_EQ(decimal({-2, 3}), "-0.66666666666666667");
  EXPECT_EQ(decimal({1, 1280}), "0.00078125");
}

TEST(NumberText, WritesNumbersThatNoDoubleHolds) {
  for (const std::size_t places : {19U, 38U, 39U, 324U, 4000U}) {
    const Rational tiny = power_of_ten(-static_cast<int>(places));
    const std::string zeros = "0." + std::string(places - 1, '0');
    EXPECT_EQ(lossless(5 * tiny), zeros + "5");
    EXPECT_EQ(lossless(tiny / 8), zeros + "0125");
    EXPECT_EQ(lossless(tiny / 3), "1/3" + std::string(places, '0'));
    EXPECT_EQ(readable(tiny), zeros + "1");
    EXPECT_EQ(readable(tiny / 3), zeros + "0333333");
    EXPECT_EQ(readable(tiny * 4 / 3), zeros + "133333");
  }
}

}  // namespace
}  // namespace matlift
