#include <map>
#include <random>
#include <set>

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <matlift/partition/partition_matroid.hpp>

#include "problem/verify/recompute.hpp"

namespace matlift::test {
namespace {

using SizeAndWeight = std::pair<std::size_t, Rational>;

/// The largest of the sets that pass the test, and of those the lightest.
template <class Test>
SizeAndWeight best_of_all_sets(const std::vector<Rational>& weights, const Test& is_fit) {
  SizeAndWeight best;
  for (unsigned members = 0; members < 1U << weights.size(); ++members) {
    Elements set;
    Rational weight;
    for (Element e = 0; e < weights.size(); ++e) {
      if ((members >> e & 1U) == 0) continue;
      set.push_back(e);
      weight += weights[e];
    }
    if ((set.size() > best.first || (set.size() == best.first && weight < best.second)) &&
        is_fit(set))
      best = {set.size(), weight};
  }
  return best;
}

struct RandomArcs {
  explicit RandomArcs(unsigned seed) {
    std::mt19937 random(seed);
    for (int row = 0; row < 9; ++row) {
      text += fmt::format("n{},", row < 2 ? row : static_cast<int>(random() % 5));
      text += fmt::format("n{},", random() % 5);
      text += fmt::format("{}\n", firms.emplace_back(random() % 4));
      weights.emplace_back(Wide{random() % 19} - 6, Wide{1 + seed % 3});
    }
  }

  std::string text = "source,target,firm\n";
  std::vector<unsigned> firms;
  std::vector<Rational> weights;
};

TEST(CommonBase, AnArborescenceIsTheLightestSetThatReachesTheMost) {
  for (unsigned seed = 0; seed < 120; ++seed) {
    const RandomArcs arcs(seed);
    ProblemOptions options{.weight = 1, .root = {"n0"}};
    if (seed % 4 == 0) options.root.emplace_back("n1");
    const Problem problem = Problem::from_bytes(arcs.text, "f.csv", options);
    const auto reaches_one_each = [&](const Elements& set) {
      std::set<std::string_view> reached(options.root.begin(), options.root.end());
      for (std::size_t round = 0; round < set.size(); ++round) {
        for (const Element arc : set) {
          if (reached.contains(problem.source(arc))) reached.insert(problem.target(arc));
        }
      }
      return reached.size() == options.root.size() + set.size();
    };
    ASSERT_EQ(weigh_common_base(problem, arcs.weights),
              best_of_all_sets(arcs.weights, reaches_one_each))
        << seed;
  }
}

TEST(CommonBase, WithQuotasIsTheLightestOfTheLargestSets) {
  for (unsigned seed = 0; seed < 120; ++seed) {
    const RandomArcs arcs(seed);
    const unsigned most = 1 + seed % 2;
    ProblemOptions options{.matroid = seed % 4 < 2 ? "graphic" : "cographic",
                           .oracle_only = seed % 5 == 0,
                           .read = {.merge_arcs = false},
                           .quota = fmt::format("firm={}", most)};
    if (seed % 7 == 0)
      options.own_matroid = make_partition_matroid({1, 0, 2}, {0, 0, 0, 1, 1, 2, 2, 2, 2});
    const Problem problem = Problem::from_bytes(arcs.text, "f.csv", options);
    const auto is_fit = [&](const Elements& set) {
      std::map<unsigned, unsigned> counts;
      return std::ranges::all_of(set, [&](Element e) { return ++counts[arcs.firms[e]] <= most; }) &&
             data_of(problem).structure->without_quotas().matroid().is_independent(set);
    };
    ASSERT_EQ(weigh_common_base(problem, arcs.weights), best_of_all_sets(arcs.weights, is_fit))
        << seed;
  }
}

TEST(CommonBase, CyclesMayNestDeeply) {
  // Each node's lightest arc comes from the next, until the cycle before it has been contracted.
  constexpr std::int64_t depth = 100'000;
  std::vector<std::int64_t> tails{-1};
  std::vector<std::int64_t> heads{0};
  std::vector<Rational> weights{depth};
  for (std::int64_t node = 0; node < depth; ++node) {
    tails.insert(tails.end(), {node, node + 1});
    heads.insert(heads.end(), {node + 1, 0});
    weights.insert(weights.end(), {1, node});
  }
  const Problem problem =
      Problem::from_columns({{"source", tails}, {"target", heads}}, {.root = {"-1"}});
  EXPECT_EQ(weigh_common_base(problem, weights), SizeAndWeight(depth + 1, 2 * depth));
}

}  // namespace
}  // namespace matlift::test
