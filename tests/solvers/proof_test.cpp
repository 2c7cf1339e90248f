// Each bound of the proof against enumeration, and the default solver's use of them.
#include <algorithm>
#include <map>
#include <numeric>

#include <gtest/gtest.h>

#include <matlift/analysis/solve.hpp>
#include <matlift/partition/partition_matroid.hpp>
#include <matlift/solvers/exact.hpp>
#include <matlift/solvers/sweep.hpp>

#include "analysis/allowance.hpp"
#include "matroid/operations.hpp"
#include "set_solver.hpp"
#include "solvers/exact/degrees.hpp"
#include "solvers/whole/knapsack.hpp"
#include "support/brute_force.hpp"
#include "support/cases.hpp"

namespace matlift::test {
namespace {

using Numbers = std::vector<std::int64_t>;
using exact::Degrees;

SetSolver only(Pass pass) {
  return SetSolver({.passes = 1ULL << static_cast<unsigned>(pass)});
}

Edges clique_edges(std::uint32_t nodes) {
  Edges edges;
  for (std::uint32_t source = 0; source < nodes; ++source) {
    for (std::uint32_t target = 0; target < source; ++target) edges.push_back({source, target});
  }
  return edges;
}

/// A complete graph or none, and then random edges: parallel ones and loops too.
Edges random_edges(Random& random, std::uint32_t nodes, bool is_dense, std::size_t more) {
  Edges edges = is_dense ? clique_edges(nodes) : Edges();
  for (; more > 0; --more) edges.push_back({random.below(nodes), random.below(nodes)});
  return edges;
}

/// Visits the cut of every partition of the nodes.
template <class Visit>
void for_each_cut(const Edges& edges, std::uint32_t nodes, Visit visit, Elements parts = {}) {
  if (parts.size() < nodes) {
    const std::uint32_t used = parts.empty() ? 0 : std::ranges::max(parts) + 1;
    for (parts.push_back(0); parts.back() <= used; ++parts.back())
      for_each_cut(edges, nodes, visit, parts);
    return;
  }
  Elements cut;
  for (Element edge = 0; edge < edges.size(); ++edge) {
    if (parts[edges[edge].source] != parts[edges[edge].target]) cut.push_back(edge);
  }
  visit(cut);
}

TEST(Degrees, BoundEveryCutAndKeepNothingOfACheapOne) {
  Observer silent;
  Allowance work(Allowance::endless, silent);
  int tight = 0;
  int keeping = 0;
  for (std::uint64_t seed = 0; seed < 240; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const std::uint32_t nodes = 3 + random.below(5);
    const Edges edges = random_edges(random, nodes, seed % 2 == 0, 3 + random.below(nodes));
    const auto graph = graph_of(nodes, edges);
    const std::size_t whole = rank(*graph);
    if (whole == 0) continue;
    Numbers costs(edges.size());
    for (std::int64_t& cost : costs) cost = random.between(seed % 3 == 0 ? 0 : 6, 9);
    const std::size_t most = 1 + random.below(whole);
    const std::size_t least = 1 + random.below(most);
    const auto core = random.percent(50) ? Degrees::Core::largest_part : Degrees::Core::last_node;
    const Wide cutoff = random.between(0, 12 * std::ssize(edges)) * Wide{most} / nodes;
    const auto degrees = Degrees::of(*graph, costs, whole);
    ASSERT_TRUE(degrees);
    const Degrees::Bound bound = degrees->bound(core, least, most, cutoff, work);

    bool is_tight = false;
    bool has_cheap_cut = false;
    for_each_cut(edges, nodes, [&](const Elements& cut) {
      const std::size_t gain = whole - rank(*graph, complement(cut, edges.size()));
      if (gain < least || gain > most) return;
      const Wide cost = sum_over(cut, costs);
      EXPECT_TRUE(bound.lower_bounds[gain - least] <= cost);
      is_tight |= bound.lower_bounds[gain - least] == cost;
      // The search seeks only cuts that leave a flat, which are those with connected parts.
      const auto is_idle = [&](Element edge) {
        Elements left = complement(cut, edges.size());
        left.push_back(edge);
        return rank(*graph, left) == whole - gain;
      };
      if (gain < most || cost > cutoff || std::ranges::any_of(cut, is_idle)) return;
      has_cheap_cut = true;
      EXPECT_EQ(std::ranges::find_first_of(cut, bound.kept), cut.end());
    });
    tight += is_tight ? 1 : 0;
    keeping += has_cheap_cut && bound.kept.size() > 1 ? 1 : 0;
  }
  EXPECT_GT(tight, 100);
  EXPECT_GT(keeping, 10);
}

TEST(Degrees, ProveCutsOfACompleteGraphByDefault) {
  const std::size_t size = 52 * 51 / 2;
  const Instance clique(graph_of(52, clique_edges(52)), Numbers(size, 1), Numbers(size, 1),
                        Numbers(size, 1));
  for (const auto& [budget, freed] : {std::pair(397, 8), {1060, 28}}) {
    const Result result = solve(clique, Goal::budget(budget), SweepSolver());
    EXPECT_EQ(result.status, Status::optimal);
    EXPECT_EQ(result.increase, freed);
  }
}

TEST(Proof, BracketsTheOptimumAtEveryAllowanceAndThenMeetsIt) {
  int unfinished = 0;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const bool is_dense = seed % 2 == 0;
    const std::uint32_t nodes = is_dense ? 5 : 6;
    const auto graph = graph_of(nodes, random_edges(random, nodes, is_dense, is_dense ? 1 : 11));
    const Instance instance = random_instance(random, graph, random_ranges(random));
    const Goal goal = random_goal(random);
    if (solve(instance, goal, SetSolver({.passes = 0})).status != Status::feasible) continue;
    const Rational optimum = brute_force_optimum(instance, goal).value_or(-1);
    for (std::uint64_t work = 150;; work += work / 4) {
      const Result result =
          solve(instance, goal,
                SetSolver({.passes = 1ULL << static_cast<unsigned>(Pass::proof), .work = work}));
      const Rational value = goal.kind == Goal::Kind::budget ? result.increase : result.cost;
      EXPECT_LE(std::min(value, result.bound.value_or(0)), optimum);
      EXPECT_GE(std::max(value, result.bound.value_or(0)), optimum);
      EXPECT_FALSE(result.stopped);
      if (result.status == Status::optimal) break;
      ++unfinished;
    }
  }
  EXPECT_GT(unfinished, 100);
}

// So many levels that the local search sees only some, and must hold the others still.
TEST(Proof, SearchesLocallyAmongManyLevels) {
  int improved = 0;
  for (std::uint64_t seed = 0; seed < 2; ++seed) {
    Random random(seed);
    const Ranges ranges{.most_weight = 2000, .least_cost = 1, .most_cost = 1, .percent_limited = 0};
    const Instance instance = random_instance(random, graph_of(144, torus_edges(12, 12)), ranges);
    const Goal goal = Goal::budget(random.between(150'000, 250'000));
    const Rational plain = solve(instance, goal, SetSolver({.passes = 0})).increase;
    const Rational searched = solve(instance, goal, only(Pass::local_search)).increase;
    EXPECT_GE(searched, plain);
    improved += searched > plain ? 1 : 0;
  }
  EXPECT_GT(improved, 0);
}

// At each level, a group with a surplus of s loses g of its rank for its s + g cheapest elements.
TEST(Proof, MatchesATableOfAllCutsOnPartitionMatroids) {
  int gaps = 0;
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const std::vector<std::uint64_t> capacities{6 + random.below(6), 3 + random.below(9)};
    std::vector<std::uint32_t> group_of(60);
    for (std::uint32_t& group : group_of) group = random.below(1 + seed % 2);
    const Ranges ranges{.least_weight = 0,
                        .most_weight = 7,
                        .least_cost = 5,
                        .most_cost = 10,
                        .percent_limited = 0};
    const Instance open =
        random_instance(random, make_partition_matroid(capacities, group_of), ranges);
    constexpr std::int64_t top = 12;
    Numbers limits;
    for (const std::int64_t weight : open.weights()) limits.push_back(top - weight);
    const Instance instance(open.shared_matroid(), {open.weights().begin(), open.weights().end()},
                            {open.costs().begin(), open.costs().end()}, limits);
    std::vector<OptionGroup> groups;
    for (std::int64_t level = 0; level < top; ++level) {
      for (std::uint32_t group = 0; group < 2; ++group) {
        Numbers costs;
        for (Element element = 0; element < instance.size(); ++element) {
          if (group_of[element] == group && instance.weights()[element] <= level)
            costs.push_back(instance.costs()[element]);
        }
        std::ranges::sort(costs);
        std::partial_sum(costs.begin(), costs.end(), costs.begin());
        const std::size_t rank = std::min<std::size_t>(costs.size(), capacities[group]);
        OptionGroup& cuts = groups.emplace_back();
        for (std::size_t gain = 1; gain <= rank; ++gain)
          cuts.options.push_back({costs[costs.size() - rank + gain - 1], gain});
      }
    }
    const Goal goal = seed % 4 < 2 ? Goal::budget(random.between(200, 2000))
                                   : Goal::increase(random.between(10, 50));
    const Aim aim{goal.kind == Goal::Kind::budget, goal.amount.to_wide()};
    const Result result = solve(instance, goal, only(Pass::proof));
    EXPECT_EQ(result.status, Status::optimal);
    EXPECT_EQ(aim.is_budget ? result.increase : -result.cost,
              Rational(best_merit(groups, aim).value_or(0)));
    gaps += solve(instance, goal, SetSolver({.passes = 0})).bound != result.bound ? 1 : 0;
  }
  EXPECT_GT(gaps, 20);
}

