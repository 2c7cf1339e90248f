// Divide and conquer over the levels, as for any parametric minimum cut. One timetable up to a
// middle level splits the slots. Those that the rule picks keep the earlier tasks inside them, and
// the others keep the remaining tasks, whose intervals close up. About O(n log n), whatever p is.
#include <algorithm>
#include <bit>
#include <utility>

#include "timetable.hpp"

namespace matlift::scheduling {
namespace {

/// Slots that the rule first picks at a level from `lowest` to `highest`, and their tasks.
struct Part {
  std::vector<Slot> slots;
  std::vector<Task> tasks;
  Level lowest = 0;
  Level highest = never;
};

/// A level before the highest that halves the tasks whose level is in doubt. The rule changes only
/// at a task's level, so with no such task there is nothing to split, and this gives `never`.
Level middle_level(const Part& part) {
  std::vector<Level> levels;
  levels.reserve(part.tasks.size());
  for (const Task& task : part.tasks) {
    if (part.lowest <= task.level && task.level < part.highest) levels.push_back(task.level);
  }
  if (levels.empty()) return never;
  const auto middle = levels.begin() + std::ssize(levels) / 2;
  std::ranges::nth_element(levels, middle);
  return *middle;
}

std::pair<Part, Part> split(const Part& part, Level middle, const std::vector<bool>& is_picked) {
  Part early{{}, {}, part.lowest, middle};
  Part late{{}, {}, middle + 1, part.highest};
  for (std::size_t slot = 0; slot < part.slots.size(); ++slot) {
    (is_picked[slot] ? early : late).slots.push_back(part.slots[slot]);
  }
  const SlotSubset picked(is_picked);
  early.tasks.reserve(early.slots.empty() ? 0 : part.tasks.size());
  late.tasks.reserve(late.slots.empty() ? 0 : part.tasks.size());
  for (Task task : part.tasks) {
    if (!picked.holds(task.interval)) {
      task.interval = picked.outside(task.interval);
      late.tasks.push_back(task);
    } else if (task.level < middle) {
      task.interval = picked.inside(task.interval);
      early.tasks.push_back(task);
    }
  }
  return {std::move(early), std::move(late)};
}

/// The highest value in each interval, by doubling one row of a sparse table in place.
std::vector<Level> highest_in(std::span<const Interval> intervals, std::vector<Level> values) {
  std::vector<Level> highest(intervals.size(), 0);
  for (std::size_t width = 1; width <= values.size(); width *= 2) {
    for (std::size_t index = 0; index < intervals.size(); ++index) {
      const auto [begin, end] = intervals[index];
      if (std::bit_floor(end - begin) == width) {
        highest[index] = std::max(values[begin], values[end - width]);
      }
    }
    for (std::size_t slot = 0; slot + width < values.size(); ++slot) {
      values[slot] = std::max(values[slot], values[slot + width]);
    }
  }
  return highest;
}

}  // namespace

std::vector<Level> first_levels(std::span<const Interval> intervals, std::size_t slot_count, Wide p,
                                std::vector<Task> tasks, SlotRule rule, Observer& observer) {
  std::vector<Level> slot_levels(slot_count, never);
  std::vector<Part> parts;
  parts.push_back({numbers_below(slot_count), std::move(tasks)});
  while (!parts.empty()) {
    observer.throw_if_stopped();
    const Part part = std::move(parts.back());
    parts.pop_back();
    const Level middle = middle_level(part);
    if (middle == never) {
      for (const Slot slot : part.slots) slot_levels[slot] = part.highest;
      continue;
    }
    const Timetable timetable(part.slots.size(), p, part.tasks, middle);
    auto [early, late] = split(part, middle, (timetable.*rule)());
    if (!late.slots.empty()) parts.push_back(std::move(late));
    if (!early.slots.empty()) parts.push_back(std::move(early));
  }
  return highest_in(intervals, std::move(slot_levels));
}

}  // namespace matlift::scheduling
