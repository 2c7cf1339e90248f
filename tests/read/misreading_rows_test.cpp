#include <string>

#include <gtest/gtest.h>

#include "reading.hpp"

namespace matlift::test {
namespace {

TEST(Misreading, SkipsARepeatedHeader) {
  expect_elements({
      {"u,v,weight\na,b,4\nu,v,weight\nb,c,6\n", two},
      {"\uFEFFfrom,to,weight\na,b,4\n\uFEFFFrom,To,Weight\nb,c,6\n", two},
      {",from,to,weight\n0,a,b,4\n,from,to,weight\n0,b,c,6\n", two},
      {"from,to,weight\nstr,str,int\na,b,4\nfrom,to,weight\nstr,str,int\nb,c,6\n", two},
      {"u,v\nu,v\nv,w\nw,u\n", "u-v 1; v-w 1; w-u 1"},
  });
  expect_settled(
      {{"source,target\nfrom,to\na,b\n", "second header", "header", "", "from-to 1; a-b 1"}});
  EXPECT_EQ(elements("u,v\nsource,a\nsource,target\n"), "source-a 1; source-target 1");
  expect_mentions(notes("from,to\na,b\nfrom,to\nb,c\n"), {"line 3", "repeat of the header"});
  expect_refusals({{"u,v,weight,cost\na,b,4,1\nu,v,cost,weight\nb,c,1,6\n", ", line 3", "order"}});
}

TEST(Misreading, SkipsARowOfTypes) {
  expect_elements({
      {"from,to,weight\n<chr>,<chr>,<dbl>\na,b,4\nb,c,6\n", two},
      {"from,to,weight\nbus,bus,km\nint,int,float\n1,2,4\n", "1-2 4"},
      {"from,to\nint64,int64\n1,2\n", "1-2 1"},
      {"from,to\nstring,char\nchar,int\n", "string-char 1; char-int 1"},
  });
  expect_settled(
      {{"from,to\nbus,bus\n1,2\n2,3\n", "second header", "header", "", "bus-bus 1; 1-2 1; 2-3 1"}});
  EXPECT_EQ(elements("from,to\ndepot,yard\nyard,2\n2,3\n"), "depot-yard 1; yard-2 1; 2-3 1");
  expect_refusals({{"from,to,weight\na,b,four\nb,c,6\n", ", line 2", "'four'"}});
}

TEST(Misreading, SkipsTotalsOnlyIfAllItsNumbersAreSums) {
  Flags flags;
  flags.matroid_columns = {};
  constexpr std::string_view firm = "id,weight,cost\nAmber,10,1\nBasalt,14,2\nTotal,9,3\n";
  expect_elements(
      {{firm, "10; 14 c2; 9 c3"}, {"id,weight,cost\nA,1,1\nB,4,2\nTotal,5,3\n", "1; 4 c2"}}, flags);
  expect_mentions(notes(firm, flags), {"line 4 kept"});
  expect_settled({{"id,weight,cost\nA,1,1\nB,4,2\nTotal,5,1.5\n", "totals", "format", "table",
                   "1; 4 c2; 5 c3/2"}},
                 flags);
  EXPECT_EQ(elements("u,v,weight,year\na,b,4,1990\nb,c,6,2000\nTotal,,10,1995\n"), two);
}

TEST(Misreading, IsNotLookedForOnceTheLayoutIsGiven) {
  for (const Flags& flags : {flags_with({{"header", "yes"}}), flags_with({{"format", "csv"}}),
                             flags_with({{"columns", "from,to"}})}) {
    constexpr std::string_view text = "from,to\nint,int\nfrom,to\n1,2\n";
    EXPECT_EQ(elements(text, flags), "int-int 1; from-to 1; 1-2 1");
    EXPECT_EQ(warnings(text, flags), "");
  }
  for (const Flags& flags : {flags_with({{"no-header", "yes"}}), flags_with({{"format", "csv"}}),
                             flags_with({{"columns", "u,v"}})}) {
    EXPECT_EQ(elements("3 3\n0 1\n1 2\n0 2\n", flags), "3-3 1; 0-1 1; 1-2 1; 0-2 1");
  }
  EXPECT_EQ(elements("0,5,7\n5,0,6\n7,6,0\n", flags_with({{"format", "table"}})),
            "0-5 7; 5-0 6; 7-6 0");
  // A row without an end has no other reading.
  EXPECT_EQ(elements("u,v,weight\na,b,4\nb,c,6\nTotal,,10\n", flags_with({{"header", "yes"}})),
            two);
}

}  // namespace
}  // namespace matlift::test
