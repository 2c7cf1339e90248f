#include <algorithm>
#include <cmath>

#include <gtest/gtest.h>

#include <matlift/core/detail/checked.hpp>
#include <matlift/core/detail/radix_sort.hpp>

#include "core/instance_view.hpp"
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

TEST(RadixSort, IsStableForKeysOfEveryWidth) {
  for (unsigned bits = 1; bits < 63; bits += 3) {
    test::Random random(bits);
    std::vector<std::pair<std::int64_t, int>> items;
    const std::int64_t reach = std::int64_t{1} << bits;
    items.reserve(500);
    for (int i = 0; i < 500; ++i) items.emplace_back(random.between(-reach, reach), i);
    auto expected = items;
    std::ranges::sort(expected);
    radix_sort(items, [](const auto& item) { return item.first; });
    ASSERT_EQ(items, expected) << bits;
  }
}

TEST(Instance, BlamesTheRowOfABadNumber) {
  test::Random random(1);
  const auto graph = test::random_graph(random, 3, 2);
  using Numbers = std::vector<std::int64_t>;
  const auto blamed = [&](const Numbers& weights, const Numbers& costs, const Numbers& limits) {
    try {
      return std::to_string(Instance(graph, weights, costs, limits).size()) + " elements";
    } catch (const InputError& error) {
      return error.row() ? "row " + std::to_string(*error.row()) : "no row";
    }
  };
  EXPECT_EQ(blamed({-largest_number, 0}, {0, largest_number}, {0, no_limit}), "2 elements");
  EXPECT_EQ(blamed({0, largest_number + 1}, {1, 1}, {}), "row 1");
  EXPECT_EQ(blamed({0, 0}, {-1, 1}, {}), "row 0");
  EXPECT_EQ(blamed({0, 0}, {1, 1}, {1, -1}), "row 1");
  EXPECT_EQ(blamed({0, 0}, {1}, {}), "no row");
}

TEST(Instance, ThatBorrowsItsNumbersHasCopiesThatOwnThem) {
  test::Random random(1);
  std::vector<std::int64_t> numbers{1, 2};
  const auto view = InstanceView::of(test::random_graph(random, 3, 2), numbers, numbers, numbers);
  const std::vector<Instance> copies(1, view);
  numbers[0] = 7;
  EXPECT_EQ(view.costs()[0], 7);
  EXPECT_EQ(copies[0].costs()[0], 1);
}

}  // namespace
}  // namespace matlift
