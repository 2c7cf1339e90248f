#include <algorithm>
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

/// Grows regions a node at a time, always taking the one that brings in the largest amount, and
/// among equals the nearest. It starts a new region where an edge brings more for its two nodes.
class Regions {
 public:
  Regions(const Network& network, const Drawing& drawing, bool only_skeleton)
      : network_(network),
        amounts_(drawing.amounts),
        edges_(network.node_count(),
               [&](const auto& add) {
                 for (Element edge = 0; edge < network.edge_count(); ++edge) {
                   if (only_skeleton && !drawing.skeleton[edge] && amounts_[edge] == 0) continue;
                   add(network.sources[edge], edge);
                   add(network.targets[edge], edge);
                 }
               }),
        chosen_(network.node_count()),
        gains_(network.node_count()) {}

  std::vector<bool> grow(ElementSpan ranked, const Room& room) {
    auto seed = ranked.begin();
    for (std::size_t regions = 0; count_ + 2 <= room.nodes;) {
      while (!frontier_.empty() && chosen_[frontier_.top().node]) frontier_.pop();
      while (seed != ranked.end() && touches_a_region(*seed)) ++seed;
      const bool can_start = seed != ranked.end() && regions < room.regions;
      if (can_start && (frontier_.empty() || amounts_[*seed] / 2 > frontier_.top().gain)) {
        ++regions;
        choose(network_.sources[*seed]);
        choose(network_.targets[*seed]);
      } else if (!frontier_.empty()) {
        choose(frontier_.top().node);
      } else {
        break;
      }
    }
    return chosen_;
  }

 private:
  struct Candidate {
    double gain;
    std::size_t arrival;
    std::uint32_t node;

    bool operator<(const Candidate& other) const {
      return gain != other.gain ? gain < other.gain : arrival > other.arrival;
    }
  };

  bool touches_a_region(Element edge) const {
    return chosen_[network_.sources[edge]] || chosen_[network_.targets[edge]];
  }

  void choose(std::uint32_t node) {
    if (chosen_[node]) return;
    chosen_[node] = true;
    ++count_;
    for (const Element edge : edges_.of(node)) {
      const std::uint32_t other = network_.sources[edge] ^ network_.targets[edge] ^ node;
      if (!chosen_[other]) frontier_.push({gains_[other] += amounts_[edge], count_, other});
    }
  }

  const Network& network_;
  const std::vector<double>& amounts_;
  Adjacency<Element> edges_;
  std::vector<bool> chosen_;
  std::size_t count_ = 0;
  std::vector<double> gains_;
  std::priority_queue<Candidate> frontier_;
};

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
    const std::vector<bool> chosen = Regions(network, drawing, only_skeleton).grow(edges, room);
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
