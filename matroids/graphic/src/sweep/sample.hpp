/// The game on a few nodes that lie together, which foretells its course. No level depends on it.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "sweep/part.hpp"
#include "sweep/pebble_game.hpp"

namespace matlift::graphic {

struct Sample {
  /// Whether small sets overflow. In a random graph, nothing does before a giant set.
  bool grows_gradually = false;
  /// The place by which the game will have done about half its work on the unproven arrivals.
  std::size_t middle = 0;
};

/// Plays those of the first `count` arrivals that lie among the first `node_count` nodes.
template <class Load>
Sample play_sample(const Part<Load>& part, std::size_t count, std::size_t node_count, Load p,
                   const Poll& poll) {
  constexpr std::size_t nodes_per_merge = 300;
  // Less than half, since all sets overflow later in a sample, which cuts through them.
  constexpr std::size_t middle_percent = 40;
  const std::size_t most_work = 2 * count;
  PebbleGame<Load> game(node_count, p, poll);
  std::vector<std::size_t> works{0};
  std::vector<std::size_t> places{part.proven};
  for (std::size_t i = 0; i < count && game.work() < most_work; ++i) {
    if (std::max(part[i].source, part[i].target) >= node_count) continue;
    game.pack(part[i], part[i].event, most_work,
              [](std::uint32_t /*event*/, Load /*at_source*/) {});
    if (i < part.proven) {
      works.front() = game.work();
    } else {
      works.push_back(game.work());
      places.push_back(i);
    }
  }
  const std::size_t middle = works.front() + (works.back() - works.front()) * middle_percent / 100;
  return {
      game.merges() > node_count / nodes_per_merge,
      places[static_cast<std::size_t>(std::ranges::lower_bound(works, middle) - works.begin())]};
}

}  // namespace matlift::graphic
