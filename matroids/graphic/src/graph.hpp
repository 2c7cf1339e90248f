#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include <matlift/core/detail/lists.hpp>
#include <matlift/graphic/graphic_matroid.hpp>

namespace matlift::graphic {

using Node = GraphicMatroid::Node;
using Edge = GraphicMatroid::Edge;
inline constexpr Node no_node = std::numeric_limits<Node>::max();

/// A spanning forest with a root in each tree, for walking along fundamental cycles.
struct RootedForest {
  /// `forest` lists some of `edges`, without a cycle.
  RootedForest(std::size_t node_count, std::span<const Edge> edges, ElementSpan forest);

  std::vector<Node> parent;  ///< A root is its own parent.
  Elements parent_edge;
  std::vector<std::uint32_t> depth;
  std::vector<Node> root;
};

}  // namespace matlift::graphic
