#include <gtest/gtest.h>

#include <matlift/graphic/graphic_matroid.hpp>

#include "solvers/rounding.hpp"

namespace matlift {
namespace {

TEST(CostUnit, IgnoresElementsThatCannotRise) {
  const auto path =
      std::make_shared<GraphicMatroid>(3, std::vector<GraphicMatroid::Edge>{{0, 1}, {1, 2}});
  EXPECT_EQ(cost_unit(Instance(path, {0, 0}, {6, 4})), 2);
  EXPECT_EQ(cost_unit(Instance(path, {0, 0}, {6, 4}, {1, 0})), 6);
  EXPECT_EQ(cost_unit(Instance(path, {0, 0}, {0, 0})), 1);
}

}  // namespace
}  // namespace matlift
