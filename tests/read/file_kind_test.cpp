/// What a text without a signature is taken for: a matrix, a table, or a format that is not read.
#include <gtest/gtest.h>

#include "reading.hpp"

namespace matlift::test {
namespace {

using namespace std::string_view_literals;

TEST(Matrix, HasAnEdgeForEachFilledCellOffTheDiagonal) {
  expect_elements({
      {",a,b,c\na,0,4,\nb,4,9,6\nc,0.0,6,0\n", two},
      {"Distances\n\nkm;a;b;c\na;-;4;NA\nb;4;-;6\nc;NA;6;-\n", two},
      {"\"a\" \"b\" \"c\"\n\"a\" 0 4 0\n\"b\" 4 0 6\n\"c\" 0 6 0\n", two},
      {"a\tb\tc\n0\t4\t0\n4\t0\t6\n0\t6\t0\n", two},
      {"a,0,4,0\nb,4,0,6\nc,0,6,0\n", two},
      {",a,b,c\na,,4,\nb,,,6\nc,,,\n", two},
      {",a,b,c\na,0\nb,4,0\nc,0,6,0\n", "b-a 4; c-b 6"},
      {",c,b,a\na,0,4,0\nb,6,0,4\nc,0,6,0\n", two},
      {",0,1,2\n0,0,4,0\n1,4,0,6\n2,0,6,0\n", "0-1 4; 1-2 6"},
      {",ö,b\no\u0308,0,4\nb,4,0\n", "ö-b 4"},
      {";a;b\na;0;4,5\nb;4,5;0\n", "a-b 9/2"},
  });
  EXPECT_EQ(node_cells(",a,b,c\na,0,4,0\nb,4,0,0\nc,0,0,0\n"), "a,b,c");
  expect_refusals({{",a,b\na,0,4\nb,far,0\n", ", line 3", "'far'"}});
}

TEST(Matrix, NeedsEvidenceOrAFlag) {
  for (const char* table : {"u,v,weight\n0,1,4\n1,0,6\n2,1,0\n",
                            ",0,1,2\n0,1,2,4\n1,2,3,6\n2,1,3,7\n", "1 2 4\n2 3 6\n3 1 7\n"})
    EXPECT_EQ(input_of(table).format, "table") << table;
  Flags flags;
  flags.options.read.header = true;
  EXPECT_EQ(input_of(",a,b\na,0,4\nb,4,0\n", flags).format, "table");
  flags = {};
  flags.options.read.format = "matrix";
  expect_elements({{"0 4 0\n4 0 6\n0 6 0\n", "1-2 4; 2-3 6"}}, flags);
  expect_refusals({{",a,b\na,0,4\nc,4,0\n", ": ", "not a square matrix"}}, flags);
  flags.options.read.header = true;
  expect_elements({{"0 7 9\n7 0 4\n9 4 0\n", "7-9 4"}}, flags);
}

TEST(ForeignFormats, AreRefusedByName) {
  expect_refusals({
      {"a pp b\nb pp c\n", ": ", "SIF"},
      {"a\tbinds\tb\tc\nb\tblocks\tc\nd\n", ": ", "SIF"},
      {"# a\nb 4\nc 7\n# b\nc 6\n", ": ", "LGL"},
      {"1 First\n2 Second\n#\n1 2\n", ": ", "TGF"},
      {"# written by a script\n1 2 3\n2 3 4\n3 4\n4\n", ": ", "adjacency list"},
      {"1 2 4\n2 1 3\n3 2 4\n4 1 3\n", ": ", "adjacency list"},
      {"a 2\nb {}\nc {}\nb 0\n", ": ", "read_multiline_adjlist"},
      {"function mpc = case9\n% note\nmpc.version = '2';\n", ": ", "MATPOWER"},
      {"DL n=2\ndata:\n0 1\n1 0\n", ": ", "UCINET"},
      {"nodedef>name VARCHAR\na\n", ": ", "GDF"},
      {"<?xml version='1.0'?>\n<osm/>", ": ", "OpenStreetMap"},
      {"<?xml version='1.0'?>\n<gxl/>", ": ", "XML of another kind"},
      {"\0\0\x27\x0A"sv, ": ", "shapefile"},
  });
  expect_refusals({{"1 2\n2 3\n", ": ", "--format table"}}, named("f.adjlist"));
}

TEST(ForeignFormats, LeaveEdgeListsAlone) {
  expect_elements({
      {"1 2 3\n2 3 4\n3 4 1\n4 1 2\n", "1-2 3; 2-3 4; 3-4 1; 4-1 2"},
      {"# links\na b\n# more\nb c\n", "a-b 1; b-c 1"},
  });
  expect_elements({{"from to\na b\n", "a-b 1"}}, named("f.sif"));
  expect_elements({{"1 2 4\n", "1-2 4"}}, named("f.net"));
  Flags flags = named("f.adjlist");
  flags.options.read.format = "table";
  expect_elements({{"1 2\n", "1-2 1"}}, flags);
}

}  // namespace
}  // namespace matlift::test
