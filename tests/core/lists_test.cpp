#include <gmock/gmock.h>

#include <matlift/core/detail/lists.hpp>

namespace matlift {
namespace {

using testing::ElementsAre;

TEST(Lists, KeepTheirOrder) {
  const Elements list{4, 1, 3};
  const auto is_odd = [](Element number) { return number % 2 == 1; };
  EXPECT_THAT(numbers_where(5, is_odd), ElementsAre(1, 3));
  EXPECT_THAT(complement(list, 6), ElementsAre(0, 2, 5));
  EXPECT_THAT(picked(list, Elements{2, 0, 2}), ElementsAre(3, 4, 3));
  EXPECT_THAT(joined(list, numbers_below(2)), ElementsAre(4, 1, 3, 0, 1));
  EXPECT_THAT(joined({}, {}), ElementsAre());
}

// The greedy of several matroids is a filter whose test adds the element.
TEST(Lists, AskOnceForEachItemInTurn) {
  const Elements list{4, 1, 3};
  Element sum = 0;
  EXPECT_THAT(filtered(list, [&](Element it) { return (sum += it) != 5; }), ElementsAre(4, 3));
  EXPECT_THAT(mapped(list, [&](Element it) { return sum -= it; }), ElementsAre(4, 3, 0));
}

TEST(Renumbering, GoesByFirstSight) {
  Renumbering number(9);
  EXPECT_THAT(mapped(Elements{8, 2, 8, 0}, [&](Element it) { return number(it); }),
              ElementsAre(0, 1, 0, 2));
  EXPECT_THAT(number.originals(), ElementsAre(8, 2, 0));
}

}  // namespace
}  // namespace matlift
