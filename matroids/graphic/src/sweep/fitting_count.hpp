/// Where a large set will overflow, as far as adding up loads can tell. No level depends on it.
#pragma once

#include <algorithm>
#include <vector>

#include <matlift/core/detail/disjoint_sets.hpp>

#include "sweep/part.hpp"

namespace matlift::graphic {

/// About how many arrivals come before the load passes what the part's nodes can carry.
///
/// An arrival that overflows alone makes one node of two, and the next round leaves out the load
/// between those. If `is_sharp`, a node has room for no more than has arrived there. That gives an
/// earlier count, which is nearer unless small sets overflow too and their load is lost.
template <class Load>
std::size_t fitting_count(const Part<Load>& part, Load p, bool is_sharp) {
  constexpr int most_rounds = 4;           // Each adds a fraction of what the last one did.
  constexpr std::size_t large_parts = 16;  // A large set has one in so many nodes, or more.
  DisjointSets joined(part.node_count);
  std::size_t node_count = part.node_count;
  std::size_t count = std::max(part.proven, part.node_count / large_parts);
  for (int round = 0; round < most_rounds; ++round) {
    const std::size_t nodes_before = node_count;
    std::vector<Load> rooms(part.node_count);
    LoadSum<Load> spare = 0;
    const auto widen = [&](Node node, Load load) {
      const Load more = std::min(is_sharp ? load : p, p - rooms[node]);
      rooms[node] += more;
      spare += more;
    };
    bool had_room = false;
    std::size_t i = 0;
    for (; i < part.size(); ++i) {
      const Node u = joined.find(part[i].source);
      const Node v = joined.find(part[i].target);
      if (u == v) continue;
      const Load load = part[i].load;
      if (load > p) {
        if (!is_sharp) widen(v, p);
        widen(u, rooms[v]);
        spare -= rooms[v];
        rooms[v] = rooms[u];
      } else {
        widen(u, load);
        widen(v, load);
        spare -= load;
      }
      if (spare < p && had_room && i >= count) break;
      had_room |= spare >= p;
      if (load > p && joined.unite(u, v)) --node_count;
    }
    count = i;
    if (node_count == nodes_before) break;
  }
  return count;
}

/// Whether the load nearly fills the whole graph before many arrivals are tight alone. The game
/// would then work its way up to a large set, and contract little.
template <class Load>
bool fills_up(const WholeSweep<Load>& whole, Load p) {
  constexpr std::size_t nodes_per_heavy = 50;
  constexpr std::size_t nearly_percent = 90;
  LoadSum<Load> spare = p * static_cast<LoadSum<Load>>(whole.node_count * nearly_percent / 100);
  std::size_t heavy = 0;
  for (std::size_t i = 0; i < whole.size() && heavy <= whole.node_count / nodes_per_heavy; ++i) {
    const Load load = whole.load(i);
    heavy += load >= p ? 1U : 0U;
    if (load < p && (spare -= load) < 0) return true;
  }
  return false;
}

/// The same for a resumed sweep: whether its first sets are so large that hardly an arrival among
/// them is unsettled.
template <class Load>
bool starts_with_large_set(const WholeSweep<Load>& whole) {
  constexpr std::size_t large_parts = 8;
  constexpr std::size_t arrivals_per_unsettled = 500;
  const std::size_t count = whole.size() / large_parts;
  std::size_t unsettled = 0;
  for (std::size_t i = 0; i < count && unsettled <= count / arrivals_per_unsettled; ++i)
    unsettled += whole[i].is_settled ? 0U : 1U;
  return unsettled <= count / arrivals_per_unsettled;
}

}  // namespace matlift::graphic
