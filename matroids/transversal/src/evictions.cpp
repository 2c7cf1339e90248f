// An arrival drives out the heaviest holder that its alternating paths reach. They often reach most
// slots, so the search runs from both ends: forwards from the arrival, and backwards from each
// holder in turn, heaviest first. Where the slots are well mixed, the two meet after about the
// square root of their number.
#include <algorithm>
#include <functional>
#include <set>
#include <utility>

#include <matlift/core/detail/adjacency.hpp>

#include "matching.hpp"

namespace matlift::transversal {
namespace {

/// The matching of a lightest base. See evict_by_levels().
class LightestMatching : Matching {
 public:
  LightestMatching(const Choices& choices, ElementSpan pinned, ElementSpan listed)
      : Matching(choices),
        takers_(choices.slot_count(),
                [&](const auto& add) {
                  for (const ElementSpan elements : {pinned, listed}) {
                    for (const Element element : elements) {
                      for (const Slot slot : choices.of(element)) add(slot, element);
                    }
                  }
                }),
        slot_of_(choices.element_count(), no_slot),
        level_of_(choices.element_count()),
        bounds_(choices.slot_count(), never),
        ways_(choices.slot_count()) {
    for (const Element element : pinned) try_add(element);
    for (Slot slot = 0; slot < choices.slot_count(); ++slot) {
      if (holder(slot) == nobody) {
        targets_.emplace(never, slot);
      } else {
        slot_of_[holder(slot)] = slot;
      }
    }
  }

  Level admit(Element element, Level level) {
    const bool is_member = slot_of_[element] != no_slot;
    const Slot target = is_member ? slot_of_[element] : heaviest(element, level);
    if (target == no_slot || level_at(target) < level) return level;
    const Level leaving = level_at(target);
    targets_.erase({leaving, leaving == never ? target : holder(target)});
    targets_.emplace(level, element);
    level_of_[element] = level;
    if (is_member) return leaving;
    if (leaving != never) slot_of_[holder(target)] = no_slot;
    augment(element, target);
    for (Slot slot = target; slot != no_slot; slot = slots_[slot].previous) {
      slot_of_[holder(slot)] = slot;
    }
    return leaving;
  }

 private:
  struct Way {
    std::uint32_t seen_in = 0;
    /// Where this slot's holder would move, towards the target.
    Slot next = no_slot;
  };

  Level level_at(Slot slot) const {
    return holder(slot) == nobody ? never : level_of_[holder(slot)];
  }

  /// The slot of the highest level in reach. May be no_slot if that is below `least`.
  Slot heaviest(Element element, Level least) {
    if (work_ > takers_.arc_count()) {
      bounds_ = highest_reachable(level_of_);
      work_ = 0;
    }
    Level bound = 0;
    for (const Slot slot : choices_.of(element)) bound = std::max(bound, bounds_[slot]);
    if (bound < least) return no_slot;
    auto target = targets_.lower_bound({bound, no_slot});
    Slot found = begin_search(element);
    behind_.clear();
    std::size_t ahead = 0;
    for (std::size_t back = 0, due = work_; found == no_slot && ahead < queue_.size();) {
      if (work_ >= due) {
        const Slot slot = queue_[ahead++];
        found = visit(holder(slot), slot);
        due += choices_.of(holder(slot)).size();
      } else if (back < behind_.size()) {
        found = step_back_from(behind_[back++]);
      } else if (target != targets_.end() && target->first > least) {
        found =
            reach_back(target->first == never ? target->second : slot_of_[target->second], no_slot);
        ++target;
      } else {
        return no_slot;
      }
    }
    if (found != no_slot) return found;
    return std::ranges::max(queue_, {}, [&](Slot slot) { return level_at(slot); });
  }

  Slot step_back_from(Slot slot) {
    for (const Element taker : takers_.of(slot)) {
      if (const Slot found = reach_back(slot_of_[taker], slot); found != no_slot) return found;
    }
    return no_slot;
  }

  /// If the searches meet at the slot, leads the forward one on to the target, and returns that.
  Slot reach_back(Slot slot, Slot next) {
    ++work_;
    if (slot == no_slot) return no_slot;
    if (slots_[slot].seen_in != search_) {
      if (ways_[slot].seen_in == search_) return no_slot;
      ways_[slot] = {search_, next};
      behind_.push_back(slot);
      return no_slot;
    }
    for (; next != no_slot; slot = std::exchange(next, ways_[next].next)) {
      if (slots_[next].seen_in != search_) slots_[next].previous = slot;
    }
    return slot;
  }

  /// For each slot, the elements that accept it.
  Adjacency<Element, std::size_t> takers_;
  std::vector<Slot> slot_of_;
  std::vector<Level> level_of_;
  /// The members with their levels, and the free slots.
  std::set<std::pair<Level, std::uint32_t>, std::greater<>> targets_;
  /// No slot leads to a higher level. That stays true, as arrivals only make the base lighter.
  std::vector<Level> bounds_;
  std::size_t work_ = 0;  // Since the bounds were exact.
  std::vector<Way> ways_;
  std::vector<Slot> behind_;
};

}  // namespace

Places find_evictions(const Choices& choices, ElementSpan pinned, ElementSpan order,
                      PlaceSpan arrivals) {
  LightestMatching matching(choices, pinned, picked(order, arrivals));
  return evict_by_levels(matching, order, arrivals);
}

}  // namespace matlift::transversal
