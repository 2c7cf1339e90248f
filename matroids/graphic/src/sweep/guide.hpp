#pragma once

#include <cmath>
#include <vector>

#include "sweep/distances.hpp"

namespace matlift::graphic {

/// Distances to the spare pebbles, in a ball around them. In a random graph a search meets a ball
/// of b nodes after n/b of its own, and can walk down from there. Flows wear the distances out, so
/// they last for about as much work as they took. No result depends on them.
template <class Load>
class Guide {
 public:
  using Arc = typename Orientation<Load>::Arc;

  explicit Guide(Orientation<Load>& graph) : graph_(graph), expiry_(graph.node_count() / 4) {}

  void expire(std::size_t work) {
    if (work >= expiry_) distances_.clear();
  }

  /// Unless the last ball still lasts. `spare_at` is negative for a node that no search enters.
  template <class SpareAt>
  void renew(std::size_t work, SpareAt spare_at) {
    if (work < expiry_) return;
    const std::size_t node_count = graph_.node_count();
    distances_.resize(node_count);
    std::vector<Node> ball;
    for (Node node = 0; node < node_count; ++node) {
      const Load spare = spare_at(node);
      distances_[node] = spare > 0 ? 0 : spare == 0 ? unreached : closed;
      if (spare > 0) ball.push_back(node);
    }
    // Each node with pebbles serves a few searches, which then cost as much as the ball.
    const auto size = static_cast<std::size_t>(2 * std::sqrt(ball.size() * node_count));
    if (size > node_count / 4) {
      distances_.clear();
      expiry_ = work + 2 * graph_.arc_count();
    } else {
      measure_distances(graph_, distances_, ball, size);
      expiry_ = work + 4 * size + node_count / 16;
    }
  }

  /// The thickest arc that leads nearer to the pebbles and to a new node, or null.
  template <class IsNew>
  Arc* step_from(Node node, IsNew is_new) {
    if (distances_.empty() || distances_[node] == unreached) return nullptr;
    Arc* best = nullptr;
    for (Arc& arc : graph_.arcs(node)) {
      const bool is_thicker = arc.out > (best != nullptr ? best->out : 0);
      if (is_thicker && distances_[arc.head] < distances_[node] && is_new(arc.head)) best = &arc;
    }
    return best;
  }

 private:
  static constexpr Distance closed = unreached + 1;

  Orientation<Load>& graph_;
  std::vector<Distance> distances_;
  std::size_t expiry_;
};

}  // namespace matlift::graphic
