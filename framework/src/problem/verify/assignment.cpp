// The greedy algorithm for elements that each need a slot or a time of their own.
#include <algorithm>
#include <bit>
#include <limits>
#include <numeric>

#include "problem/verify/recompute.hpp"

namespace matlift {
namespace {

constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

/// A set of unit jobs, each at a leaf of its own in the order of their releases.
class JobTree {
 public:
  explicit JobTree(std::size_t size) : leaves_(std::bit_ceil(size)), nodes_(2 * leaves_) {}

  void add(std::size_t leaf, Wide release, std::uint32_t place) {
    set(leaf, {release + 1, 1, place});
  }
  void remove(std::size_t leaf) { set(leaf, {}); }

  /// Finds the fewest last jobs that cannot all have run before `time`, and returns the highest
  /// place among them. Returns `none` if all can.
  std::uint32_t worst_of_overload(Wide time) const {
    if (nodes_[1].finish <= time) return none;
    std::uint32_t worst = 0;
    std::size_t node = 1;
    while (node < leaves_) {
      node *= 2;
      const Jobs& later = nodes_[node + 1];
      if (later.finish > time) {
        ++node;
      } else {
        time -= later.count;
        worst = std::max(worst, later.worst);
      }
    }
    return std::max(worst, nodes_[node].worst);
  }

 private:
  struct Jobs {
    /// The earliest time by which they can all have run.
    Wide finish = -(Wide{1} << 100);
    std::uint32_t count = 0;
    std::uint32_t worst = 0;
  };

  void set(std::size_t leaf, const Jobs& job) {
    nodes_[leaves_ + leaf] = job;
    for (std::size_t node = (leaves_ + leaf) / 2; node > 0; node /= 2) {
      const Jobs& earlier = nodes_[2 * node];
      const Jobs& later = nodes_[2 * node + 1];
      nodes_[node] = {std::max(earlier.finish + later.count, later.finish),
                      earlier.count + later.count, std::max(earlier.worst, later.worst)};
    }
  }

  std::size_t leaves_;
  std::vector<Jobs> nodes_;
};

}  // namespace

Elements first_to_get_slots(const std::vector<std::vector<std::uint32_t>>& slots_of,
                            std::size_t slot_count, const Elements& order) {
  Elements holders(slot_count, none);
  std::vector<std::uint32_t> previous(slot_count);
  // What a failed search reached leads to no free slot and never will, so it stays marked.
  std::vector<bool> is_reached(slot_count);
  std::vector<std::uint32_t> reached;
  Elements chosen;
  for (const Element element : order) {
    reached.clear();
    std::uint32_t free = none;
    const auto reach_from = [&](Element mover, std::uint32_t own_slot) {
      for (const std::uint32_t slot : slots_of[mover]) {
        if (is_reached[slot]) continue;
        is_reached[slot] = true;
        previous[slot] = own_slot;
        reached.push_back(slot);
        if (holders[slot] == none) free = slot;
      }
    };
    reach_from(element, none);
    for (std::size_t next = 0; free == none && next < reached.size(); ++next) {
      reach_from(holders[reached[next]], reached[next]);
    }
    if (free == none) continue;
    for (; previous[free] != none; free = previous[free]) holders[free] = holders[previous[free]];
    holders[free] = element;
    for (const std::uint32_t slot : reached) is_reached[slot] = false;
    chosen.push_back(element);
  }
  return chosen;
}

// The jobs come by deadline, and one that closes a circuit drives out the member that is last in
// `order`. No deadline so far is later, so by Hall's theorem the circuit is the shortest overload
// that ends at this one.
Elements first_to_get_times(const std::vector<TimeWindow>& windows, const Elements& order) {
  const auto places_by = [&](Wide TimeWindow::*time) {
    std::vector<std::uint32_t> places(order.size());
    std::iota(places.begin(), places.end(), 0U);
    std::ranges::sort(places, {}, [&](std::uint32_t place) { return windows[order[place]].*time; });
    return places;
  };
  std::vector<std::size_t> leaf_of(order.size());
  std::size_t leaves = 0;
  for (const std::uint32_t place : places_by(&TimeWindow::release)) leaf_of[place] = leaves++;

  JobTree tree(leaves);
  Elements chosen = order;
  for (const std::uint32_t place : places_by(&TimeWindow::deadline)) {
    const auto [release, deadline] = windows[order[place]];
    tree.add(leaf_of[place], release, place);
    if (const std::uint32_t worst = tree.worst_of_overload(deadline + 1); worst != none) {
      tree.remove(leaf_of[worst]);
      chosen[worst] = none;
    }
  }
  std::erase(chosen, none);
  return chosen;
}

}  // namespace matlift
