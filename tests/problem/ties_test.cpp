#include <algorithm>
#include <numeric>
#include <random>

#include <gmock/gmock.h>

#include <matlift/core/detail/disjoint_sets.hpp>

#include "problem/questions/shared.hpp"

namespace matlift::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using Numbers = std::vector<std::int64_t>;

struct Graph {
  Numbers sources, targets, weights, costs, limits;

  Problem problem() const {
    return Problem::from_columns({{"source", std::span(sources)},
                                  {"target", std::span(targets)},
                                  {"weight", std::span(weights)},
                                  {"cost", std::span(costs)},
                                  {"limit", std::span(limits)}});
  }

  std::int64_t tree_weight(Numbers raised) const {
    std::ranges::transform(raised, weights, raised.begin(), std::plus());
    std::vector<std::size_t> order(weights.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::size_t edge) { return raised[edge]; });
    DisjointSets sets(8);
    std::int64_t total = 0;
    for (const std::size_t edge : order) {
      if (sets.unite(static_cast<std::uint32_t>(sources[edge]),
                     static_cast<std::uint32_t>(targets[edge])))
        total += raised[edge];
    }
    return total;
  }

  /// For each edge, whether the plans that weigh as much for no more differ in it. Limits are 0 to
  /// 2, and a plan of hits raises by a whole limit or not at all.
  std::vector<bool> varies(const Rational& weight, const Rational& cost, bool by_hits) const {
    std::vector<bool> varies(weights.size());
    std::optional<Numbers> first;
    Numbers raises(weights.size());
    for (std::size_t digit = 0; digit < raises.size();) {
      std::int64_t spent = 0;
      for (std::size_t edge = 0; edge < raises.size(); ++edge)
        spent += costs[edge] * (by_hits ? std::min<std::int64_t>(raises[edge], 1) : raises[edge]);
      if (spent <= cost && tree_weight(raises) >= weight) {
        if (!first) first = raises;
        for (std::size_t edge = 0; edge < raises.size(); ++edge)
          varies[edge] = varies[edge] || raises[edge] != (*first)[edge];
      }
      for (digit = 0; digit < raises.size() && raises[digit] == limits[digit]; ++digit)
        raises[digit] = 0;
      if (digit < raises.size()) raises[digit] += by_hits ? limits[digit] : 1;
    }
    return varies;
  }
};

Graph random_graph(unsigned seed) {
  std::mt19937 random(seed);
  const auto numbers = [&](unsigned least, unsigned count) {
    Numbers drawn(6);
    for (std::int64_t& number : drawn) number = static_cast<std::int64_t>(least + random() % count);
    return drawn;
  };
  return {numbers(0, 5), numbers(0, 5), numbers(0, 3), numbers(1, 2), numbers(0, 3)};
}

TEST(Ties, AreFoundOnlyWhereEnumerationFindsOtherPlans) {
  int raises_tied = 0;
  int hits_tied = 0;
  for (unsigned seed = 0; seed < 150; ++seed) {
    const Graph graph = random_graph(seed);
    const Problem problem = graph.problem();
    const Goal goal = Goal::budget(1 + seed % 5);
    if (const Answer answer = solve(problem, goal); !ties(answer).empty()) {
      ++raises_tied;
      EXPECT_THAT(graph.varies(answer.final_weight(), answer.cost, false), testing::Contains(true))
          << seed;
    }
    const InterdictAnswer hits = interdict(problem, goal);
    for (const Element edge : find_ties(hits)) {
      ++hits_tied;
      EXPECT_TRUE(graph.varies(*hits.final_weight(), hits.cost, true)[edge]) << seed;
    }
  }
  EXPECT_GT(raises_tied, 20);
  EXPECT_GT(hits_tied, 20);
}

TEST(Ties, AreTheEquallyCheapBridges) {
  const Problem path =
      Graph{{0, 1, 2, 3}, {1, 2, 3, 4}, {1, 5, 9, 2}, {2, 2, 2, 3}, {9, 9, 9, 9}}.problem();
  EXPECT_THAT(ties(solve(path, Goal::budget(6))), ElementsAre(0, 1, 2));
  EXPECT_THAT(ties(solve(path, Goal::budget(Rational(1, 3)).continuously())), ElementsAre(0, 1, 2));
  EXPECT_THAT(ties(solve(path, Goal::budget(54))), IsEmpty());
  EXPECT_THAT(ties(solve(path, Goal::budget(57))), IsEmpty());
  EXPECT_THAT(find_ties(kcut(path, 2)), ElementsAre(0, 1, 2));
  EXPECT_THAT(find_ties(kcut(path, 4)), IsEmpty());
  EXPECT_THAT(find_ties(interdict(path, Goal::budget(2))), ElementsAre(0, 1, 2));
}

TEST(Ties, IncludeEdgesThatMustRiseTogether) {
  const Numbers ones{1, 1, 1, 1};
  const Graph two_pairs{{0, 0, 1, 1}, {1, 1, 2, 2}, {1, 1, 4, 4}, ones, ones};
  EXPECT_THAT(ties(solve(two_pairs.problem(), Goal::budget(2))), ElementsAre(0, 1, 2, 3));
  const Numbers six(6, 1);
  const Graph two_triangles{{0, 1, 2, 2, 3, 4}, {1, 2, 0, 3, 4, 2}, {1, 1, 1, 5, 5, 5}, six, six};
  EXPECT_THAT(ties(solve(two_triangles.problem(), Goal::budget(3))), testing::SizeIs(6));
  const Problem ring = Graph{{0, 1, 2, 3}, {1, 2, 3, 0}, ones, ones, ones}.problem();
  EXPECT_THAT(ties(solve(ring, Goal::budget(2))), ElementsAre(0, 1, 2, 3));
  EXPECT_THAT(ties(solve(ring, Goal::budget(4))), IsEmpty());
}

}  // namespace
}  // namespace matlift::test
