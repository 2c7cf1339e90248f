#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <matlift/core/detail/checked.hpp>

#include "analysis/common/flow.hpp"

namespace matlift::common {

/// The part of a network in which flow can change while no potential moves far. It lacks the arcs
/// that are far from tight, and then the trees that lead to no excess.
class Core {
 public:
  /// Reaches so far that about `count` arcs can become tight. The network must outlive this.
  Core(Network& network, std::span<const Wide> excess, std::size_t count)
      : starts(network.potentials), network_(network) {
    const auto slack_of = [&](const Arc& arc) {
      const Wide rise = starts[arc.head] - starts[arc.tail];
      return std::min(arc.next_cost() - rise, arc.flow > 0 ? rise - arc.last_cost() : largest_wide);
    };
    std::vector<Wide> slacks;
    for (const Arc& arc : network.arcs) {
      // Many free arcs are nearly tight and lead nowhere, so they tell nothing of the scale.
      if (arc.dear != 0 && arc.tail != arc.head && slack_of(arc) > 1)
        slacks.push_back(slack_of(arc));
    }
    reach = largest_wide / 2;
    if (count < slacks.size()) {
      std::ranges::nth_element(slacks, slacks.begin() + static_cast<std::ptrdiff_t>(count));
      reach = slacks[count] / 2;
    }

    // With one arc left, the exclusive or of a node's neighbours is its parent.
    std::vector<std::uint32_t> degrees(starts.size());
    std::vector<Node> neighbours(starts.size());
    for (std::uint32_t index = 0; index < network.arcs.size(); ++index) {
      const Arc& arc = network.arcs[index];
      if (arc.tail == arc.head || slack_of(arc) > 2 * reach) continue;
      arcs.push_back(index);
      ++degrees[arc.tail];
      ++degrees[arc.head];
      neighbours[arc.tail] ^= arc.head;
      neighbours[arc.head] ^= arc.tail;
    }
    for (Node first = 0; first < starts.size(); ++first) {
      for (Node node = first; degrees[node] == 1 && node != ground && excess[node] == 0;) {
        const Node parent = neighbours[node];
        pruned_.emplace_back(node, parent);
        degrees[node] = 0;
        --degrees[parent];
        neighbours[parent] ^= std::exchange(node, parent);
      }
    }
    std::erase_if(arcs, [&](std::uint32_t index) {
      return degrees[network.arcs[index].tail] == 0 || degrees[network.arcs[index].head] == 0;
    });
  }

  /// Moves the potentials of the trees along with those that they hang on.
  void move_trees() {
    for (; !pruned_.empty(); pruned_.pop_back()) {
      const auto [node, parent] = pruned_.back();
      network_.potentials[node] += network_.potentials[parent] - starts[parent];
    }
  }

  std::vector<std::uint32_t> arcs;
  /// Each potential may be so far from its start.
  Wide reach = 0;
  std::vector<Wide> starts;

 private:
  Network& network_;
  /// Each with its parent, children first.
  std::vector<std::pair<Node, Node>> pruned_;
};

}  // namespace matlift::common
