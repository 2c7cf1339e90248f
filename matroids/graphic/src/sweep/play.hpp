#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "sweep/merge_history.hpp"
#include "sweep/part.hpp"
#include "sweep/pebble_game.hpp"

namespace matlift::graphic {

/// Plays the pebble game on a part's arrivals, in order, until the searches have done `most_work`.
/// Writes the levels that it finds, and returns the rest, with each contracted set as one node.
template <class Load, class AnyPart>
Part<Load> play(const AnyPart& part, Load p, std::size_t most_work, std::span<Level> levels,
                const Poll& poll) {
  struct Merge {
    Node first;
    Node second;
    Level level;
  };
  constexpr std::size_t poll_every = 1U << 14U;
  constexpr std::size_t ahead = 12;
  PebbleGame<Load> game(part.node_count, part.size(), p, poll);
  std::vector<Merge> merges;
  std::vector<Arrival<Load>> unloaded;  // The game does not hold these, so it cannot report them.
  std::size_t played = 0;
  for (; played < part.size() && game.work() < most_work; ++played) {
    if (played % poll_every == 0) poll();
    if (played + ahead < part.size()) game.prefetch(part.ends(played + ahead));
    const Arrival<Load> arrival = part[played];
    const auto on_spanned = [&](std::uint32_t event) { levels[event] = arrival.level; };
    const auto on_merge = [&](Node first, Node second) {
      if (!unloaded.empty()) merges.push_back({first, second, arrival.level});
    };
    if (!game.pack(arrival, arrival.event, on_spanned, on_merge)) {
      on_spanned(arrival.event);
    } else if (arrival.load == 0) {
      unloaded.push_back(arrival);
      unloaded.back().source = game.find(arrival.source);
      unloaded.back().target = game.find(arrival.target);
    }
  }
  if (!unloaded.empty()) {
    MergeHistory history(part.node_count);
    for (const auto& [first, second, level] : merges) history.merge(first, second, level);
    for (const Arrival<Load>& arrival : unloaded) {
      levels[arrival.event] =
          std::min(part.top, history.merge_level(arrival.source, arrival.target));
    }
  }

  Part<Load> rest{0, {}, part.top, part.stalls};
  if (played == part.size()) return rest;
  const Level reached = part[played].level;
  rest.arrivals.reserve(part.size());
  for (std::size_t i = 0; i < part.size(); ++i) {
    Arrival<Load> arrival = part[i];
    arrival.source = game.find(arrival.source);
    arrival.target = game.find(arrival.target);
    if (arrival.source != arrival.target) {
      arrival.level = std::max(arrival.level, reached);
      rest.arrivals.push_back(arrival);
    } else if (i >= played) {
      levels[arrival.event] = arrival.level;
    }
  }
  rest.node_count = close_up_nodes(part.node_count, rest.arrivals).size();
  return rest;
}

}  // namespace matlift::graphic
