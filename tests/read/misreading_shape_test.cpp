#include <string>

#include <gtest/gtest.h>

#include "reading.hpp"

namespace matlift::test {
namespace {

TEST(Misreading, SkipsARowOfCounts) {
  expect_elements({
      {"3 2\na b 4\nb c 6\n", two},
      {"3\n2\na b 4\nb c 6\n", two},
      {"3 2\na,b,4\nb,c,6\n", two},
      {"3,2,\na,b,4\nb,c,6\n", two},
      {"3\n2\n0 1 3\n1 2 2\n", "0-1 3; 1-2 2"},
      {"3 3\n0 1\n1 2\n0 2\n", "0-1 1; 1-2 1; 0-2 1"},
      {"3 3 3\n1 2 7\n2 3 8\n1 3 9\n", "1-2 7; 2-3 8; 1-3 9"},
  });
  expect_mentions(notes("3 2\na b 4\nb c 6\n"), {"line 1 skipped", "count"});
  expect_settled(
      {{"4 3\n1 2\n2 3\n1 4\n", "only count", "no-header", "", "4-3 1; 1-2 1; 2-3 1; 1-4 1"},
       {"1\na b 4\nb c 6\n", "saved in full", "no-header", "", two}});
  expect_refusals({{"1 2\n2 3 6\n3 4 5\n", ", line 1", "2 cells"}});
  EXPECT_EQ(elements("3,1,\n1,2,7\n", flags_with({{"columns", "u,v,limit"}})), "3-1 1; 1-2 1 l7");
  EXPECT_EQ(warnings("1 3\n1 2\n2 3\n3 4\n"), "");
}

TEST(Misreading, KnowsASquareMatrix) {
  expect_refusals({{"0,1,2,3\n4,0,5,6\n7,8,0,9\n1,2,3,0\n", ": ", "matrix"},
                   {"1,.2,.3,.4\n.2,1,.5,.6\n.3,.5,1,.7\n.4,.6,.7,1\n", ": ", "matrix"}});
  expect_settled({{"0,1,4\n2,0,5\n1,2,0\n", "matrix", "no-header", "", "0-1 4; 2-0 5; 1-2 0"}});
  EXPECT_EQ(warnings("1,2,3\n2,3,4\n3,4,5\n"), "");
}

TEST(Misreading, RefusesShapesThatAreNoEdgeList) {
  expect_refusals({
      {"0,5,7\n0,0,6\n0,0,0\n", ": ", "matrix"},
      {"0,1,2\n0,5,7\n5,0,6\n7,6,0\n", ": ", "matrix"},
      {"[[0,5,7],[5,0,6],[7,6,0]]", ": ", "matrix"},
      {"(1, 2)\n(2, 3)\n", ", line 1", "brackets"},
      {"\"a,b,5\"\n\"b,c,6\"\n", ", line 1", "one cell"},
      {"1,a,b,5\n2,b,c,6\n", ", line 1", "--columns"},
      {"u,v,weight,cost,limit\na,b,463,5,10\nb,c,1,204,5,\n", ", line 3", "6 cells"},
  });
  expect_elements({{"u,v,weight\na,b,4,\nb,c,6\n", two}, {"u,v,limit\na,b,2,\n", "a-b 1 l2"}});
}

TEST(Misreading, RefusesARowThatMayBeAHeader) {
  expect_settled({
      {"parent,child\na,b\nb,c\n", "--header", "no-header", "", "parent-child 1; a-b 1; b-c 1"},
      {"Von,Nach\nBerlin,Bonn\n", "'Von' and 'Nach'", "no-header", "", "Von-Nach 1; Berlin-Bonn 1"},
      {"Von Nach\nA B\nC D\n", "--header", "no-header", "", "Von-Nach 1; A-B 1; C-D 1"},
      {R"([["Von","Nach"],[1,2]])", "columns", "format", "json", "Von-Nach 1; 1-2 1"},
      {"0,1,2\na,b,5\nb,c,6\n", "'0' and '1'", "no-header", "", "0-1 2; a-b 5; b-c 6"},
      {"a,b\nsource,target\nt,a\n", "line 2", "no-header", "", "a-b 1; source-target 1; t-a 1"},
      {R"([["source","target"],["a","b"],["b","c"]])", "columns", "format", "json",
       "source-target 1; a-b 1; b-c 1"},
  });
  expect_elements(
      {{"a,b\nb,c\nc,a\n", "a-b 1; b-c 1; c-a 1"}, {"a,b\nc,d\ne,f\n", "a-b 1; c-d 1; e-f 1"}});
  expect_elements({{"n1,n2\nn3,n4\n", "n1-n2 1; n3-n4 1"},
                   {"0 1\n20 30\n", "0-1 1; 20-30 1"},
                   {"Berlin,Bonn\n", "Berlin-Bonn 1"},
                   {"Berlin,Bonn,4\nUlm,Trier,5\n", "Berlin-Bonn 4; Ulm-Trier 5"}});
  expect_refusals({{"Von,Nach\n1,2\n", ": ", "the columns are 'Von' and 'Nach'"}});
}

TEST(Misreading, RefusesColumnsThatMayHaveOtherRoles) {
  constexpr std::string_view counted = "7 1 2 4\n8 1 3 4\n9 2 3 4\n10 2 4 4\n11 3 4 4\n12 4 5 4\n";
  expect_settled({
      {counted, "only count the rows", "columns", "id,source,target,weight",
       "1-2 4; 1-3 4; 2-3 4; 2-4 4; 3-4 4; 4-5 4"},
      {"0 1 2\n1 1 3\n2 2 3\n3 2 4\n4 3 4\n5 4 5\n", "only count the rows", "columns",
       "source,target,weight", "0-1 2; 1-1 3; 2-2 3; 3-2 4; 4-3 4; 5-4 5"},
      {"e1 1 2 4\ne2 1 3 4\ne3 2 3 4\ne4 2 4 4\n", "only count the rows", "columns",
       "id,source,target,weight", "1-2 4; 1-3 4; 2-3 4; 2-4 4"},
      {"a,b,4,2,1,7\n", "more columns", "columns", "source,target,weight,cost,limit",
       "a-b 4 c2 l1"},
  });
  expect_refusals({{counted, ": ", "--columns"}}, flags_with({{"no-header", "yes"}}));
  EXPECT_EQ(elements("1 2 9\n2 3 9\n3 4 9\n4 5 9\n5 6 9\n6 1 9\n"),
            "1-2 9; 2-3 9; 3-4 9; 4-5 9; 5-6 9; 6-1 9");
}

}  // namespace
}  // namespace matlift::test
