#include <algorithm>
#include <random>
#include <utility>

#include <matlift/analysis/losses.hpp>
#include <matlift/core/detail/disjoint_sets.hpp>
#include <matlift/core/instance.hpp>

#include "analysis/losses/rooted_forest.hpp"
#include "analysis/order_by.hpp"
#include "analysis/price/terms.hpp"
#include "matroid/operations.hpp"

namespace matlift {
namespace {

/// The cut around the nodes that are in just one of one or two subtrees.
struct TreeCut {
  /// The same twice for one subtree.
  RootedForest::Ends tops = {};
  Wide cost = 0;
  Wide load = 0;
};

/// The cuts within the budget that have one edge of the forest, or two and no chord.
template <class Cost>
std::vector<TreeCut> tree_cuts(const RootedForest& forest, const Cost& cost, Wide budget) {
  const auto& subtrees = forest.subtrees;
  std::vector<Wide> crossing(subtrees.size());
  // Two edges of the forest are a cut if the same chords cross both, which a hash of them shows.
  std::vector<std::uint64_t> hashes(subtrees.size());
  std::mt19937_64 random;
  for (const auto& [edge, ends] : forest.chords) {
    const std::uint64_t hash = random();
    for (const RootedForest::Node end : ends) {
      crossing[end] += cost(edge);
      hashes[end] ^= hash;
    }
    crossing[forest.fork(ends).top] -= 2 * cost(edge);
  }
  std::vector<TreeCut> cuts;
  std::vector<std::pair<std::uint64_t, RootedForest::Node>> crossed;
  for (auto node = static_cast<RootedForest::Node>(subtrees.size()); node-- > 0;) {
    const RootedForest::Subtree& own = subtrees[node];
    if (own.parent == node) continue;
    cuts.push_back({{node, node}, crossing[node] + cost(own.edge), own.load});
    if (hashes[node] != 0) crossed.emplace_back(hashes[node], node);
    crossing[own.parent] += crossing[node];
    hashes[own.parent] ^= hashes[node];
  }
  std::ranges::sort(crossed);
  for (std::size_t first = 0, next = 1; next < crossed.size(); ++next) {
    if (crossed[first].first != crossed[next].first) first = next;
    if (first == next) continue;
    const std::array tops{crossed[first].second, crossed[next].second};
    const RootedForest::Subtree& upper = subtrees[tops[0]];
    const RootedForest::Subtree& lower = subtrees[tops[1]];
    const Wide load = upper.load + (tops[1] < tops[0] + upper.size ? -lower.load : lower.load);
    cuts.push_back({tops, cost(upper.edge) + cost(lower.edge), std::min(load, upper.total - load)});
  }
  std::erase_if(cuts, [&](const TreeCut& cut) { return cut.cost > budget || cut.load == 0; });
  return cuts;
}

/// `start`, and each cut in turn that the rest of the budget pays for, unless its subtrees meet
/// those of an earlier one.
Elements with_cuts(const LoadedGraph& graph, const RootedForest& forest,
                   std::span<const TreeCut> cuts, Wide budget, ElementSpan start) {
  budget -= sum_over(start, graph.costs);
  std::vector<bool> is_met(graph.node_count);
  std::vector<std::uint32_t> pieces(graph.node_count);
  std::uint32_t piece = 0;
  for (const auto& [tops, cost, load] : cuts) {
    if (cost > budget || is_met[tops[0]] || is_met[tops[1]]) continue;
    budget -= cost;
    ++piece;
    for (const auto top : std::span(tops.data(), tops[0] == tops[1] ? 1 : 2)) {
      for (auto node = top; !is_met[node]; node = forest.subtrees[node].parent) is_met[node] = true;
      for (auto node = top; node < top + forest.subtrees[top].size; ++node) {
        is_met[node] = true;
        pieces[forest.subtrees[node].original] ^= piece;
      }
    }
  }
  const std::vector<bool> is_given = membership(start, graph.sources.size());
  return numbers_where(is_given.size(), [&](Element e) {
    return is_given[e] || pieces[graph.sources[e]] != pieces[graph.targets[e]];
  });
}

}  // namespace

Wide cut_off(const LoadedGraph& graph, ElementSpan removed) {
  check_graph(graph, removed);
  DisjointSets sets(graph.node_count);
  const auto join = [&](ElementSpan edges) {
    for (const Element edge : edges) sets.unite(graph.sources[edge], graph.targets[edge]);
  };
  join(complement(removed, graph.sources.size()));
  std::vector<Wide> pieces(graph.node_count);
  for (std::uint32_t node = 0; node < graph.node_count; ++node)
    pieces[sets.find(node)] += load_of(graph, node);
  join(removed);
  std::vector<Wide> largest(graph.node_count);
  Wide lost = 0;
  for (std::uint32_t node = 0; node < graph.node_count; ++node) {
    Wide& kept = largest[sets.find(node)];
    lost += std::min(kept, pieces[node]);
    kept = std::max(kept, pieces[node]);
  }
  return lost;
}

Split worst_split(const LoadedGraph& graph, std::span<const std::int64_t> limits,
                  const Rational& budget, ElementSpan start) {
  const Wide first_loss = cut_off(graph, start);
  if (limits.size() != graph.costs.size()) throw InputError("give a limit for each edge");
  const Wide most = std::min<Rational>(budget, total_cost_of(graph.costs)).to_wide();
  const auto cost = [&](Element edge) {
    return limits[edge] == no_limit ? Wide{graph.costs[edge]} : most + 1;
  };
  // A cheap cut tends to have few edges of the dearest forest.
  const RootedForest forest(graph, order_by(limits.size(), [&](Element e) { return -cost(e); }));
  std::vector<TreeCut> cuts = tree_cuts(forest, cost, most);

  Split worst{Elements(start.begin(), start.end()), 0, first_loss};
  std::ranges::sort(worst.edges);
  const auto try_cuts = [&](ElementSpan given) {
    Elements edges = with_cuts(graph, forest, cuts, most, given);
    const Wide lost = cut_off(graph, edges);
    // Only equal hashes of different chords can make this false.
    const bool is_paid = sum_over(edges, graph.costs) <= most &&
                         std::ranges::all_of(edges, [&](Element e) { return cost(e) <= most; });
    if (is_paid && lost > worst.cut_off) worst = {std::move(edges), 0, lost};
  };
  std::ranges::stable_sort(cuts, {},
                           [](const auto& cut) { return std::pair(-cut.load, cut.cost); });
  try_cuts({});
  std::ranges::stable_sort(cuts, {}, [](const auto& cut) {
    return static_cast<double>(cut.cost) / static_cast<double>(cut.load);
  });
  try_cuts({});
  if (!start.empty()) try_cuts(start);
  worst.cost = sum_over(worst.edges, graph.costs);
  return worst;
}

}  // namespace matlift
