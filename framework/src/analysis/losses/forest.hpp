#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include <matlift/analysis/losses.hpp>

namespace matlift {

using Node = std::uint32_t;

/// Throws the InputError that LoadedGraph promises.
void check_graph(const LoadedGraph& graph, ElementSpan edges = {});

inline Wide load_of(const LoadedGraph& graph, Node node) {
  return graph.loads.empty() ? 1 : graph.loads[node];
}

/// The greedy spanning forest for an order of the edges. Each tree is rooted at its centre of load,
/// so no subtree has more than half.
struct RootedForest {
  /// A root is its own parent, and a leaf its own heavy child.
  struct Subtree {
    Node parent = 0;
    Element edge = 0;
    /// Its nodes have the numbers from `first` on in preorder.
    std::uint32_t first = 0;
    std::uint32_t size = 1;
    /// The child with the most nodes, and the top of the path of such children.
    Node heavy = 0;
    Node head = 0;

    bool holds(const Subtree& other) const { return other.first - first < size; }
  };

  /// Where the paths up from two nodes meet, and the last node of each before that. For a path of
  /// no edges that is `top` itself.
  struct Fork {
    Node top = 0;
    std::array<Node, 2> children = {};
  };

  RootedForest(const LoadedGraph& graph, ElementSpan order);
  Fork fork(Node left, Node right) const;

  std::vector<Subtree> subtrees;
  /// Of each node's subtree, and of its whole tree.
  std::vector<Wide> loads;
  std::vector<Wide> totals;
  /// All but the roots, each before its parent.
  std::vector<Node> upwards;
  /// The edges outside the forest, in the order given, without the loops.
  Elements chords;
};

}  // namespace matlift
