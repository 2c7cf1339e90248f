#include <string>

#include <gtest/gtest.h>

#include "reading.hpp"

namespace matlift::test {
namespace {

using namespace std::string_view_literals;

TEST(Tables, FindTheirDelimiter) {
  expect_elements({
      {"source,target,weight\na,b,4\nb,c,6", two},
      {"source;target;weight\na;b;4\nb;c;6\n", two},
      {"a\tb\t4\nb\tc\t6\n", two},
      {"a | b | 4\nb | c | 6\n", two},
      {"  a   b\t4 \nb c 6\n", two},
      {"a, b, 4\nb, c, 6\n", two},
      {"a\t\tb\t4\nb\tc\t\t\t6\n", two},
      {"sep=:\na:b:4\nb:c:6\n", two},
      {"a b 4,5\nb c 6,5\n", "a-b 9/2; b-c 13/2"},
      {"a;b;4,5\nb;c;6,5\n", "a-b 9/2; b-c 13/2"},
      {"1,2,4\n2,3,6\n", "1-2 4; 2-3 6"},
      {"Node 1\tNode 2\t4\nNode 2\tNode 3\t6\n", "Node 1-Node 2 4; Node 2-Node 3 6"},
      {"Stop 1, Stop 2, 4\nStop 2, Stop 3, 6\n", "Stop 1-Stop 2 4; Stop 2-Stop 3 6"},
      {"Rome, IT;Bern, CH;4\nBern, CH;Graz, AT;6\n", "Rome, IT-Bern, CH 4; Bern, CH-Graz, AT 6"},
  });
}

TEST(Tables, FindTheirQuote) {
  expect_elements({
      {"u,v\n\"a, x\" , \"the \"\"b\"\"\"\n", "a, x-the \"b\" 1"},
      {"u,v\n\"two\nlines\",b\n", "two\nlines-b 1"},
      {"u,v\n\"Big\" Apple,12\" pipe\n", "\"Big\" Apple-12\" pipe 1"},
      {"u,v,tags,weight\na,b,'\"x\"=>\"1\", \"y\"=>\"2\"',4\nb,c,,6\n", two},
      {"'u','v','weight'\n'a','b',4\n'b','c',6\n", two},
      {"u,v\n's-Hertogenbosch,b\nb,St James'\n", "'s-Hertogenbosch-b 1; b-St James' 1"},
      {"u,v\n'=a,'+b\n'+b,'-c\n", "'=a-'+b 1; '+b-'-c 1"},
  });
}

TEST(Tables, FindSingleQuotesThatFirstAppearLate) {
  std::string text = "u,v\n";
  for (int row = 0; row < 300; ++row) text += "a,b\n";
  EXPECT_EQ(input_of(text + "'c,d',e\n").table.column("u")[300], "c,d");
}

TEST(Tables, FindTheirHeader) {
  expect_elements({
      {"Links,,\n,,\n From , TO ,Length (km)\na,b,4\n\n,,\nb,c,6\n,,\n", two},
      {"Source,Survey\nRows,2\n\nsrc,dst,dist [m]\na,b,4\nb,c,6\n", two},
      {"Ｆｒｏｍ,To,Length（km）\na,b,4\nb,c,6\n", two},
      {"Links of the north\nu v weight\na b 4\nb c 6\n", two},
      {"Links of 2024\nfrom to weight\na b 4\nb c 6\n", two},
      {"| from | to | weight |\n|---|---|--:|\n| a | b | 4 |\n| b | c | 6 |\n", two},
      {"u\tv\tweight\tlimit\na\tb\t4\nb\tc\t6\t\n", two},
      {"Links\na,b,4\nb,c,6\n", two},
      {"# note\n% note\na b 4 # first\n# note here\nb c 6\n", two},
      {"a,b,4\n# note\nb,c,6\n", two},
      {"# weight,from,to\n4,a,b\n6,b,c\n", two},
      {"#,from,to,weight\n1,a,b,4\n2,b,c,6\n", two},
      {",node_1,node_2,weight,\n0,a,b,4,\n1,b,c,6\n", two},
      {"\"from\" \"to\" \"weight\"\n\"1\" \"a\" \"b\" 4\n\"2\" \"b\" \"c\" 6\n", two},
      {"from,to,weight\n,,km\na,b,4\nb,c,6\nTotal,,10\n", two},
      {"FromNodeId,ToNodeId,value,2020\na,b,4,1\nb,c,6,1\n", two},
      {"```csv\nu,v,weight\na,b,4\nb,c,6\n```\n", two},
  });
}

TEST(Tables, TakeNoDataForAHeader) {
  expect_elements({
      {"u,v,4\nv,w,6\n", "u-v 4; v-w 6"},
      {"source,a,4\na,target,6\n", "source-a 4; a-target 6"},
      {"start,end,4\nend,a,6\n", "start-end 4; end-a 6"},
      {"Bus 0,Bus 1\nBus 1,Bus 2\n", "Bus 0-Bus 1 1; Bus 1-Bus 2 1"},
      {"hub,1,4\n1,2,6\n", "hub-1 4; 1-2 6"},
      {"s,u\nu,v\nv,t\n", "s-u 1; u-v 1; v-t 1"},
      {"1,2,4\n2,3,6\nTotal,1,7\n", "1-2 4; 2-3 6; Total-1 7"},
      {"a,b,4,2,1\nb,c,6,3,\n", "a-b 4 c2 l1; b-c 6 c3"},
  });
}

TEST(Tables, SayWhatTheySkipOrAssume) {
  expect_mentions(notes("Rows,2\nu,v,weight\na,b,4\n"), {"above line 2"});
  expect_mentions(notes("u,v,weight\n,,km\na,b,4\nb,c,6\nSum,,10\n"), {"line 2", "line 5"});
  expect_mentions(notes("u v weight limit\na b 4\nb c 6 1\n"), {"without a limit"});
  EXPECT_EQ(notes("Links\nu,v,weight\na,b,4\n"), "");
}

TEST(Tables, FindAHeaderInTheComments) {
  expect_elements({
      {"# columns: source target cost weight\na b 1 4\nb c 1 6\n", two},
      {"# source, target, cost, weight\n# made in May\na b 1 4\nb c 1 6\n", two},
      {"#node1\tnode2\tyear\tlanes\tspeed\tlength\na\tb\t1\t2\t3\t4\nb\tc\t1\t2\t3\t6\n", two},
      {"# roads from north to south\na b 4 1 2\n", "a-b 4 l2"},
  });
  expect_refusals({{"#,Von,Nach,km\n1,10,20,5\n2,20,30,6\n", ": ", "'Von'"}});
}

TEST(Tables, TellCommentsFromNamesWithAMark) {
  expect_elements({
      {"#1,#2,5\n#2,#3,6\nA,#1,7\n", "#1-#2 5; #2-#3 6; A-#1 7"},
      {"#cat #dog 5\nc #dog 2\n", "#cat-#dog 5; c-#dog 2"},
      {"#made today\n#made here\na b 4\nb c 6\n", two},
      {"u,v,weight\na,b,4\n# b,x,5\n# added in May, checked\nb,c,6\n", two},
      {"a\tb\t4\n# b\tx\t5\nb\tc\t6\n", two},
      {"u,v\n\"# 1\",b\n", "# 1-b 1"},
  });
  expect_mentions(notes("a,b,4\n# b,x,5\nb,c,6\n"), {"line 2 skipped as a comment"});
  expect_settled({{"1 2 5\n#2 3 6\n3 1 7\n", "line 2", "names", "exact", "1-2 5; #2-3 6; 3-1 7"}});
  EXPECT_EQ(warnings("id,u,v\n#1,a,b\n#2,b,c\n"), "");
}

TEST(Tables, SkipFootnotesBelowAGap) {
  constexpr std::string_view text = "u,v,weight\na,b,4\nb,c,6\n\nSource: a survey\nAll in km,,\n";
  EXPECT_EQ(elements(text), two);
  expect_mentions(notes(text), {"line 5 (and 1 more) skipped"});
  expect_refusals({{"u,v,weight\na,b,4\nNew York\n", ", line 3", "1 cell"},
                   {"u,v,weight\na,b,4\n\nNew York\nb,c,6\n", ", line 4", "1 cell"}});
}

TEST(Tables, AreRefusedIfTheirDialectIsInDoubt) {
  constexpr std::string_view inches = "u,v,weight,note\na,b,4,\"8 inch\nb,c,6,pipe 12\"\n";
  expect_settled({
      {inches, "further rows", "quote", "none", two},
      {inches, "further rows", "quote", "double", "a-b 4"},
      {"u,v,size,weight\na,b,\"8,4\nb,c,12\",6\n", "further rows", "quote", "none", two},
  });
  constexpr std::string_view shapes =
      "u#v#length#wkt\na#b#4#LINESTRING(1 4,2 5)\nb#c#6#LINESTRING (2 5,3 6)\n";
  expect_refusals(
      {{shapes, ", line ", "inside a shape"}, {"a:b:POINT (1 4)\n", ", line 1", "--delimiter"}});
  EXPECT_EQ(elements(shapes, flags_with({{"delimiter", "#"}})), two);
}

TEST(Tables, ObeyTheirFlags) {
  Flags flags;
  flags.options.read.header = false;
  expect_elements({{"u,v\nv,w\n", "u-v 1; v-w 1"}}, flags);
  flags.options.read.header = true;
  flags.options.read.columns = {"id", "target", "source"};
  expect_elements({{"p,q,r\ne1,b,a\n", "a-b 1"}}, flags);
  expect_refusals({{"p,q\na,b\n", ": ", "--columns gives 3 names"}}, flags);
  flags = {};
  flags.options.read.delimiter = '/';
  flags.options.read.quote = 0;
  flags.options.read.encoding = "iso-8859-2";
  expect_elements({{"\"\xA3/b,c\n", "\"Ł-b,c 1"}}, flags);
  flags.options.read.encoding = "klingon";
  expect_refusals({{"a/b\n", ": ", "--encoding 'klingon'"}}, flags);
}

TEST(Tables, HoldOtherMatroidsColumns) {
  Flags flags;
  flags.matroid_columns = {"group", "capacity"};
  expect_elements({{"Weight,CAPACITY,Group\n4,2,g\n", "g-2 4"}, {"g,2,4,3\n", "g-2 4 c3"}}, flags);
  expect_refusals({{"group,capacty\ng,2\n", ": ", "did you mean 'capacty'"}}, flags);
  flags.matroid_columns = {"slots"};
  expect_elements({{"slots\ns1|s2\ns2|s3\n", "s1|s2 1; s2|s3 1"}}, flags);
  flags.matroid_columns = {"vector"};
  expect_elements(
      {{"vector\n1 0 0\n0 1 0\n", "1 0 0 1; 0 1 0 1"}, {"1 0 0,4\n0 1 0,6\n", "1 0 0 4; 0 1 0 6"}},
      flags);
  flags.matroid_columns = {};
  expect_elements({{"weight\n4\n6\n", "4; 6"}, {"4,2\n6,3\n", "4 c2; 6 c3"}}, flags);
}

TEST(Tables, AreRefusedWithTheLineAndTheCause) {
  expect_refusals({
      {"", ": ", "empty"},
      {"source,target\n", ": ", "no elements"},
      {"# only a note\n", ": ", "no elements"},
      {"u,v,weight\na,b,4\nb,c\n", ", line 3", "2 cells"},
      {"u,v,weight\na,b,4,5\n", ", line 2", "4 cells"},
      {"a,b\nb,c,4\nc,d,5\n", ", line 1", "2 cells"},
      {"a,b,4\nfrom,to,weight\nb,c,6\n", ", line 2", "names of columns"},
      {"Length of links,,\nA,B,C\nx,y,4\n", ": ", "'A', 'B' and 'C'"},
      {"0 4 7\n4 0 6\n7 6 0\n", ": ", "matrix"},
      {"1 2 4\n2 3 6\n3 4\n", ", line 3", "2 cells"},
      {"4 7\n1 2 4\n2 3 6\n3 4 1\n", ", line 1", "2 cells"},
      {"u,v\n\"a\nb\",c\nc,\n", ", line 4", "no node in column 'v'"},
      {"u,v\na,b\n\"c,d\ne,f\n", ", line 3", "not closed"},
      {"colour,shade,weight\na,b,4\n", ": ", "'colour', 'shade' and 'weight'"},
      {"u,v,weight,weight\na,b,4,5\n", ": ", "two columns"},
      {"u,v,length (km),length (mi)\na,b,8,5\n", ": ", "--weight"},
  });
}

TEST(Gzip, IsUnpackedWholeOrRefused) {
  const std::string packed = gzipped("a,b,4\n") + gzipped("b,c,6\n");
  EXPECT_EQ(elements(packed), two);
  EXPECT_TRUE(input_of(packed).gzip);
  std::string damaged = packed;
  damaged[damaged.size() - 6] ^= 1;
  expect_refusals(
      {{packed.substr(0, packed.size() - 3), ": ", "cut short"}, {damaged, ": ", "damaged"}});
}

TEST(Files, ThatCannotBeReadAreNamed) {
  for (const std::string path : {"no such file.csv", "."}) {
    try {
      read::read_file(path);
      ADD_FAILURE() << path;
    } catch (const InputError& error) {
      expect_mentions(error.what(), {path + ": cannot", "check the path"});
    }
  }
}

}  // namespace
}  // namespace matlift::test
