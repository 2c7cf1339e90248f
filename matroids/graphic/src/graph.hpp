#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include <matlift/graphic/graphic_matroid.hpp>

namespace matlift::graphic {

using Node = GraphicMatroid::Node;
using Edge = GraphicMatroid::Edge;
inline constexpr Node no_node = std::numeric_limits<Node>::max();

/// Numbers nodes from 0 in the order in which they are first seen.
class NodeNumbering {
 public:
  explicit NodeNumbering(std::size_t node_count) : numbers_(node_count, no_node) {}

  Node operator()(Node node) {
    if (numbers_[node] == no_node) numbers_[node] = count_++;
    return numbers_[node];
  }
  Node count() const { return count_; }

 private:
  std::vector<Node> numbers_;
  Node count_ = 0;
};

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
