#include <algorithm>

#include <gtest/gtest.h>

#include <matlift/core/detail/radix_sort.hpp>

#include "support/seeded.hpp"

namespace matlift {
namespace {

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

}  // namespace
}  // namespace matlift
