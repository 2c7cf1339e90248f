#include <sstream>
#include <string>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <matlift/write/write.hpp>

#include "../read/reading.hpp"

namespace matlift::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

/// A main of 9 units, which a branch touches after 3.
constexpr std::string_view main_and_branch =
    "id,wkt,weight,cost,limit\n"
    "main,\"LINESTRING (0 0, 9 0)\",10,2,6\n"
    "branch,\"LINESTRING (3 0, 3 4)\",5,7,\n";

Flags with_flags(std::initializer_list<std::pair<std::string, std::string>> given) {
  Flags flags;
  for (const auto& [name, text] : given) flags.options.set(name, text);
  return flags;
}

std::string lone_line(std::string_view wkt, const Flags& flags = {}) {
  return elements(fmt::format("WKT,name\n\"{}\",a\n", wkt), flags);
}

std::string written(Format format, const Document& document) {
  std::ostringstream text;
  write(text, document, format);
  return text.str();
}

TEST(Lines, ShareWeightAndLimitExactlyAndKeepTheirCost) {
  EXPECT_EQ(elements(main_and_branch),
            "0 0-3 0 3333333/1000000 c2 l2; 3 0-9 0 6666667/1000000 c2 l4; 3 0-3 4 5 c7");
  EXPECT_EQ(elements(main_and_branch, with_flags({{"step", "1"}})),
            "0 0-3 0 3 c2 l2; 3 0-9 0 7 c2 l4; 3 0-3 4 5 c7");
  EXPECT_EQ(elements(main_and_branch, with_flags({{"snap", "none"}})),
            "0 0-9 0 10 c2 l6; 3 0-3 4 5 c7");
}

TEST(Lines, ShareWhicheverColumnsTheOptionsName) {
  const std::string table =
      "shape;hours;room;length\nLINESTRING (0 0, 9 0);4,5;3;90\nLINESTRING (3 0, 3 4);1,5;1;40\n";
  EXPECT_EQ(
      elements(table, with_flags({{"weight", "-hours"}, {"limit", "room"}, {"cost", "length"}})),
      "0 0-3 0 -3/2 c30 l1; 3 0-9 0 -3 c60 l2; 3 0-3 4 -3/2 c40 l1");
  EXPECT_EQ(elements(table, with_flags({{"weight", "1"}})), "0 0-3 0 1; 3 0-9 0 1; 3 0-3 4 1");
}

TEST(Lines, AreNoCheaperToCutForBeingSplit) {
  Flags flags;
  flags.options.question = "strength";
  EXPECT_EQ(elements("wkt;weight\nLINESTRING (0 0, 9 0);10\nLINESTRING (3 0, 3 4);5\n", flags),
            "0 0-3 0 0 c10 l1; 3 0-9 0 0 c10 l1; 3 0-3 4 0 c5 l1");
}

TEST(Lines, AreSplitAsTheirReverseIs) {
  EXPECT_EQ(elements("wkt;weight\nLINESTRING (0 0, 2 0);1\nLINESTRING (2 0, 0 0);1\n"
                     "LINESTRING (1 0, 1 4);5\n",
                     with_flags({{"step", "1"}, {"merge-arcs", "equal"}})),
            "0 0-1 0 1; 1 0-2 0 0; 1 0-1 4 5");
}

TEST(Lines, AreFoundInATableOfAnyLayout) {
  const std::string_view edge = "500 0-503 4 5";
  expect_elements({
      {"geom\n\"LINESTRING (500 0, 503 4)\"\n", edge},
      {"road,geom\na,\"SRID=25832;LINESTRING (500 0, 503 4)\"\n", edge},
      {"WKT,,height\n\"LINESTRING Z (500 0 1, 503 4 9)\",,8\n", edge},
      {"Pipes\nroad\tgeom\na\tLineString(500 0,503 4)\n", edge},
  });
}

TEST(Lines, WithNamedEndsAreOnlyMeasured) {
  EXPECT_EQ(elements("u;v;wkt\na;b;LINESTRING (500 0, 509 0)\nc;d;LINESTRING (503 0, 503 4)\n"),
            "a-b 9; c-d 4");
  EXPECT_EQ(elements("u;v;wkt;dist\na;b;LINESTRING (500 0, 509 0);2\n"), "a-b 2");
}

