#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "choices.hpp"

namespace matlift::transversal {

/// A matching that grows by one shortest augmenting path for each element (Berge), in O(arcs)
/// each. The slots of a failed search are *closed*: no later path can use them, so all failures
/// together take linear time.
class Matching {
 public:
  static constexpr Element nobody = std::numeric_limits<Element>::max();
  static constexpr Slot no_slot = std::numeric_limits<Slot>::max();

  explicit Matching(const Choices& choices) : choices_(choices), slots_(choices.slot_count()) {}

  Element holder(Slot slot) const { return slots_[slot].holder; }
  bool is_closed(Slot slot) const { return slots_[slot].seen_in == closed; }

  bool try_add(Element element);
  /// The nearest free slot that an alternating path reaches from the element, or no_slot.
  Slot search(Element element);
  /// After a search that failed: the slots that it reached, unless closed.
  std::span<const Slot> reached() const { return queue_; }
  /// For each slot, the highest level among the holders that it leads to, its own included, or
  /// `never` if it leads to a free slot. Linear.
  std::vector<Level> highest_reachable(std::span<const Level> level_of) const;

 protected:
  static constexpr std::uint32_t closed = std::numeric_limits<std::uint32_t>::max();

  struct State {
    Element holder = nobody;
    std::uint32_t seen_in = 0;
    /// The slot whose holder would move here.
    Slot previous = no_slot;
  };

  Slot begin_search(Element element);
  /// Moves the holders along the last search's path to the slot, and lets the element in.
  void augment(Element element, Slot slot);
  /// Queues the element's unseen slots, and returns one that is free, or no_slot.
  Slot visit(Element element, Slot previous);

  const Choices& choices_;
  std::vector<State> slots_;
  std::vector<Slot> queue_;
  std::uint32_t search_ = 0;
};

/// As SwapsCapability::evictions().
Places find_evictions(const Choices& choices, ElementSpan pinned, ElementSpan order,
                      PlaceSpan arrivals);

}  // namespace matlift::transversal
