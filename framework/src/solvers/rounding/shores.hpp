/// Chains for a matroid that offers shores.
#pragma once

#include <cstdint>
#include <span>

#include <matlift/core/detail/adjacency.hpp>

#include "matroid/operations.hpp"
#include "solvers/rounding/chain.hpp"

namespace matlift::rounding {

using Shore = std::uint32_t;

struct Link {
  Shore other;
  Element element;
  std::int64_t cost;
};
/// The elements that leave each shore. Loops are left out.
using ShoreGraph = Adjacency<Link>;
ShoreGraph shore_graph(std::span<const ShorePair> pairs, Costs costs);

/// The rounding of Theorems 2 and 3: cuts the shores off in order of the cost of all that leaves
/// them. The graph must be connected. All three chains here take O(m log m) for m links.
Chain cheapest_shores(const ShoreGraph& graph, const Aim& aim);

/// Keeps cutting off the shore that is cheapest now, until the aim is reached. Each step is
/// credited with a gain of one, even if it splits what remains.
Chain peel_shores(const ShoreGraph& graph, const Aim& aim);

enum class Growth {
  /// Leave a cluster as soon as a new one would save more, and start from short cycles too: best
  /// for giving back a little.
  scattered,
  /// Leave a cluster only when nothing is next to it: best for giving back a lot.
  compact,
};

/// Gives elements back by growing clusters of shores, until the aim is reached. A cluster starts
/// from a costly seed, and takes in the shore that is most tightly tied to it.
Chain merge_shores(const ShoreGraph& graph, const Aim& aim, Growth growth);

}  // namespace matlift::rounding
