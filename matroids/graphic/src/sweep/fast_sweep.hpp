#pragma once

#include <matlift/core/detail/library_matroid.hpp>

#include "graph.hpp"

namespace matlift::graphic {

/// How many arcs the game's searches may visit before it gives up. It earns them as it goes.
struct Patience {
  std::size_t per_event;
  /// For each node that it contracts away.
  std::size_t per_merge;
  /// What it starts with and the most that it can save up, for each event of its part.
  std::size_t saved_per_event;
};

/// These change the time and never the result. Tests vary them to reach every path on small graphs.
struct SweepSettings {
  unsigned threads = 1;
  /// The first game ends once it would pay to put neighbours side by side in memory.
  Patience first_patience{8, 20, 1};
  /// Later games end once they have cost about what a batch would.
  Patience patience{20, 1000, 4};
  /// After so many batches that left a part nearly whole, the next one halves what is unproven.
  unsigned most_stalls = 8;
  /// Regions with fewer nodes share a part, to save on overhead.
  std::size_t nodes_in_part = 500;
  /// One node in so many is in a sample of the game.
  std::size_t nodes_per_sampled = 16;
  /// The game gets a second thread if that takes so many arrivals off the first.
  std::size_t arrivals_per_thread = 5000;
  /// A proof gets a thread for so many nodes, which pay for starting it.
  std::size_t nodes_per_prover = 5000;
  /// Each has a copy of the batch, so more would take more memory than all else.
  unsigned most_provers = 4;
};

/// ResumedSweep::resume for a graph (docs/algorithms.md). The tests hold it to a plain pebble
/// game.
///
/// It plays the pebble game event by event where that is quick. Where it is not, one batch of
/// events divides the graph into regions that are independent. Every few batches halve a part or
/// its unproven events, so an event is in O(log events) batches. Any `loads` stand in for those of
/// the events.
std::vector<detail::Trace> fast_sweep(std::size_t node_count, std::span<const Edge> edges,
                                      const Price& price, std::span<const Event> events,
                                      const SweepSettings& settings, Observer& observer,
                                      std::span<const float> shares = {},
                                      std::span<const Wide> loads = {});

}  // namespace matlift::graphic
