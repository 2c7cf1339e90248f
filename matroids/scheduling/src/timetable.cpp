#include "timetable.hpp"

#include <algorithm>

#include <matlift/core/detail/disjoint_sets.hpp>

namespace matlift::scheduling {

// Giving each task in turn the earliest room in its interval makes that same schedule.
Timetable::Timetable(std::size_t slot_count, Wide p, std::span<const Task> tasks, Level last_level)
    : entries_(slot_count) {
  for (Slot slot = 0; slot < slot_count; ++slot) {
    entries_[slot] = {.hull = {slot, slot}, .missed_from = slot + 1};
  }
  std::vector<Wide> room(slot_count, p);
  std::vector<Slot> skip_to = numbers_below(slot_count + 1);  // Full slots join the next.

  for (const Task& task : tasks) {
    if (task.level > last_level) continue;
    const auto [begin, end] = task.interval;
    Slot slot = begin;
    for (Wide left = task.amount; left > 0;) {
      slot = root_of(skip_to, slot);
      if (slot >= end) {
        entries_[end - 1].missed_from = std::min(entries_[end - 1].missed_from, begin);
        break;
      }
      const Wide done = std::min(left, room[slot]);
      left -= done;
      room[slot] -= done;
      Entry& entry = entries_[slot];
      entry.hull = {std::min(entry.hull.begin, begin), end};
      entry.holder = task.element;
      entry.is_full = room[slot] == 0;
      skip_to[slot] += entry.is_full ? 1 : 0;
    }
  }
}

// Whatever ran while a task waited is due no later, so the reach only ever extends to the left.
std::vector<bool> Timetable::overflowed_slots() const {
  std::vector<bool> is_reached(entries_.size(), false);
  auto reached_from = static_cast<Slot>(entries_.size());
  for (Slot slot = reached_from; slot-- > 0;) {
    reached_from = std::min(reached_from, entries_[slot].missed_from);
    if (reached_from > slot) continue;
    is_reached[slot] = true;
    reached_from = std::min(reached_from, entries_[slot].hull.begin);
  }
  return is_reached;
}

// Take a longest run of full slots whose work is all due by the run's end. None of that work was
// released before the run, or it would have come first there.
std::vector<bool> Timetable::blocked_slots() const {
  std::vector<bool> is_blocked(entries_.size(), false);
  Slot run_end = 0;
  for (auto slot = static_cast<Slot>(entries_.size()); slot-- > 0;) {
    run_end = std::max(run_end, slot + 1);
    is_blocked[slot] = entries_[slot].is_full && entries_[slot].hull.end <= run_end;
    if (!is_blocked[slot]) run_end = 0;
  }
  return is_blocked;
}

SlotSubset::SlotSubset(const std::vector<bool>& is_member)
    : members_before_(is_member.size() + 1, 0) {
  for (std::size_t slot = 0; slot < is_member.size(); ++slot) {
    members_before_[slot + 1] = members_before_[slot] + (is_member[slot] ? 1 : 0);
  }
}

}  // namespace matlift::scheduling
