#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "sweep/fast_sweep.hpp"
#include "sweep/part.hpp"
#include "sweep/pebble_game.hpp"

namespace matlift::graphic {

/// Plays the pebble game on a part's unproven arrivals, in order, until its patience runs out.
/// Writes the traces that it finds, and returns the rest, with each contracted set as one node.
template <class Load, class AnyPart>
Part<Load> play(const AnyPart& part, Load p, const Patience& patience, std::span<Trace> traces,
                const Poll& poll) {
  constexpr std::size_t poll_every = 1U << 14U;
  constexpr std::size_t ahead = 12;
  PebbleGame<Load> game(part.node_count, p, poll);
  const std::size_t most_saved = patience.saved_per_event * part.size();
  std::size_t allowed = most_saved;

  std::size_t played = 0;
  for (; played < part.size(); ++played) {
    if (played % poll_every == 0) poll();
    if (played + ahead < part.size()) {
      game.prefetch(part.ends(played + ahead / 4), part.ends(played + ahead / 2),
                    part.ends(played + ahead));
    }
    const Arrival<Load> arrival = part[played];
    if (played < part.proven || arrival.is_settled) {
      game.place(arrival, arrival.at_source, arrival.event);
      continue;
    }
    const auto on_spanned = [&](std::uint32_t event, Load at_source) {
      traces[event] = {arrival.turn,
                       std::max(traces[event].share, 0.0F) + static_cast<float>(at_source)};
    };
    const std::size_t merges = game.merges();
    const Outcome outcome = game.pack(arrival, arrival.event, allowed, on_spanned);
    if (outcome == Outcome::given_up) break;
    if (outcome == Outcome::spanned) traces[arrival.event] = {arrival.turn};
    const std::size_t earned = patience.per_event + patience.per_merge * (game.merges() - merges);
    allowed = std::min(allowed + earned, game.work() + most_saved);
  }
  if (played == part.size()) return {};

  Part<Load> rest = contracted<Load>(
      part, played, [&](Node node) { return game.find(node); }, traces);
  // A link that is not spanned has no use for its turn yet, so that holds its place in the rest.
  const auto proven = std::span(rest.arrivals).first(rest.proven);
  for (std::uint32_t place = 0; Arrival<Load> & arrival : proven) {
    traces[arrival.event].turn = place++;
    arrival.at_source = 0;
  }
  game.for_each_cover(
      [&](std::uint32_t event, Load load) { proven[traces[event].turn].at_source += load; });
  for (const Arrival<Load>& arrival : proven) traces[arrival.event].turn = never;
  return rest;
}

}  // namespace matlift::graphic
