#pragma once

#include <array>
#include <cstdint>
#include <utility>
#include <vector>

#include <matlift/analysis/losses.hpp>

namespace matlift {

/// Throws the InputError that LoadedGraph promises.
void check_graph(const LoadedGraph& graph, ElementSpan edges = {});

inline Wide load_of(const LoadedGraph& graph, std::uint32_t node) {
  return graph.loads.empty() ? 1 : graph.loads[node];
}

/// The greedy spanning forest for an order of the edges. Each tree is rooted at its centre of load,
/// so no subtree has more than half. Nodes are numbered anew in preorder, with the largest child
/// first. So a subtree is a range, and a loop downwards meets children before their parents.
struct RootedForest {
  using Node = std::uint32_t;
  using Ends = std::array<Node, 2>;

  struct Subtree {
    std::uint32_t original = 0;
    /// A root is its own parent, and has no edge.
    Node parent = 0;
    Element edge = 0;
    std::uint32_t size = 1;
    Wide load = 0;
    /// The load of the whole tree.
    Wide total = 0;
  };
  /// An edge outside the forest, other than a loop.
  struct Chord {
    Element edge = 0;
    Ends ends = {};
  };
  /// Where the paths up from two nodes meet, and the last node of each before that. For a path of
  /// no edges that is `top` itself.
  struct Fork {
    Node top = 0;
    Ends children = {};
  };

  RootedForest(const LoadedGraph& graph, ElementSpan order);
  Fork fork(Ends ends) const;

  std::vector<Subtree> subtrees;
  /// In the order given.
  std::vector<Chord> chords;
  /// For each node, the top of its path of largest children, and the parent of that.
  std::vector<std::pair<Node, Node>> heads;
};

}  // namespace matlift
