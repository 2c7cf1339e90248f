#include <algorithm>
#include <cstdint>
#include <string_view>

#include <gtest/gtest.h>

#include <matlift/core/errors.hpp>

#include "generators/network.hpp"
#include "generators/python_random.hpp"

namespace matlift::generators {
namespace {

std::uint64_t fingerprint(const Network& network) {
  std::uint64_t hash = 0;
  for (const auto& [source, target, weight, cost, limit] : network.edges) {
    for (const std::int64_t value : {std::int64_t{source}, std::int64_t{target}, weight, cost,
                                     limit == no_limit ? -1 : limit}) {
      hash = hash * 1'000'003 + static_cast<std::uint64_t>(value);
    }
  }
  return hash;
}

// The expected values in this file were computed in CPython 3.11.
TEST(Families, DrawAsPythonDoes) {
  PythonRandom random((std::uint64_t{1} << 40) + 7);
  EXPECT_EQ(random.below(1000), 628U);
  EXPECT_EQ(random.between(5, 10), 10);
  EXPECT_EQ(random.fraction(), 0.8149162973309487);
}

TEST(Families, AreTheGraphsThatTheBenchmarkHasAnswersFor) {
  struct Expected {
    std::string_view name;
    std::size_t edges;
    std::uint64_t fingerprint;
  };
  for (const Expected& expected : {Expected{"complete", 990, 1627215077239780333U},
                                   {"flat", 1000, 4131690216527329238U},
                                   {"grid", 924, 15464583105816409137U},
                                   {"regular", 1000, 10709707021098318008U},
                                   {"roads", 953, 17359377226875964442U},
                                   {"ties", 924, 8884762734831300317U},
                                   {"torus", 968, 14265751978044280335U},
                                   {"belt", 999, 5528710676510742817U},
                                   {"cube", 882, 16854273614824033517U},
                                   {"distinct", 968, 16079078698327367562U},
                                   {"hubs", 996, 9226819141138343926U},
                                   {"mesh", 901, 77019305056868071U},
                                   {"nearest", 998, 13755249369093875494U},
                                   {"plain", 998, 3277303109470493244U},
                                   {"ring", 999, 9506149569129810527U},
                                   {"tolls", 998, 8343559249990705504U},
                                   {"complete-arcs", 1056, 5019951576047662391U},
                                   {"level", 960, 15485131325500196912U},
                                   {"random", 996, 12372846206928635588U},
                                   {"slopes", 960, 14678747350738434659U},
                                   {"streets", 917, 8960106881592704623U}}) {
    const Network network = make_family(expected.name, 1000);
    EXPECT_EQ(network.edges.size(), expected.edges) << expected.name;
    EXPECT_EQ(fingerprint(network), expected.fingerprint) << expected.name;
  }
}

TEST(Families, JoinOnlyTheirOwnNodesAtTheSmallestSizes) {
  for (const Family& family : families()) {
    for (const std::size_t edges : {1U, 2U, 30U}) {
      const Network network = make_family(family.name, edges);
      for (const Network::Edge& edge : network.edges) {
        EXPECT_LT(std::max(edge.source, edge.target), network.node_count) << family.name;
      }
    }
  }
}

TEST(Families, RefuseAnUnknownNameOrTooManyEdges) {
  EXPECT_THROW(make_family("lattice", 100), InputError);
  EXPECT_THROW(make_family("grid", largest_network + 1), InputError);
}

}  // namespace
}  // namespace matlift::generators
