#include <string>
#include <vector>

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "problem/geography/geography.hpp"
#include "reading.hpp"

namespace matlift::test {
namespace {

std::string feature(std::string_view properties, std::string_view coordinates,
                    std::string_view type = "LineString") {
  return fmt::format(
      R"({{"geometry": {{"coordinates": {}, "type": "{}"}}, "properties": {{{}}}, "type": "Feature"}})",
      coordinates, type, properties);
}

/// Feature N is on line N + 1.
std::string collection(const std::vector<std::string>& features, std::string_view members = "") {
  std::string list;
  for (const std::string& item : features) list.append(list.empty() ? "\n" : ",\n").append(item);
  return fmt::format(R"({{{}"features": [{}], "type": "FeatureCollection"}})", members, list);
}

std::string first_cell(const std::string& text, std::string_view column) {
  read::Input input = input_of(text);
  follow_lines(input, {.read = {.crs = "degrees"}}, {});
  return std::string(input.table.column(column)[0]);
}

TEST(Geojson, TakesTheEndsFromPropertiesOrElseFromTheLine) {
  const std::string named =
      collection({feature(R"("from": "a", "to": "b", "dist": 4)", "[[7, 50], [8, 51]]"),
                  R"({"properties": {"from": "b", "to": "c", "dist": 6}, "geometry": null})"});
  EXPECT_EQ(elements(named), "a-b 4; b-c 6");
  EXPECT_EQ(node_cells(named, "latitude"), "50,51");
  const std::string bare =
      collection({feature(R"("weight": 4, "source": "survey")", "[[0, 0], [5, 5], [1.50, 1, 9]]"),
                  feature(R"("weight": 6)", "[[15e-1, 1], [-0.0, 0]]"),
                  feature(R"("name": "Depot")", "[0, 0]", "Point")});
  EXPECT_EQ(elements(bare), "0 0-1.5 1 4; 1.5 1-0 0 6");
  EXPECT_EQ(problem_of(bare).matroid_table.nodes()->column("label")[0], "Depot");
  EXPECT_EQ(warnings(bare), "");
  Flags flags;
  flags.options.ends = {"up", "down"};
  expect_elements({{feature(R"("up": 1, "down": 2, "weight": 4)", "[[0, 0], [1, 1]]"), "1-2 4"}},
                  flags);
}

TEST(Geojson, HasOneNodeForTwoSpellingsOfAnAccent) {
  EXPECT_EQ(node_cells(collection({feature(R"("u": "a", "v": "Köln")", "[[0, 0], [1, 1]]"),
                                   feature(R"("u": "Ko\u0308ln", "v": "b")", "[[1, 1], [2, 0]]")})),
            "a,Köln,b");
}

TEST(Geojson, MeasuresLinesThatHaveNoWeight) {
  // A degree of a great circle is 6371008.8 pi / 180 metres.
  EXPECT_EQ(first_cell(feature("", "[[0, 0], [1, 0], [1, 1]]"), "length"), "222390.160");
  EXPECT_EQ(first_cell(feature("", "[[179.5, 0], [-179.5, 0]]"), "length"), "111195.080");
  expect_elements({
      {feature("", "[[1000, 0], [1003, 4]]"), "1000 0-1003 4 5"},
      {collection({feature("", "[[0, 0], [3, 4]]")},
                  R"("crs": {"properties": {"name": "urn:ogc:def:crs:EPSG::3857"}}, )"),
       "0 0-3 4 2497/500"},
  });
}

TEST(Geojson, KeepsEachShapeAsWellKnownText) {
  EXPECT_EQ(first_cell(feature("", "[[0, 0], [5, 5.25], [1, 1]]"), "geometry"),
            "LINESTRING (0 0, 5 5.25, 1 1)");
  EXPECT_EQ(first_cell(feature("", "[[[0, 0], [1, 1]], [[1, 1], [2, 0]]]", "MultiLineString"),
                       "geometry"),
            "MULTILINESTRING ((0 0, 1 1), (1 1, 2 0))");
  for (const char* table : {"u,v,geometry\na,b,\"LINESTRING (0 0, 1 1)\"\n",
                            "u;v;geometry\na;b;LINESTRING (0 0, 1 1)\n"})
    EXPECT_EQ(first_cell(table, "geometry"), "LINESTRING (0 0, 1 1)");
}

TEST(Geojson, LeavesOutOnlyWhatIsNoLine) {
  const std::string line = feature(R"("weight": 4)", "[[0, 0], [1, 1]]");
  const std::string lake = collection({line, feature("", "[[[0, 0], [1, 0], [0, 0]]]", "Polygon")});
  EXPECT_EQ(elements(lake), "0 0-1 1 4");
  EXPECT_EQ(input_of(lake).notes, std::vector<std::string>{"without 1 feature of other shapes"});
  expect_refusals({
      {collection({line, feature("", "[]", "GeometryCollection")}), ", line 3", "may hold lines"},
      {collection({feature("", "[0, 0]", "Point")}), ": ", "LineString"},
      {collection({feature("", "[[0, 0], [1]]")}), ", line 2", "one coordinate"},
      {collection({feature("", "[[0, 0], [1, NaN]]")}), ", line 2", "'NaN'"},
      {collection({feature(R"("weight": 4)", "[[0, 0], [1, 1]]"), feature("", "[[1, 1], [2, 2]]")}),
       ", line 3", "missing"},
  });
}

}  // namespace
}  // namespace matlift::test
