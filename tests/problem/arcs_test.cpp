#include <string>
#include <vector>

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "read/reading.hpp"

namespace matlift::test {
namespace {

TEST(Arcs, PairOffWithAnEqualReverseFirstAndThenByTheLighter) {
  const Flags flags = flags_with({{"merge-arcs", "yes"}});
  constexpr std::string_view text = "a,b,3\na,b,4\nb,c,7\nb,a,4.0000001\nc,b,6\n";
  EXPECT_EQ(elements(text, flags), "a-b 3; a-b 4; c-b 6");
  const Roles problem = problem_of(text, flags);
  EXPECT_EQ(problem.rows, (std::vector<std::uint32_t>{0, 1, 4}));
  EXPECT_EQ(problem.elements, (std::vector<std::uint32_t>{0, 1, 2, 1, 2}));
  EXPECT_EQ(problem.matroid_table.line(2), 5);
  expect_mentions(notes(text, flags), {"2 two-way links", "1 by the lighter", "1 lone arc"});
  expect_elements({{"a,b,5,1,9\nb,a,4,2,0\n", "b-a 4 c2 l0"},
                   {"a,b,4,2\nb,a,4,1\n", "b-a 4"},
                   {"a,b,1\nb,a,2\nb,a,3\na,b,4\n", "a-b 1; b-a 3"},
                   {"a,a,1\na,a,1\na,a,1\n", "a-a 1; a-a 1"}},
                  flags);
}

TEST(Arcs, PairOffOnlyIfEqualOrNotAtAllOnRequest) {
  constexpr std::string_view text = "p sp 3 4\na 1 2 4\na 2 1 4\na 2 3 7\na 3 2 6\n";
  EXPECT_EQ(elements(text), "1-2 4; 3-2 6");
  EXPECT_EQ(warnings(text), "");
  const Flags equal = flags_with({{"merge-arcs", "equal"}});
  EXPECT_EQ(elements(text, equal), "1-2 4; 2-3 7; 3-2 6");
  EXPECT_EQ(elements("a,b,4,1,1\nb,a,4,2,1\nb,a,4,1,\n", equal), "a-b 4 l1; b-a 4 c2 l1; b-a 4");
  EXPECT_EQ(elements(text, flags_with({{"no-merge-arcs", "yes"}})), "1-2 4; 2-1 4; 2-3 7; 3-2 6");
  EXPECT_THROW(flags_with({{"merge-arcs", "yes"}, {"no-merge-arcs", "yes"}}), InputError);
  EXPECT_THROW(flags_with({{"merge-arcs", "unequal"}}), InputError);
}

TEST(Arcs, OfACutAreThoseOfEveryOtherQuestion) {
  Flags flags;
  flags.options.question = "strength";
  EXPECT_EQ(elements("digraph { a -> b [length=2, cost=3]; b -> a [length=1, cost=5] }", flags),
            "b-a 0 c5 l1");
}

/// The elements of a path whose first links are listed backwards too, and its last ones twice.
std::size_t count_path(int links, int both_ways, int twice = 0) {
  std::string text = "u,v,weight\n";
  for (int i = 0; i < links; ++i) {
    text += fmt::format("{},{},4\n", i, i + 1);
    if (i < both_ways) text += fmt::format("{},{},5\n", i + 1, i);
    if (i >= links - twice) text += fmt::format("{},{},5\n", i, i + 1);
  }
  return problem_of(text).weights.size();
}

TEST(Arcs, AreTheRowsOfATableThatListsManyLinksBothWays) {
  EXPECT_EQ(count_path(4, 4), 4);
  EXPECT_EQ(elements("a,b,4\nb,a,4\nb,c,6\nc,b,6\nc,d,1\nd,c,1\n"), "a-b 4; b-c 6; c-d 1");
  EXPECT_EQ(count_path(9, 6), 9);
  EXPECT_EQ(count_path(20'000, 2'000), 20'000);
  EXPECT_EQ(count_path(3, 3), 6);
  EXPECT_EQ(count_path(9, 3), 12);
  EXPECT_EQ(count_path(1'000, 20), 1'020);
  EXPECT_EQ(count_path(100, 40, 40), 180);
  expect_mentions(notes("a,b\nb,a\nb,c\n"), {"parallel edges"});
}

TEST(Arcs, AreNotLookedForWhereAFileDeclaresEdges) {
  const std::string links =
      R"("links": [["a","b"],["b","a"],["b","c"],["c","b"],["a","c"],["c","a"]]})";
  EXPECT_EQ(problem_of("{" + links).weights.size(), 3);
  EXPECT_EQ(problem_of(R"({"directed": false, )" + links).weights.size(), 6);
  EXPECT_EQ(problem_of("graph { a -- b -- c -- a -- c -- b -- a }").weights.size(), 6);
}

}  // namespace
}  // namespace matlift::test
