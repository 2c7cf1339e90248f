#include "core/number_text.hpp"

#include <string>

#include <gtest/gtest.h>

namespace matlift {
namespace {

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