TEST(GreedySplit, IsNeverBeatenByRepeatedMinimumCuts) {
  int beats_the_paper = 0;
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const std::uint32_t nodes = 8;
    const Edges edges = random_edges(random, nodes, false, 24);
    const auto graph = graph_of(nodes, edges);
    // No two cuts cost the same, so the greedy has no choice.
    Numbers costs;
    for (std::size_t edge = 0; edge < edges.size(); ++edge)
      costs.push_back((random.between(4, 6) << 30) + (1 << edge));
    const Instance instance(graph, Numbers(costs.size(), 0), costs, Numbers(costs.size(), 1));
    Elements left = all_elements(*graph);
    for (int gain = 1; gain <= 3; ++gain) {
      const std::size_t before = rank(*graph, left);
      Elements best;
      for (unsigned side = 1; side < 1U << (nodes - 1); ++side) {
        Elements kept = left;
        std::erase_if(kept, [&](Element edge) {
          return (side >> edges[edge].source ^ side >> edges[edge].target) & 1U;
        });
        if (sum_over(kept, costs) > sum_over(best, costs) && rank(*graph, kept) < before)
          best = kept;
      }
      left = best;
      const Rational greedy = sum_over(complement(left, costs.size()), costs);
      EXPECT_LE(solve(instance, Goal::increase(gain), only(Pass::greedy_split)).cost, greedy);
      EXPECT_GE(solve(instance, Goal::budget(greedy), only(Pass::greedy_split)).increase, gain);
      beats_the_paper +=
          solve(instance, Goal::increase(gain), SetSolver({.passes = 0})).cost > greedy ? 1 : 0;
    }
  }
  EXPECT_GT(beats_the_paper, 10);
}

}  // namespace
}  // namespace matlift::test
