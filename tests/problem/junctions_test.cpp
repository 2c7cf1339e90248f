#include "problem/geography/junctions.hpp"

#include <algorithm>
#include <set>
#include <string>
#include <vector>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gtest/gtest.h>

#include "read/formats/shapes.hpp"
#include "support/seeded.hpp"

namespace matlift::test {
namespace {

using GeoLines = std::vector<read::GeoLine>;

/// Each part's two nodes, in an order that the lines' own does not change.
std::string parts_of(const GeoLines& lines, Surface surface, double reach) {
  std::multiset<std::string> all;
  for (const LinePart& part : find_junctions(lines, surface, reach, {}).parts) {
    const auto [low, high] = std::minmax(part.ends[0], part.ends[1]);
    all.insert(fmt::format("{}>{}", low.text(), high.text()));
  }
  return fmt::format("{}", fmt::join(all, "; "));
}

/// Each line is the parts of a MULTILINESTRING.
std::string joined(std::initializer_list<std::string_view> texts, Surface surface = Surface::plane,
                   double reach = 0.1) {
  GeoLines lines;
  for (const std::string_view parts : texts)
    lines.push_back(
        read::parse_wkt(fmt::format("MULTILINESTRING ({})", parts)).value_or(read::Wkt()).shape);
  return parts_of(lines, surface, reach);
}

TEST(Junctions, AreWhereAnEndTouchesALine) {
  const std::string tee = "0 0>4 0; 4 0>4 3; 4 0>8 0";
  EXPECT_EQ(joined({"(0 0, 8 0)", "(4 0, 4 3)"}), tee);
  EXPECT_EQ(joined({"(0 0, 4 0, 8 0)", "(4 0, 4 3)"}), tee);
  EXPECT_EQ(joined({"(0 0, 8 0)", "(4 0, 4 3)"}, Surface::plane, 0), tee);
  EXPECT_EQ(joined({"(0 0, 8 0)", "(4 0.1, 4 3)"}), "0 0>4 0.1; 4 0.1>4 3; 4 0.1>8 0");
  EXPECT_EQ(joined({"(0 0, 8 0)", "(4 0.11, 4 3)"}), "0 0>8 0; 4 0.11>4 3");
  EXPECT_EQ(joined({"(0 0, 8 0, 8 3, 4 3, 4 0)"}), "0 0>4 0; 4 0>4 0");
}

TEST(Junctions, AreOneNodeForAllThatIsNear) {
  EXPECT_EQ(joined({"(0 0, 4 0)", "(4.05 0, 8 0)", "(4.05 0, 4 3)"}),
            "0 0>4.05 0; 4 3>4.05 0; 4.05 0>8 0");
  EXPECT_EQ(joined({"(0 0, 8 0)", "(4 0.08, 4 3)", "(4 -0.08, 4 -3)"}),
            "0 0>4 -0.08; 4 -0.08>4 3; 4 -0.08>8 0; 4 -3>4 -0.08");
  EXPECT_EQ(joined({"(0 0, 0.03 0, 0.06 0, 3.97 0, 4 0, 4.03 0, 8 0)", "(4 0.05, 4 3)"}),
            "0 0>4 0.05; 4 0.05>4 3; 4 0.05>8 0");
}

TEST(Junctions, AreAtASharedVertexButNotAtACrossing) {
  EXPECT_EQ(joined({"(0 0, 8 0)", "(4 -3, 4 3)"}), "0 0>8 0; 4 -3>4 3");
  EXPECT_EQ(joined({"(0 0, 4 0, 8 0)", "(4 -3, 4 0, 4 3)"}), "0 0>4 0; 4 -3>4 0; 4 0>4 3; 4 0>8 0");
  EXPECT_EQ(joined({"(0 0, 4 1, 8 0)", "(8 0, 4 1, 0 0)"}), "0 0>8 0; 0 0>8 0");
}

TEST(Junctions, TakeTheLinesPartsInAnyOrder) {
  EXPECT_EQ(joined({"(4 0, 8 0), (8 3, 8 0), (0 0, 4 0)"}), "0 0>8 3");
  EXPECT_EQ(joined({"(0 0, 4 0), (0 3, 4 3)"}), "0 0>4 0; 0 3>4 3");
  EXPECT_EQ(joined({"(4 0, 4 3), (0 0, 4 0), (4 3, 0 0)"}), "0 0>0 0");
}

TEST(Junctions, GoAroundTheGlobe) {
  EXPECT_EQ(joined({"(179 5, 180 5)", "(-180 5, -179 5)"}, Surface::degrees),
            "-179 5>180 5; 179 5>180 5");
  EXPECT_EQ(joined({"(179 5, 180 5), (-180 5, -179 5)"}, Surface::degrees), "-179 5>179 5");
  EXPECT_EQ(joined({"(179 5, -179 5)", "(179.5 5, 179.5 6)"}, Surface::degrees),
            "-179 5>179.5 5; 179 5>179.5 5; 179.5 5>179.5 6");
  EXPECT_EQ(joined({"(179 5, 181 5)", "(-179 5, -178 5)"}, Surface::degrees),
            "-179 5>-178 5; -179 5>179 5");
}

TEST(Junctions, ReachSoManyMetresAtAnyLatitude) {
  // The gap is 17 cm on the equator, and half of that at 60°.
  EXPECT_EQ(joined({"(0 0, 1 0)", "(1.0000015 0, 2 0)"}, Surface::degrees),
            "0 0>1 0; 1.0000015 0>2 0");
  EXPECT_EQ(joined({"(0 60, 1 60)", "(1.0000015 60, 2 60)"}, Surface::degrees),
            "0 60>1 60; 1 60>2 60");
}

TEST(Junctions, AreFoundAlongALongSlantingLine) {
  GeoLines lines{{{{{0, 0}, {500, 500}}}}};
  for (int step = 1; step < 500; ++step) {
    const double x = step;
    lines.push_back({{{{x, x}, {x, x - 0.5}}}});
  }
  EXPECT_EQ(find_junctions(lines, Surface::plane, 0.1, {}).parts.size(), 500 + 499);
}

TEST(Junctions, DependOnNoOrderOrDirectionAndKeepTheLength) {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    Random random(seed);
    const auto coordinate = [&] { return random.below(5) + 0.04 * random.below(4); };
    GeoLines lines(6);
    double drawn = 0;
    for (read::GeoLine& line : lines) {
      line.parts.resize(1 + random.below(2), std::vector<Position>(2 + random.below(2)));
      for (auto& part : line.parts) {
        for (Position& point : part) point = {coordinate(), coordinate()};
        for (std::size_t next = 1; next < part.size(); ++next)
          drawn += distance(Surface::plane, part[next - 1], part[next]);
      }
    }
    for (const LinePart& part : find_junctions(lines, Surface::plane, 0.1, {}).parts)
      drawn -= part.length;
    EXPECT_NEAR(drawn, 0, 1e-9) << seed;
    const std::string before = parts_of(lines, Surface::plane, 0.1);
    std::ranges::reverse(lines);
    for (read::GeoLine& line : lines) {
      std::ranges::reverse(line.parts);
      std::ranges::reverse(line.parts.front());
    }
    EXPECT_EQ(parts_of(lines, Surface::plane, 0.1), before) << seed;
  }
}

}  // namespace
}  // namespace matlift::test
