// What a newcomer types. It is outside the library's namespace, as a user's code is.
#include <array>
#include <sstream>

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <matlift/graphic/graphic_matroid.hpp>
#include <matlift/matlift.hpp>

namespace {

using matlift::Element;
using matlift::Rational;

matlift::GraphicMatroid triangle() {
  return {3, {{0, 1}, {1, 2}, {0, 2}}};
}

/// Elements 0 and 1 are parallel. The override spells out the span, as release 1.0 allows.
struct Own final : matlift::Matroid {
  std::size_t size() const override { return 3; }
  bool is_independent(std::span<const Element> set) const override {
    return std::ranges::count_if(set, [](Element element) { return element < 2; }) < 2;
  }
};

TEST(FirstSteps, SolvesWithTheDefaultSolver) {
  const matlift::Instance instance(std::make_shared<matlift::GraphicMatroid>(triangle()), {1, 2, 5},
                                   {3, 7, 4});
  EXPECT_EQ(solve(instance, matlift::Goal::budget(11)).increase, 3);
}

TEST(FirstSteps, TestsASetInBraces) {
  EXPECT_TRUE(triangle().is_independent({}));
  EXPECT_TRUE(triangle().is_independent({0, 1}));
  EXPECT_FALSE(triangle().is_independent({0, 1, 2}));
  EXPECT_THROW(triangle().is_independent({0, 3}), matlift::InputError);
  EXPECT_THROW(triangle().is_independent({1, 1}), matlift::InputError);
  const matlift::Matroid& own = Own();
  EXPECT_FALSE(own.is_independent({0, 1}));
  EXPECT_TRUE(own.is_independent({0, 2}));
}

TEST(FirstSteps, StillTakesEveryKindOfSpan) {
  const matlift::Matroid& own = Own();
  const std::array<Element, 3> all{0, 1, 2};
  EXPECT_FALSE(own.is_independent(all));
  EXPECT_FALSE(own.is_independent({all.data(), 2}));
  EXPECT_TRUE(own.is_independent({all.begin() + 1, all.end()}));
  EXPECT_TRUE(own.is_independent(std::span(all).subspan(1)));
  EXPECT_TRUE(own.is_independent(matlift::Elements{0, 2}));
}

TEST(FirstSteps, PrintsWithStreamsAndWithFmt) {
  const matlift::Wide raise = -(matlift::Wide{1} << 70);
  const std::string expected = "feasible -1180591620717411303424 2/3";
  std::ostringstream stream;
  stream << matlift::Status::feasible << ' ' << raise << ' ' << Rational(4, 6);
  EXPECT_EQ(stream.str(), expected);
  EXPECT_EQ(fmt::format("{} {} {}", matlift::Status::feasible, raise, Rational(4, 6)), expected);
  EXPECT_EQ(fmt::format("{:>5}", Rational(1, 2)), "  1/2");
}

}  // namespace
