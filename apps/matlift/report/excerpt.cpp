#include "report/excerpt.hpp"

#include <numeric>

namespace matlift::app::report {
namespace {

/// Two trees on this many nodes still leave room for other edges.
constexpr std::size_t most_nodes = 1200;
constexpr std::size_t nodes_per_neighbourhood = 200;
constexpr std::size_t most_neighbourhoods = 24;
constexpr std::size_t most_edges = 3000;

/// Every node's neighbours, in one array.
class Adjacency {
 public:
  /// Follows all links, or only the marked ones.
  Adjacency(std::size_t node_count, std::span<const Link> links, const std::vector<bool>* marked)
      : starts_(node_count + 1) {
    const auto for_each_arc = [&](const auto& visit) {
      for (std::size_t edge = links.size(); edge-- > 0;) {
        if (marked != nullptr && !(*marked)[edge]) continue;
        visit(links[edge].source, links[edge].target);
        visit(links[edge].target, links[edge].source);
      }
    };
    for_each_arc([&](std::uint32_t from, std::uint32_t) { ++starts_[from]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    heads_.resize(starts_.back());
    for_each_arc([&](std::uint32_t from, std::uint32_t to) { heads_[--starts_[from]] = to; });
  }

  std::span<const std::uint32_t> of(std::uint32_t node) const {
    return std::span(heads_).subspan(starts_[node], starts_[node + 1] - starts_[node]);
  }

 private:
  std::vector<std::uint32_t> starts_;
  std::vector<std::uint32_t> heads_;
};

/// Chooses up to `count` more nodes, breadth first from an edge. Returns how many.
std::size_t choose_around(const Adjacency& adjacency, Link seed, std::size_t count,
                          std::vector<bool>& chosen) {
  std::vector<std::uint32_t> queue;
  const auto choose = [&](std::uint32_t node) {
    if (chosen[node]) return;
    chosen[node] = true;
    queue.push_back(node);
  };
  choose(seed.source);
  choose(seed.target);
  for (std::size_t next = 0; next < queue.size(); ++next) {
    for (const std::uint32_t node : adjacency.of(queue[next])) {
      if (queue.size() >= count) return queue.size();
      choose(node);
    }
  }
  return queue.size();
}

std::vector<bool> choose_nodes(std::size_t node_count, std::span<const Link> links,
                               ElementSpan seeds, const std::vector<bool>& in_tree) {
  const Adjacency adjacency(node_count, links,
                            is_dense(node_count, links.size()) ? &in_tree : nullptr);
  const std::size_t share = std::max(nodes_per_neighbourhood, most_nodes / 2 / seeds.size());
  std::vector<bool> chosen(node_count);
  std::size_t total = 0;
  std::size_t neighbourhoods = 0;
  for (const Element seed : seeds) {
    if (chosen[links[seed].source] && chosen[links[seed].target]) continue;
    total += choose_around(adjacency, links[seed], share, chosen);
    if (total + share > most_nodes || ++neighbourhoods == most_neighbourhoods) break;
  }
  return chosen;
}

}  // namespace

Excerpt choose_excerpt(std::size_t node_count, std::span<const Link> links, ElementSpan raised,
                       const std::vector<bool>& in_tree) {
  Excerpt excerpt;
  if (links.size() <= most_drawn_edges) {
    excerpt.edges.resize(links.size());
    std::iota(excerpt.edges.begin(), excerpt.edges.end(), Element{0});
    return excerpt;
  }
  const Elements first_edge{0};
  const bool all_nodes = node_count <= most_nodes;
  excerpt.kind = all_nodes ? Excerpt::Kind::all_nodes : Excerpt::Kind::neighbourhoods;
  const std::vector<bool> chosen =
      all_nodes ? std::vector<bool>(node_count, true)
                : choose_nodes(node_count, links, raised.empty() ? first_edge : raised, in_tree);

  std::vector<bool> taken(links.size());
  const auto take = [&](Element edge) {
    if (taken[edge] || excerpt.edges.size() == most_edges) return;
    if (!chosen[links[edge].source] || !chosen[links[edge].target]) return;
    taken[edge] = true;
    excerpt.edges.push_back(edge);
  };
  for (Element edge = 0; edge < links.size(); ++edge) {
    if (in_tree[edge]) take(edge);
  }
  for (const Element edge : raised) take(edge);
  // An arbitrary few of a dense network's other edges would only mislead.
  if (!is_dense(node_count, links.size())) {
    for (Element edge = 0; edge < links.size(); ++edge) take(edge);
  }
  std::ranges::sort(excerpt.edges);
  return excerpt;
}

}  // namespace matlift::app::report