TEST(Lines, AreMeasuredInTheirCoordinateSystem) {
  // A thousandth of a degree of a great circle is 111.195 metres.
  const std::string on_globe = " 22239/200";
  EXPECT_THAT(lone_line("LINESTRING (145 -37.75, 145 -37.751)"), testing::EndsWith(on_globe));
  EXPECT_THAT(lone_line("SRID=7844;LINESTRING (145 -37.75, 145 -37.751)"),
              testing::EndsWith(on_globe));
  EXPECT_THAT(lone_line("SRID=3857;LINESTRING (0 0, 111.3195 0)"), testing::EndsWith(on_globe));
  EXPECT_EQ(lone_line("SRID=4647;LINESTRING (500 0, 503 4)"), "500 0-503 4 5");
  EXPECT_EQ(lone_line("LINESTRING (0 0, 3 4)", with_flags({{"crs", "planar"}})), "0 0-3 4 5");
  EXPECT_THAT(lone_line("LINESTRING (0 0, 0.001 0)", with_flags({{"crs", "EPSG:7844 degrees"}})),
              testing::EndsWith(on_globe));
}

TEST(Lines, OfUnknownUnitAreRefusedWhereItMatters) {
  for (const char* wkt : {"LINESTRING (0 0, 3 4)", "SRID=32632;LINESTRING (0 0, 3 4)",
                          "SRID=4326;LINESTRING (-37.75 145, -37.751 145)"})
    EXPECT_THAT(lone_line(wkt), HasSubstr("--crs degrees or --crs planar"));
  EXPECT_THAT(elements("wkt;weight\nLINESTRING (0 0, 9 0);1\nLINESTRING (3 0.05, 3 4);5\n"),
              HasSubstr("--crs planar"));
  EXPECT_THAT(lone_line("LINESTRING (0 0, 0 500)", with_flags({{"crs", "degrees"}})),
              HasSubstr("longitudes first"));
  EXPECT_THAT(lone_line("LINESTRING (0 0, 0 500)", with_flags({{"crs", "feet"}})),
              HasSubstr("'feet' is not known"));
}

TEST(Lines, AreRefusedWithTheCause) {
  expect_refusals({
      {"wkt;name\nLINESTRING (500 0, 509 0);a\nPOINT (1 2);b\n", ", line 3", "not a line"},
      {"wkt|name\nSRID=1;LINESTRING (500 0, 509 0)|a\nSRID=2;LINESTRING (1 2, 3 4)|b\n", ", line 3",
       "SRID 2"},
      {"wkt;edge_weight\nLINESTRING (500 0, 509 0);4\n", ": ", "--weight edge_weight"},
      {"wkt;limit\nLINESTRING (500 0, 509 0);1.200\n", ", line 2", "--decimal"},
      {"LINESTRING (500 0, 509 0);4\nLINESTRING (509 0, 509 5);6\n", ": ", "--columns"},
  });
}

TEST(Lines, ThatLieOnEachOtherDoNotSwell) {
  std::string table = "wkt;weight\n";
  for (int line = 0; line < 200; ++line)
    table += fmt::format("LINESTRING ({} 0, {} 0);1\n", line, line + 1000);
  EXPECT_THAT(elements(table, with_flags({{"max-bytes", "100000"}})), HasSubstr("too many ends"));
}

TEST(Lines, InMemoryKeepTheirRowsAndIds) {
  const Problem problem = Problem::from_columns(
      {{"id", {"main", "branch"}},
       {"geometry", {"LINESTRING (500 0, 509 0)", "LINESTRING (503 0, 503 4)"}}});
  EXPECT_THAT(problem.elements_of_rows(), ElementsAre(0, 2));
  EXPECT_THAT(problem.rows_of_elements(), ElementsAre(0, 0, 1));
  EXPECT_EQ(problem.name(1), "main (503 0 - 509 0)");
  EXPECT_EQ(problem.weight(1), 6);
  EXPECT_EQ(problem.with({}, {{"weight", {30, 1}}}).weight(1), 20);
  EXPECT_EQ(problem.with({.read = {.snap = std::nullopt}}).size(), 2);
}

TEST(Lines, SayWhatWasDoneAndKeepTheirCoordinateSystem) {
  const auto saved = [](const std::string& code, Format format) {
    const Problem problem = Problem::from_bytes(
        fmt::format("wkt|name\nSRID={0};LINESTRING (145 -37.75, 145.002 -37.75)|a\n"
                    "SRID={0};LINESTRING (145.001 -37.75, 145.001 -37.751)|b\n",
                    code),
        "pipes.csv");
    EXPECT_THAT(problem.warnings(), ElementsAre());
    return written(format, solve(problem, Goal::budget(1)));
  };
  EXPECT_THAT(saved("7844", Format::geojson), HasSubstr("urn:ogc:def:crs:EPSG::7844"));
  EXPECT_THAT(saved("4326", Format::geojson), Not(HasSubstr("crs")));
  EXPECT_THAT(saved("7844", Format::csv),
              HasSubstr("SRID=7844;LINESTRING (145 -37.75, 145.001 -37.75)"));
  EXPECT_THAT(saved("7844", Format::text), HasSubstr("splits"));
}

}  // namespace
}  // namespace matlift::test
