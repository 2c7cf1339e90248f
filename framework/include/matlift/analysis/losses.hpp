/// What a network loses with some edges or a node. The load that is *cut off* is what is left
/// outside the piece of each component that has the most load. All takes near-linear time.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include <matlift/core/observer.hpp>

namespace matlift {

/// A view of a graph, which may have loops, parallel edges and several components. Each function
/// throws InputError for a list of the wrong length, an unknown node or edge, or a negative load.
struct LoadedGraph {
  std::size_t node_count = 0;
  /// One of each for every edge.
  std::span<const std::uint32_t> sources;
  std::span<const std::uint32_t> targets;
  std::span<const std::int64_t> weights;
  std::span<const std::int64_t> costs;
  /// One for every node. Empty means 1 each.
  std::span<const std::int64_t> loads = {};
};

/// What removing these edges cuts off.
Wide cut_off(const LoadedGraph& graph, ElementSpan removed);

struct BridgeLoss {
  Element edge = 0;
  Wide cut_off = 0;
};

/// Every bridge, by falling `cut_off`, and equal ones by number.
std::vector<BridgeLoss> bridge_losses(const LoadedGraph& graph);

struct NodeLoss {
  std::uint32_t node = 0;
  /// The node's own load is no part of this.
  Wide cut_off = 0;
  /// The weight of the minimum spanning forest without the node, less that with it.
  Wide change = 0;
};

/// Every node, by falling `cut_off`, then by falling `change`, then by number. Throws Stopped if
/// asked to stop.
std::vector<NodeLoss> node_losses(const LoadedGraph& graph,
                                  Observer& observer = detail::no_observer);

struct Split {
  /// Ascending.
  Elements edges;
  Wide cost = 0;
  Wide cut_off = 0;
};

/// Removals within the budget that cut off much: no less than any bridge that it pays for, or than
/// `start`, which must be such removals too. It is a heuristic. `limits` has one for every edge, as
/// in an Instance, and only an edge with `no_limit` can be removed.
Split worst_split(const LoadedGraph& graph, std::span<const std::int64_t> limits,
                  const Rational& budget, ElementSpan start = {});

}  // namespace matlift
