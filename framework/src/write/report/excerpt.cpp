#include <bit>
#include <queue>

#include <matlift/core/detail/adjacency.hpp>

#include "analysis/order_by.hpp"
#include "write/report/scene.hpp"

namespace matlift::report {
namespace {

struct Room {
  std::size_t whole;
  /// For an excerpt.
  std::size_t nodes, edges, regions;
};
/// Two trees on the nodes leave room for other edges. More regions of a layout would be mere dust.
constexpr Room layout_room{.whole = 4000, .nodes = 1200, .edges = 3000, .regions = 24};
constexpr Room map_room{.whole = most_rows, .nodes = 40'000, .edges = 80'000, .regions = 20'000};
/// More edges to a node, as between all pairs of cities, would only fill a map with grey.
constexpr std::size_t most_edges_to_a_node = 50;

struct Candidate {
  double gain;
  std::size_t arrival;
  std::uint32_t node;

  bool operator<(const Candidate& other) const {
    return gain != other.gain ? gain < other.gain : arrival > other.arrival;
  }
};

/// Grows regions a node at a time, always taking the one that brings in the largest amount, and
/// among equals the nearest. It starts a new region where an edge brings more for its two nodes.
std::vector<bool> grow_regions(const Network& network, const Drawing& drawing, bool only_skeleton,
                               ElementSpan ranked, const Room& room) {
  const std::vector<double>& amounts = drawing.amounts;
  const Adjacency<Element> edges(network.node_count(), [&](const auto& add) {
    for (Element edge = 0; edge < network.edge_count(); ++edge) {
      if (only_skeleton && !drawing.skeleton[edge] && amounts[edge] == 0) continue;
      for (const std::uint32_t node : network.ends(edge)) add(node, edge);
    }
  });
  std::vector<bool> chosen(network.node_count());
  std::size_t count = 0;
  std::vector<double> gains(network.node_count());
  std::priority_queue<Candidate> frontier;
  const auto choose = [&](std::uint32_t node) {
    if (chosen[node]) return;
    chosen[node] = true;
    ++count;
    for (const Element edge : edges.of(node)) {
      const std::uint32_t other = network.sources[edge] ^ network.targets[edge] ^ node;
      if (!chosen[other]) frontier.push({gains[other] += amounts[edge], count, other});
    }
  };
  auto seed = ranked.begin();
  for (std::size_t regions = 0; count + 2 <= room.nodes;) {
    while (!frontier.empty() && chosen[frontier.top().node]) frontier.pop();
    seed = std::find_if(seed, ranked.end(), [&](Element edge) {
      return !chosen[network.sources[edge]] && !chosen[network.targets[edge]];
    });
    const bool can_start = seed != ranked.end() && regions < room.regions;
    if (!can_start && frontier.empty()) break;
    if (can_start && (frontier.empty() || amounts[*seed] / 2 > frontier.top().gain)) {
      ++regions;
      for (const std::uint32_t node : network.ends(*seed)) choose(node);
    } else {
      choose(frontier.top().node);
    }
  }
  return chosen;
}

}  // namespace

Elements choose_excerpt(const Network& network, const Drawing& drawing, bool is_map) {
  const Room& room = is_map ? map_room : layout_room;
  Elements edges = all_rows(network.edge_count());
  const std::size_t most_legible =
      std::max(layout_room.whole, most_edges_to_a_node * network.node_count());
  if (edges.size() <= std::min(room.whole, most_legible)) return edges;

  // The largest first, and then the skeleton. From 0 up, a double's bits rise with it.
  edges = order_by(edges.size(), [&](Element edge) {
    const Wide bits = std::bit_cast<std::int64_t>(drawing.amounts[edge]);
    return -2 * bits - (drawing.skeleton[edge] ? 1 : 0);
  });
  // An arbitrary few of a dense network's other edges would only mislead.
  const bool only_skeleton = is_dense(network.node_count(), network.edge_count());
  if (only_skeleton) {
    std::erase_if(
        edges, [&](Element edge) { return drawing.amounts[edge] == 0 && !drawing.skeleton[edge]; });
  }
  if (network.node_count() > room.nodes) {
    const std::vector<bool> chosen = grow_regions(network, drawing, only_skeleton, edges, room);
    std::erase_if(edges, [&](Element edge) {
      return !chosen[network.sources[edge]] || !chosen[network.targets[edge]];
    });
  }
  std::stable_partition(edges.begin(), edges.end(),
                        [&](Element edge) { return bool{drawing.skeleton[edge]}; });
  edges.resize(std::min(edges.size(), room.edges));
  std::ranges::sort(edges);
  return edges;
}

}  // namespace matlift::report
