#include "timetable.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <queue>

namespace matlift::scheduling {
namespace {

/// The released tasks that are not finished, by deadline.
class Backlog {
 public:
  explicit Backlog(std::span<const Task> tasks) : tasks_(tasks), left_(tasks.size()) {}

  bool empty() const { return keys_.empty(); }
  const Task& most_urgent() const { return tasks_[top()]; }
  void pop() { keys_.pop(); }

  void push(std::size_t index) {
    left_[index] = tasks_[index].amount;
    keys_.push(std::uint64_t{tasks_[index].interval.end} << 32U | index);
  }

  /// Works on the most urgent task, and returns the room that is left.
  Wide work(Wide room) {
    Wide& left = left_[top()];
    const Wide done = std::min(left, room);
    left -= done;
    if (left == 0) pop();
    return room - done;
  }

 private:
  std::size_t top() const { return static_cast<std::uint32_t>(keys_.top()); }

  std::span<const Task> tasks_;
  std::vector<Wide> left_;
  std::priority_queue<std::uint64_t, std::vector<std::uint64_t>, std::greater<>> keys_;
};

}  // namespace

Timetable::Timetable(std::size_t slot_count, Wide p, std::span<const Task> tasks, Level last_level)
    : entries_(slot_count) {
  Backlog backlog(tasks);
  std::size_t next = 0;
  for (Slot slot = 0; slot < slot_count; ++slot) {
    for (; next < tasks.size() && tasks[next].interval.begin == slot; ++next) {
      if (tasks[next].level <= last_level) backlog.push(next);
    }
    Entry& entry = entries_[slot];
    entry.hull = {slot, slot};
    Wide room = p;
    while (room > 0 && !backlog.empty()) {
      const Task& task = backlog.most_urgent();
      entry.hull = {std::min(entry.hull.begin, task.interval.begin), task.interval.end};
      entry.holder = task.element;
      room = backlog.work(room);
    }
    entry.is_full = room == 0;
    entry.missed_from = slot + 1;
    for (; !backlog.empty() && backlog.most_urgent().interval.end == slot + 1; backlog.pop()) {
      entry.missed_from = std::min(entry.missed_from, backlog.most_urgent().interval.begin);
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
