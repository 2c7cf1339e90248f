#include "analysis/order_by.hpp"

#include <gtest/gtest.h>

#include "support/seeded.hpp"

namespace matlift {
namespace {

// Keys in a few far-apart clusters differ only in the bits that a word has no room for.
TEST(OrderBy, IsStableForKeysOfEveryWidth) {
  for (unsigned bits = 0; bits < 126; ++bits) {
    test::Random random(bits);
    std::vector<Wide> keys(random.below(600));
    for (Wide& key : keys) key = random.between(-3, 3) * (Wide{1} << bits) + random.between(-9, 9);
    const auto key = [&](Element element) { return keys[element]; };
    Elements expected(keys.size());
    std::iota(expected.begin(), expected.end(), Element{0});
    std::ranges::stable_sort(expected, {}, key);
    ASSERT_EQ(order_by(keys.size(), key), expected) << bits;
  }
}

// No double tells the fractions near 2^70 apart.
TEST(OrderBy, IsStableForFractions) {
  for (unsigned bits = 0; bits <= 70; bits += 10) {
    test::Random random(bits);
    std::vector<Rational> values(500);
    for (Rational& value : values)
      value =
          Rational(random.between(-2, 2) * (Wide{1} << bits)) + Rational(random.between(0, 9), 7);
    Elements expected(values.size());
    std::iota(expected.begin(), expected.end(), Element{0});
    std::ranges::stable_sort(expected, {}, [&](Element element) { return values[element]; });
    ASSERT_EQ(order_by(values), expected) << bits;
  }
}

}  // namespace
}  // namespace matlift
