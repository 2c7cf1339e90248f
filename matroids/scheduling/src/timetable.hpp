/// Earliest deadline first, and what its schedule shows.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include <matlift/transversal/detail/slot_matroid.hpp>

namespace matlift::scheduling {

/// The slots from `begin` up to but not including `end`.
struct Interval {
  Slot begin = 0;
  Slot end = 0;

  bool empty() const { return begin == end; }
};

/// Work that may be spread over its interval, which is not empty.
struct Task {
  Interval interval;
  Element element = 0;
  Level level = 0;
  Wide amount = 1;
};

/// The schedule that always works on the released task with the earliest deadline, and gives up on
/// a task at its deadline. It gets the most work done (Glover). Nearly linear time.
class Timetable {
 public:
  struct Entry {
    /// The least interval around those of the tasks that run in this slot. Empty if none does.
    Interval hull;
    /// The last of those tasks' elements.
    Element holder = 0;
    bool is_full = false;
    /// The earliest release of a task that was given up here; past the slot if none was.
    Slot missed_from = 0;
  };

  /// Runs the tasks, which are sorted by deadline, up to `last_level`. Each slot has room for p >
  /// 0.
  Timetable(std::size_t slot_count, Wide p, std::span<const Task> tasks, Level last_level = never);

  const Entry& operator[](Slot slot) const { return entries_[slot]; }

  /// The slots that unfinished work can reach, by moving other work.
  std::vector<bool> overflowed_slots() const;
  /// The slots in which no moving of work can make room.
  std::vector<bool> blocked_slots() const;

 private:
  std::vector<Entry> entries_;
};

/// Renumbers intervals when only some slots stay.
class SlotSubset {
 public:
  explicit SlotSubset(const std::vector<bool>& is_member);

  std::size_t size() const { return members_before_.back(); }
  /// The interval's members, numbered among all the members.
  Interval inside(Interval interval) const {
    return {members_before_[interval.begin], members_before_[interval.end]};
  }
  /// The same for the slots that are not members.
  Interval outside(Interval interval) const {
    const Interval members = inside(interval);
    return {interval.begin - members.begin, interval.end - members.end};
  }
  bool holds(Interval interval) const { return outside(interval).empty(); }

 private:
  std::vector<Slot> members_before_;
};

/// Timetable::overflowed_slots or Timetable::blocked_slots. Both only grow as tasks are added.
using SlotRule = std::vector<bool> (Timetable::*)() const;

/// For each interval, the first level at which `rule` picks all its slots, or `never`. The tasks
/// are sorted by deadline.
std::vector<Level> first_levels(std::span<const Interval> intervals, std::size_t slot_count, Wide p,
                                std::vector<Task> tasks, SlotRule rule, Observer& observer);

/// As SwapsCapability::evictions(), given the timetable of the pinned jobs.
Places find_evictions(std::span<const Interval> intervals, const Timetable& pinned, Slot slot_count,
                      ElementSpan order, PlaceSpan arrivals);

}  // namespace matlift::scheduling
