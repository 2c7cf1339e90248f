#include "flow.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>

namespace matlift::transversal {
namespace {

/// Places one claim at a time along shortest augmenting paths, so the number of paths does not
/// depend on the amounts (Edmonds and Karp). A search goes on until enough room is in sight, and
/// then moves all that its tree can carry. One that finds no room closes its slots for good.
template <class Amount>
class Flow {
 public:
  Flow(const Choices& choices, Amount p)
      : choices_(choices),
        slots_(choices.slot_count(), {.room = p}),
        arcs_(choices.arc_count()),
        element_seen_in_(choices.element_count(), 0),
        levels_(choices.slot_count(), never) {}

  std::vector<Level> place(std::span<const Claim> claims, Observer& observer) {
    for (const Claim& claim : claims) {
      for (auto left = static_cast<Amount>(claim.amount); left > 0;) {
        observer.throw_if_stopped();
        if (!find_room(claim.element, left)) {
          close_tree(claim.level);
          break;
        }
        left -= fill_room(left);
      }
    }
    return levels_;
  }

 private:
  using Index = std::uint32_t;
  static constexpr Index none = std::numeric_limits<Index>::max();
  static constexpr std::uint64_t closed = std::numeric_limits<std::uint64_t>::max();

  struct SlotState {
    Amount room = 0;
    std::uint64_t seen_in = 0;
    /// The head of a list that holds every arc with flow into the slot.
    Index first_arc = none;
  };

  struct Arc {
    Amount flow = 0;
    Index next = none;
    /// Set only while the arc is in its slot's list.
    Element element = none;
  };

  /// A slot in the search tree: an element can move load from its arc `from`, in the slot of step
  /// `parent`, to its arc `to`, in this slot. The claim's own steps have no parent.
  struct Step {
    Slot slot = 0;
    Element element = 0;
    Index to = 0;
    Index from = none;
    Index parent = none;
  };

  bool find_room(Element element, Amount wanted) {
    ++search_;
    tree_.clear();
    roomy_.clear();
    missing_ = wanted;
    visit(element, none, none);
    // Once there is some room, looking for more may at most double the work.
    std::size_t limit = std::numeric_limits<std::size_t>::max();
    for (Index step = 0; step < tree_.size() && missing_ > 0 && step < limit; ++step) {
      if (!roomy_.empty()) limit = std::min(limit, 2 * std::size_t{step} + 1);
      visit_holders(step);
    }
    return !roomy_.empty();
  }

  void visit_holders(Index step) {
    for (Index* link = &slots_[tree_[step].slot].first_arc; *link != none;) {
      Arc& arc = arcs_[*link];
      if (arc.flow == 0) {
        arc.element = none;
        *link = arc.next;
      } else {
        if (element_seen_in_[arc.element] != search_) visit(arc.element, *link, step);
        link = &arc.next;
      }
    }
  }

  void visit(Element element, Index from, Index parent) {
    element_seen_in_[element] = search_;
    auto to = static_cast<Index>(choices_.first_arc(element));
    for (const Slot slot : choices_.of(element)) {
      SlotState& state = slots_[slot];
      if (state.seen_in < search_) {
        state.seen_in = search_;
        if (state.room > 0) {
          roomy_.push_back(static_cast<Index>(tree_.size()));
          missing_ -= std::min(missing_, state.room);
        }
        tree_.push_back({slot, element, to, from, parent});
      }
      ++to;
    }
  }

  /// Returns how much found a place.
  Amount fill_room(Amount wanted) {
    Amount placed = 0;
    for (const Index last : roomy_) {
      Amount& room = slots_[tree_[last].slot].room;
      Amount amount = std::min(room, wanted - placed);
      for (Index step = last; tree_[step].parent != none && amount > 0; step = tree_[step].parent) {
        amount = std::min(amount, arcs_[tree_[step].from].flow);
      }
      if (amount == 0) continue;
      for (Index step = last; step != none; step = tree_[step].parent) move(tree_[step], amount);
      room -= amount;
      placed += amount;
    }
    return placed;
  }

  void move(const Step& step, Amount amount) {
    if (step.parent != none) arcs_[step.from].flow -= amount;
    Arc& arc = arcs_[step.to];
    arc.flow += amount;
    if (arc.element != none) return;
    arc.element = step.element;
    arc.next = slots_[step.slot].first_arc;
    slots_[step.slot].first_arc = step.to;
  }

  void close_tree(Level level) {
    for (const Step& step : tree_) {
      slots_[step.slot].seen_in = closed;
      levels_[step.slot] = level;
    }
  }

  const Choices& choices_;
  std::vector<SlotState> slots_;
  std::vector<Arc> arcs_;
  std::vector<std::uint64_t> element_seen_in_;
  std::vector<Level> levels_;

  std::uint64_t search_ = 0;
  std::vector<Step> tree_;
  std::vector<Index> roomy_;  // The steps whose slots have room.
  Amount missing_ = 0;
};

}  // namespace

std::vector<Level> slot_overflow_levels(const Choices& choices, Wide p,
                                        std::span<const Claim> claims, Observer& observer) {
  if (p > std::numeric_limits<std::int64_t>::max()) {
    return Flow<Wide>(choices, p).place(claims, observer);
  }
  return Flow<std::int64_t>(choices, static_cast<std::int64_t>(p)).place(claims, observer);
}

}  // namespace matlift::transversal
