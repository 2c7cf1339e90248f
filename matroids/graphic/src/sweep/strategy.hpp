/// Cheap looks at a part that choose how to solve it. No level depends on them.
#pragma once

#include <algorithm>
#include <vector>

#include "sweep/part.hpp"
#include "sweep/reduce.hpp"

namespace matlift::graphic {

/// Whether the nodes within reach at least double with each step, as in a random or dense graph and
/// unlike in a map. There a search for pebbles that goes a few steps has met most of the graph.
template <class AnyPart>
bool is_small_world(const AnyPart& part) {
  std::vector<std::uint8_t> reached(part.node_count);
  // Several starts, in case some lie in a small component.
  for (const std::size_t eighths : {1U, 4U, 7U})
    reached[part.ends(part.size() * eighths / 8).source] = 1;
  const std::size_t enough = std::min<std::size_t>(part.node_count / 2, 5000);
  for (std::size_t expected = 2;; expected *= 2) {
    std::vector<std::uint8_t> further = reached;
    for (std::size_t i = 0; i < part.size(); ++i) {
      const auto [source, target] = part.ends(i);
      if (reached[source] != reached[target]) further[source] = further[target] = 1;
    }
    reached.swap(further);
    const auto count = static_cast<std::size_t>(std::ranges::count(reached, 1));
    if (count >= enough || count < expected) return count >= enough;
  }
}

/// Whether the loads are so near p that small sets overflow before any search goes far.
template <class Load, class AnyPart>
bool is_heavy(const AnyPart& part, Load p) {
  LoadSum<Load> surplus = 0;
  for (std::size_t i = 0; i < part.size(); i += part.size() / 1000 + 1) {
    surplus += 4 * LoadSum<Load>{part[i].load} - 3 * LoadSum<Load>{p};
  }
  return surplus > 0;
}

/// The first arrival with which the load passes what `nodes` nodes can carry, or the part's size.
/// Only arrivals that `counts` accepts add load.
template <class Load, class AnyPart, class Counts>
std::size_t first_overload(const AnyPart& part, Load p, std::size_t nodes, Counts counts) {
  LoadSum<Load> room = LoadSum<Load>{p} * (static_cast<LoadSum<Load>>(nodes) - 1);
  for (std::size_t i = 0; i < part.size(); ++i) {
    if (counts(part[i]) && (room -= part[i].load) < 0) return i;
  }
  return part.size();
}

template <class Load, class AnyPart>
std::size_t first_overload(const AnyPart& part, Load p) {
  return first_overload(part, p, part.node_count,
                        [](const Link<Load>& link) { return link.source != link.target; });
}

/// An arrival with which some large set is sure to overflow, and as early a one as peeling shows.
template <class Load>
std::size_t critical_arrival(const Part<Load>& part, Load p) {
  std::size_t critical = first_overload(part, p);
  constexpr int most_rounds = 3;
  for (int round = 0; round < most_rounds && critical < part.size(); ++round) {
    std::vector<Link<Load>> core(part.arrivals.data(), part.arrivals.data() + critical + 1);
    peel(part.node_count, core, p);
    std::vector<bool> in_core(part.node_count);
    for (const Link<Load>& link : core) in_core[link.source] = in_core[link.target] = true;
    const auto nodes = static_cast<std::size_t>(std::count(in_core.begin(), in_core.end(), true));
    const std::size_t earlier = first_overload(part, p, nodes, [&](const Link<Load>& link) {
      return in_core[link.source] && in_core[link.target];
    });
    if (earlier >= critical) break;
    if (part[std::exchange(critical, earlier)].level == part[earlier].level) break;
  }
  return critical;
}

/// One or two levels at which to divide a part, ascending.
///
/// In a small world nearly everything turns tight at one level, so that level and the one before
/// often finish the part. If they keep failing, halving the levels bounds the depth.
template <class Load>
std::vector<Level> choose_splits(const Part<Load>& part, Load p, bool is_small_world) {
  const Level first = part.arrivals.front().level;
  const Level last = part.arrivals.back().level;
  constexpr unsigned most_stalls = 3;
  if (part.stalls >= most_stalls) return {first + (last - first) / 2};
  const std::size_t critical = critical_arrival(part, p);
  if (critical == part.size()) return {last};
  const Level level = part[critical].level;
  if (level == first) return {first};
  return {is_small_world && part.stalls < 2 ? level - 1 : first + (level - first) / 2, level};
}

}  // namespace matlift::graphic
