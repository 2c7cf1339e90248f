#include "read/limits.hpp"

#include <string>

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "reading.hpp"

namespace matlift::test {
namespace {

TEST(Limits, GrowWithTheFileUnlessTheyAreGiven) {
  EXPECT_EQ(read::limits_for(1'000'000, {}).max_bytes, 200'000'000);
  EXPECT_EQ(read::limits_for(1'000'000'000, {}).max_bytes, ReadLimits().max_bytes);
  EXPECT_EQ(read::limits_for(10, {.max_bytes = 5'000'000'000}).max_bytes, 5'000'000'000);
}

TEST(Limits, KeepALongTextOnManyEdgesFromSwelling) {
  const auto many = [](std::string_view edge) {
    std::string edges;
    for (int count = 0; count < 1200; ++count) edges += edge;
    return edges;
  };
  const std::string name(100'000, 'x');
  const std::string pajek = fmt::format("*Vertices 2\n1 {}\n2 b\n*Edges\n{}", name, many("1 2\n"));
  const std::string gml =
      fmt::format(R"(graph [ node [ id 1 label "{}" ] node [ id 2 label "b" ] {}])", name,
                  many("edge [ source 1 target 2 ] "));
  const std::string json =
      fmt::format(R"({{"nodes": [{{"name": "{}"}}, {{"name": "b"}}], "links": [{}[0, 1]]}})", name,
                  many("[0, 1], "));
  const std::string graphml = fmt::format(
      "<graphml><key id='k' for='edge'><default>{}</default></key><graph>{}</graph></graphml>",
      name, many("<edge source='a' target='b'/>"));
  const std::string dot = fmt::format("graph {{ edge [note={}] {}}}", name, many("a -- b; "));
  for (const std::string& text : {pajek, gml, json, graphml, dot})
    expect_refusals({{text, ": ", "--max-bytes"}});
}

}  // namespace
}  // namespace matlift::test
