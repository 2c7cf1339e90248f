#include <algorithm>
#include <thread>
#include <utility>

#include <fmt/format.h>

#include <matlift/core/detail/disjoint_sets.hpp>
#include <matlift/core/instance.hpp>
#include <matlift/graphic/graphic_matroid.hpp>

#include "graph.hpp"
#include "sweep/fast_sweep.hpp"

namespace matlift {

GraphicMatroid::GraphicMatroid(std::size_t node_count, std::vector<Edge> edges, unsigned threads)
    : edges_(std::move(edges)),
      threads_(threads > 0 ? threads : std::max(1U, std::thread::hardware_concurrency())) {
  if (edges_.size() > largest_size || node_count > 2 * largest_size) {
    throw InputError(fmt::format("the graph is too large; the limit is {} edges", largest_size));
  }
  // Numbers are closed up in their own order, which often keeps neighbours near in memory.
  std::vector<Node> numbers(node_count, 0);
  for (std::size_t row = 0; row < edges_.size(); ++row) {
    const auto [source, target] = edges_[row];
    if (std::max(source, target) >= node_count) {
      throw InputError(row, fmt::format("edge {} ends at node {}, but there are only {} nodes", row,
                                        std::max(source, target), node_count));
    }
    numbers[source] = numbers[target] = 1;
  }
  for (Node& number : numbers) node_count_ += std::exchange(number, static_cast<Node>(node_count_));
  if (node_count_ == node_count) return;
  for (Edge& edge : edges_) edge = {numbers[edge.source], numbers[edge.target]};
}

bool GraphicMatroid::is_independent(ElementSpan set) const {
  DisjointSets trees(node_count_);
  return std::ranges::all_of(
      set, [&](Element e) { return trees.unite(edges_[e].source, edges_[e].target); });
}

// A union-find of its own, twice as fast on a map as DisjointSets, whose time goes into branches
// that cannot be foreseen. A root is its own parent, so the first steps need no test. Linking by
// number leaves O(log n) amortised steps for each find.
Elements GraphicMatroid::greedy(ElementSpan order) const {
  std::vector<Node> parent = numbers_below(node_count_);
  const auto find = [&](Node node) {
    const Node above = parent[node];
    Node root = parent[parent[above]];
    while (parent[root] != root) root = parent[root] = parent[parent[root]];
    return parent[node] = parent[above] = root;
  };
  Elements forest(std::min(order.size(), node_count_));
  std::size_t count = 0;
  constexpr std::size_t ahead = 16;
  for (std::size_t i = 0; i < order.size() && count + 1 < node_count_; ++i) {
    if (i + 2 * ahead < order.size()) {
      __builtin_prefetch(&edges_[order[i + 2 * ahead]]);
      __builtin_prefetch(&parent[edges_[order[i + ahead]].source]);
      __builtin_prefetch(&parent[edges_[order[i + ahead]].target]);
    }
    const Node first = find(edges_[order[i]].source);
    const Node second = find(edges_[order[i]].target);
    const Node lower = std::min(first, second);
    parent[first ^ second ^ lower] = lower;
    forest[count] = order[i];
    count += first != second ? 1U : 0U;
  }
  forest.resize(count);
  return forest;
}

std::unique_ptr<Matroid> GraphicMatroid::make_minor(ElementSpan kept,
                                                    ElementSpan contracted) const {
  std::vector<Edge> edges = picked(edges_, kept);
  if (!contracted.empty()) {
    DisjointSets merged(node_count_);
    for (const Element element : contracted) {
      merged.unite(edges_[element].source, edges_[element].target);
    }
    for (Edge& edge : edges) edge = {merged.find(edge.source), merged.find(edge.target)};
  }
  return std::make_unique<GraphicMatroid>(node_count_, std::move(edges), threads_);
}

std::vector<Level> GraphicMatroid::sweep(const Price& price, std::span<const Event> events,
                                         Observer& observer) const {
  return levels_of(resume(price, events, {}, {}, observer), events);
}

std::vector<detail::Trace> GraphicMatroid::resume(const Price& price, std::span<const Event> events,
                                                  std::span<const float> shares,
                                                  std::span<const Wide> loads,
                                                  Observer& observer) const {
  return graphic::fast_sweep(node_count_, edges_, price, events, {.threads = threads_}, observer,
                             shares, loads);
}

std::vector<ShorePair> GraphicMatroid::shores() const {
  return mapped(edges_, [](Edge edge) { return ShorePair{edge.source, edge.target}; });
}

}  // namespace matlift
