/// The paper's constructions.
#pragma once

#include "generators/network.hpp"

namespace matlift::generators {

/// Lemma 3: weights 0 and limits 1, so that a plan is a cut and its increase is the number of parts
/// gained. Costs are kept.
Network limit_reduction(Network graph);

/// Theorem 4: the same correspondence with unit costs and no limits, for cuts that count edges.
/// The graph's edges come first, with weight 0. Each then gets a clique of n^2 new nodes, all
/// joined to its two ends, on edges of weight 1. Throws InputError, with the size, past
/// `largest_network`.
Network clique_gadget(const Network& graph);

/// The counterexample of the paper's section 2.2: three edges in a row, weights 0 and costs 1.
Network three_edge_path();

}  // namespace matlift::generators
