#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "analysis/common/flow.hpp"

namespace matlift::common {

/// The part of a network in which flow can change while no potential moves far. It lacks the arcs
/// that are far from tight, and then the trees that lead to no excess.
class Core {
 public:
  /// Reaches so far that about `count` arcs can become tight. The network must outlive this.
  Core(Network& network, std::span<const Wide> excess, std::size_t count);

  /// Moves the potentials of the trees along with those that they hang on.
  void move_trees();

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
