#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include <matlift/core/instance.hpp>

namespace matlift::generators {

/// The most edges that a generator makes.
inline constexpr std::size_t largest_network = 20'000'000;

/// A generated graph, with nodes numbered from 0.
struct Network {
  struct Edge {
    std::uint32_t source = 0;
    std::uint32_t target = 0;
    std::int64_t weight = 0;
    std::int64_t cost = 1;
    std::int64_t limit = no_limit;
  };

  std::size_t node_count = 0;
  std::vector<Edge> edges;
  /// Then node 0 is the root.
  bool is_directed = false;
};

/// One of the benchmark's kinds of graph.
struct Family {
  std::string_view name;
  std::string_view description;
};

std::vector<Family> families();

/// A graph of about `edges` edges. Throws InputError for an unknown family, or for more edges than
/// `largest_network`.
Network make_family(std::string_view name, std::size_t edges, std::uint64_t seed = 1);

/// The square grid with `side` nodes each way, weights 0 and costs 1.
Network unit_grid(std::uint32_t side);

/// The paper's Lemma 3: weights 0 and limits 1, so that a plan is a cut and its increase is the
/// number of parts gained. Costs are kept.
Network limit_reduction(Network graph);

/// Theorem 4: the same correspondence with unit costs and no limits, for cuts that count edges.
/// The graph's edges come first, with weight 0. Each then gets a clique of n^2 new nodes, all
/// joined to its two ends, on edges of weight 1. Throws InputError, with the size, past
/// `largest_network`.
Network clique_gadget(const Network& graph);

/// The counterexample of the paper's section 2.2: three edges in a row, weights 0 and costs 1.
Network three_edge_path();

}  // namespace matlift::generators
