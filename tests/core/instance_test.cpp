#include <gtest/gtest.h>

#include "support/seeded.hpp"

namespace matlift {
namespace {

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
  const auto view = Instance::view(test::random_graph(random, 3, 2), numbers, numbers, numbers);
  const std::vector<Instance> copies(1, view);
  numbers[0] = 7;
  EXPECT_EQ(view.costs()[0], 7);
  EXPECT_EQ(copies[0].costs()[0], 1);
}

}  // namespace
}  // namespace matlift
