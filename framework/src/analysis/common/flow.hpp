/// A minimum-cost flow that starts from a nearly right one.
#pragma once

#include <cstdint>
#include <vector>

#include <matlift/core/numbers.hpp>
#include <matlift/core/observer.hpp>

namespace matlift::common {

using Node = std::uint32_t;
/// The node that takes or gives whatever the others leave. Its potential is 0.
inline constexpr Node ground = 0;

/// Carries up to `room` at the cost `cheap`, and any more at `dear`.
struct Arc {
  Node tail = ground;
  Node head = ground;
  Wide flow = 0;
  Wide room = 0;
  Wide cheap = 0;
  Wide dear = 0;

  /// Of one more unit, and of the last one.
  Wide next_cost() const { return flow < room ? cheap : dear; }
  Wide last_cost() const { return flow > room ? dear : cheap; }
};

struct Network {
  std::vector<Arc> arcs;
  std::vector<Wide> supplies;
  std::vector<Wide> potentials;
};

/// Makes the flows and the potentials optimal, and leaves loops alone. No arc's head may start more
/// than `dear` above its tail, and every node must have a way to the ground. With `has_hubs`
/// it expects many paths between nodes of high degree.
void minimise_cost(Network& network, bool has_hubs, Observer& observer);

}  // namespace matlift::common
