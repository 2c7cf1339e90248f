#include <string>

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "reading.hpp"

namespace matlift::test {
namespace {

Flags with(const std::string& name, const std::string& text = "yes") {
  Flags flags;
  flags.options.set(name, text);
  return flags;
}

TEST(Misreading, SkipsARepeatedHeader) {
  expect_elements({
      {"u,v,weight\na,b,4\nu,v,weight\nb,c,6\n", two},
      {"\uFEFFfrom,to,weight\na,b,4\n\uFEFFFrom,To,Weight\nb,c,6\n", two},
      {",from,to,weight\n0,a,b,4\n,from,to,weight\n0,b,c,6\n", two},
      {"from,to,weight\nstr,str,int\na,b,4\nfrom,to,weight\nstr,str,int\nb,c,6\n", two},
      {"u,v\nu,v\nv,w\nw,u\n", "u-v 1; v-w 1; w-u 1"},
  });
  expect_mentions(warnings("from,to\na,b\nfrom,to\nb,c\n"), {"line 3", "repeats the header"});
  expect_mentions(warnings("a,b\nsource,target\nt,a\n"), {"line 2", "if it is a header"});
  expect_refusals({{"u,v,weight,cost\na,b,4,1\nu,v,cost,weight\nb,c,1,6\n", ", line 3", "order"}});
}

TEST(Misreading, SkipsARowOfTypes) {
  expect_elements({
      {"from,to,weight\n<chr>,<chr>,<dbl>\na,b,4\nb,c,6\n", two},
      {"from,to,weight\nbus,bus,km\nint,int,float\n1,2,4\n", "1-2 4"},
      {"from,to\nint64,int64\n1,2\n", "1-2 1"},
      {"from,to\nstring,char\nchar,int\n", "string-char 1; char-int 1"},
  });
  expect_mentions(warnings("from,to\nbus,bus\n1,2\n2,3\n"), {"line 2 is read as an edge"});
  EXPECT_EQ(warnings("from,to\ndepot,yard\nyard,2\n2,3\n"), "");
  expect_refusals({{"from,to,weight\na,b,four\nb,c,6\n", ", line 2", "'four'"}});
}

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
  expect_mentions(warnings("3 2\na b 4\nb c 6\n"), {"line 1 is skipped", "count"});
  expect_mentions(warnings("4 3\n1 2\n2 3\n1 4\n"), {"line 1 is read as an edge", "counts"});
  expect_refusals({{"1 2\n2 3 6\n3 4 5\n", ", line 1", "2 cells"}});
  EXPECT_EQ(elements("3,1,\n1,2,7\n", with("columns", "u,v,limit")), "3-1 1; 1-2 1 l7");
  EXPECT_EQ(warnings("1 3\n1 2\n2 3\n3 4\n"), "");
}

TEST(Misreading, SkipsTotalsOnlyIfAllItsNumbersAreSums) {
  Flags flags;
  flags.matroid_columns = {};
  constexpr std::string_view firm = "id,weight,cost\nAmber,10,1\nBasalt,14,2\nTotal,9,3\n";
  expect_elements(
      {{firm, "10; 14 c2; 9 c3"}, {"id,weight,cost\nA,1,1\nB,4,2\nTotal,5,3\n", "1; 4 c2"}}, flags);
  expect_mentions(warnings(firm, flags), {"line 4 is read as data"});
  EXPECT_EQ(elements("u,v,weight,year\na,b,4,1990\nb,c,6,2000\nTotal,,10,1995\n"), two);
}

TEST(Misreading, KnowsASquareMatrix) {
  expect_refusals({{"0,1,2,3\n4,0,5,6\n7,8,0,9\n1,2,3,0\n", ": ", "matrix"},
                   {"1,.2,.3,.4\n.2,1,.5,.6\n.3,.5,1,.7\n.4,.6,.7,1\n", ": ", "matrix"}});
  expect_mentions(warnings("0,1,4\n2,0,5\n1,2,0\n"), {"could be a matrix"});
  EXPECT_EQ(warnings("1,2,3\n2,3,4\n3,4,5\n"), "");
}

TEST(Misreading, WarnsOfAMissingValueAsANode) {
  expect_mentions(warnings("u,v\na,b\nb,NA\nc,NA\n"), {"'NA'", "line 3", "--format table"});
  expect_mentions(warnings("1,2\n2,nan\n"), {"'nan'"});
  EXPECT_EQ(warnings("Na,Cl\nCl,K\nK,Na\n"), "");
}

TEST(Misreading, IsNotLookedForOnceTheLayoutIsGiven) {
  for (const Flags& flags : {with("header"), with("format", "csv"), with("columns", "from,to")}) {
    constexpr std::string_view text = "from,to\nint,int\n01,1\nfrom,to\n1,NA\n";
    EXPECT_EQ(elements(text, flags), "int-int 1; 01-1 1; from-to 1; 1-NA 1");
    EXPECT_EQ(warnings(text, flags), "");
  }
  for (const Flags& flags : {with("no-header"), with("format", "csv"), with("columns", "u,v")}) {
    EXPECT_EQ(elements("3 3\n0 1\n1 2\n0 2\n", flags), "3-3 1; 0-1 1; 1-2 1; 0-2 1");
  }
  EXPECT_EQ(elements("0,5,7\n5,0,6\n7,6,0\n", with("format", "table")), "0-5 7; 5-0 6; 7-6 0");
  // A row without an end has no other reading.
  EXPECT_EQ(elements("u,v,weight\na,b,4\nb,c,6\nTotal,,10\n", with("header")), two);
}

TEST(Names, AreNormalInEveryFormat) {
  constexpr std::string_view expected = "è-b 1; b-è 1";
  constexpr std::string_view declared =
      R"({"nodes": [{"id": "\u00e8"}, {"id": "b"}],
          "links": [{"source": "e\u0300", "target": "b"}, {"source": "b", "target": "è"}]})";
  expect_elements({{declared, expected},
                   {R"([["e\u0300", "b"], ["b", "è"]])", expected},
                   {"graph { \"e\u0300\" -- b; b -- \"è\" }", expected}});
  EXPECT_EQ(warnings(declared), "");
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

TEST(Misreading, WarnsOfNodesThatLookAlike) {
  expect_mentions(warnings("Rome,Bern\nrome.,Graz\n"), {"'Rome' and 'rome.'"});
  expect_mentions(warnings("Öls,Bern\nöls,Graz\n"), {"'Öls' and 'öls'"});
  expect_mentions(warnings("1.0,2\n2.0,3\n"), {"'2' and '2.0'"});
  expect_mentions(warnings("01,2\n2,1\n"), {"'1' and '01'"});
  expect_mentions(warnings("01,2\n2,001\n"), {"'01' and '001'"});
  expect_mentions(warnings("1.23457E+11,2\n2,3\n"), {"lost digits"});
  EXPECT_EQ(warnings("01,02\n02,a\na,A\n"), "");
  std::string path;
  for (int node = 70'000; node < 100'000; ++node) path += fmt::format("{},{}\n", node, node + 1);
  expect_mentions(warnings(path + "1e+05,7\n"), {"'100000' and '1e+05'"});
}

}  // namespace
}  // namespace matlift::test
