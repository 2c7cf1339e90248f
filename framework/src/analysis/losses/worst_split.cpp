#include <algorithm>
#include <random>
#include <utility>

#include <matlift/analysis/losses.hpp>
#include <matlift/core/detail/disjoint_sets.hpp>
#include <matlift/core/instance.hpp>

#include "analysis/losses/forest.hpp"
#include "analysis/order_by.hpp"
#include "matroid/lists.hpp"

namespace matlift {
namespace {

/// The cut around the nodes that are in just one of one or two subtrees.
struct TreeCut {
  std::array<Node, 2> tops = {};
  std::size_t top_count = 1;
  Wide cost = 0;
  Wide load = 0;
};

/// The cuts within the budget that have one edge of the forest, or two and no chord.
template <class Cost>
std::vector<TreeCut> tree_cuts(const LoadedGraph& graph, const RootedForest& forest,
                               const Cost& cost, Wide budget) {
  std::vector<Wide> crossing(graph.node_count);
  // Two edges of the forest are a cut if the same chords cross both, which a hash of them shows.
  std::vector<std::uint64_t> hashes(graph.node_count);
  std::mt19937_64 random;
  for (const Element edge : forest.chords) {
    const std::uint64_t hash = random();
    for (const Node end : {graph.sources[edge], graph.targets[edge]}) {
      crossing[end] += cost(edge);
      hashes[end] ^= hash;
    }
    crossing[forest.fork(graph.sources[edge], graph.targets[edge]).top] -= 2 * cost(edge);
  }
  std::vector<TreeCut> cuts;
  std::vector<Node> crossed;
  for (const Node node : forest.upwards) {
    const RootedForest::Subtree& own = forest.subtrees[node];
    cuts.push_back({{node}, 1, crossing[node] + cost(own.edge), forest.loads[node]});
    if (hashes[node] != 0 && cost(own.edge) <= budget) crossed.push_back(node);
    crossing[own.parent] += crossing[node];
    hashes[own.parent] ^= hashes[node];
  }
  std::ranges::sort(
      crossed, {}, [&](Node node) { return std::pair(hashes[node], forest.subtrees[node].first); });
  for (std::size_t first = 0, next = 1; next < crossed.size(); ++next) {
    if (hashes[crossed[first]] != hashes[crossed[next]]) first = next;
    if (first == next) continue;
    const std::array tops{crossed[first], crossed[next]};
    const RootedForest::Subtree& upper = forest.subtrees[tops[0]];
    const RootedForest::Subtree& lower = forest.subtrees[tops[1]];
    const Wide load = forest.loads[tops[0]] + (upper.holds(lower) ? -1 : 1) * forest.loads[tops[1]];
    cuts.push_back({tops, 2, cost(upper.edge) + cost(lower.edge),
                    std::min(load, forest.totals[tops[0]] - load)});
  }
  std::erase_if(cuts, [&](const TreeCut& cut) { return cut.cost > budget || cut.load == 0; });
  return cuts;
}

/// `edges`, and those of each cut in turn that the rest of the budget pays for, unless its subtrees
/// meet those of an earlier one.
Elements with_cuts(const LoadedGraph& graph, const RootedForest& forest,
                   std::span<const TreeCut> cuts, Wide budget, Elements edges) {
  budget -= sum_over(edges, graph.costs);
  const auto first = [&](Node node) { return forest.subtrees[node].first; };
  // Both go by preorder.
  std::vector<bool> is_met(graph.node_count);
  std::vector<std::uint32_t> pieces(graph.node_count);
  std::uint32_t piece = 0;
  for (const TreeCut& cut : cuts) {
    const std::span tops(cut.tops.data(), cut.top_count);
    if (cut.cost > budget || is_met[first(tops.front())] || is_met[first(tops.back())]) continue;
    budget -= cut.cost;
    ++piece;
    for (const Node top : tops) {
      for (Node node = top; !is_met[first(node)]; node = forest.subtrees[node].parent)
        is_met[first(node)] = true;
      for (std::uint32_t at = first(top); at < first(top) + forest.subtrees[top].size; ++at) {
        is_met[at] = true;
        pieces[at] ^= piece;
      }
    }
  }
  for (Element edge = 0; edge < graph.sources.size(); ++edge) {
    if (pieces[first(graph.sources[edge])] != pieces[first(graph.targets[edge])])
      edges.push_back(edge);
  }
  std::ranges::sort(edges);
  edges.erase(std::ranges::unique(edges).begin(), edges.end());
  return edges;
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
  for (Node node = 0; node < graph.node_count; ++node)
    pieces[sets.find(node)] += load_of(graph, node);
  join(removed);
  std::vector<Wide> largest(graph.node_count);
  Wide lost = 0;
  for (Node node = 0; node < graph.node_count; ++node) {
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
  const Wide total = sum_over(complement({}, limits.size()), graph.costs);
  const Wide most = std::min<Rational>(budget, total).to_wide();
  const auto cost = [&](Element edge) {
    return limits[edge] == no_limit ? Wide{graph.costs[edge]} : most + 1;
  };
  // A cheap cut tends to have few edges of the dearest forest.
  const RootedForest forest(graph, order_by(limits.size(), [&](Element e) { return -cost(e); }));
  std::vector<TreeCut> cuts = tree_cuts(graph, forest, cost, most);

  Split worst{Elements(start.begin(), start.end()), 0, first_loss};
  std::ranges::sort(worst.edges);
  const auto try_cuts = [&](ElementSpan given) {
    Elements edges = with_cuts(graph, forest, cuts, most, {given.begin(), given.end()});
    const Wide lost = cut_off(graph, edges);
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
