#pragma once

#include "graph.hpp"

namespace matlift::graphic {

/// The weighted (p, p) pebble game, with nothing added for speed: the reference for fast_sweep().
///
/// Every node owns p pebbles. Each unit of packed load is covered by a pebble from one of its
/// edge's ends. Invariant: no k nodes carry more than p(k - 1) among them, which is to say that the
/// load splits into p forests (Nash-Williams). More load fits on an edge exactly when its ends can
/// collect more than p free pebbles (Lee and Streinu, "Pebble game algorithms and sparse graphs").
/// Shortest paths bound the time by a polynomial that does not depend on p.
std::vector<Level> plain_sweep(std::size_t node_count, std::span<const Edge> edges,
                               const Price& price, std::span<const Event> events,
                               Observer& observer);

}  // namespace matlift::graphic
