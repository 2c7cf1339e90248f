#include <algorithm>
#include <numeric>
#include <utility>

#include <fmt/format.h>

#include <matlift/scheduling/scheduling_matroid.hpp>

#include "timetable.hpp"

namespace matlift {
namespace scheduling {
namespace {

/// The jobs' intervals over at most one slot for each job. A machine that ran every job as early as
/// it could would be busy at these times, and no subset of the jobs needs another.
std::vector<Interval> to_intervals(const std::vector<UnitJob>& jobs) {
  std::vector<Wide> times = mapped(jobs, [](const UnitJob& job) { return Wide{job.release}; });
  std::ranges::sort(times);
  for (std::size_t index = 1; index < times.size(); ++index) {
    times[index] = std::max(times[index], times[index - 1] + 1);
  }
  const auto slots_before = [&](Wide time) {
    return static_cast<Slot>(std::ranges::lower_bound(times, time) - times.begin());
  };
  return mapped(jobs, [&](const UnitJob& job) {
    return Interval{slots_before(job.release), slots_before(Wide{job.deadline} + 1)};
  });
}

/// The slots that work in the intervals could come to use, by moving the work in a timetable.
std::vector<bool> reachable_slots(const Timetable& timetable, std::size_t slot_count,
                                  std::span<const Interval> intervals) {
  std::vector<Slot> end_from(slot_count + 1, 0);
  for (const auto [begin, end] : intervals) end_from[begin] = std::max(end_from[begin], end);
  std::vector<bool> is_reached(slot_count, false);
  Slot end = 0;
  for (Slot slot = 0; slot < slot_count; ++slot) {
    end = std::max(end, end_from[slot]);
    is_reached[slot] = slot < end;
    if (slot < end) end = std::max(end, timetable[slot].hull.end);
  }
  // What ran while a job waited is due no later, so going left reaches nothing more on the right.
  auto begin = static_cast<Slot>(slot_count);
  for (Slot slot = begin; slot-- > 0;) {
    if (begin <= slot) is_reached[slot] = true;
    if (is_reached[slot]) begin = std::min(begin, timetable[slot].hull.begin);
  }
  return is_reached;
}

/// A transversal matroid whose choices are intervals. greedy() and a sweep take about O(n log n),
/// and the other questions one Timetable each.
class SchedulingMatroid final : public SlotMatroid {
 public:
  /// The intervals after the first `size` are pinned.
  SchedulingMatroid(std::size_t size, std::vector<Interval> intervals)
      : SlotMatroid(size, intervals.size() - size), intervals_(std::move(intervals)) {
    for (const Interval interval : intervals_) slot_count_ = std::max(slot_count_, interval.end);
  }

  bool is_independent(ElementSpan set) const override {
    const Timetable timetable = schedule(set);
    std::size_t busy = 0;
    for (Slot slot = 0; slot < slot_count_; ++slot) busy += timetable[slot].is_full ? 1U : 0U;
    return busy == size_with_pinned() - size() + set.size();
  }

  // Each element has a level of its own, and is chosen unless it is blocked before that.
  Elements greedy(ElementSpan order) const override {
    const std::vector<Claim> claims = claims_in(order);
    const std::vector<Level> blocked_from = blocked_levels(claims, detail::no_observer);
    Elements chosen;
    for (const Claim& claim : claims) {
      if (claim.element < size() && blocked_from[claim.element] >= claim.level) {
        chosen.push_back(claim.element);
      }
    }
    return chosen;
  }

  std::vector<Circuit> circuits(ElementSpan independent, ElementSpan others) const override {
    const Timetable timetable = schedule(independent);
    const SlotSubset blocked(timetable.blocked_slots());
    return mapped(picked(intervals_, others), [&](Interval interval) {
      return blocked.holds(interval) ? holders_in_reach(timetable, interval) : Circuit();
    });
  }

  Places evictions(ElementSpan order, PlaceSpan arrivals) const override {
    return find_evictions(intervals_, schedule({}), slot_count_, order, arrivals);
  }

  // Keeps the slots that the kept jobs could come to use, and pins those who hold them.
  std::unique_ptr<Matroid> make_minor(ElementSpan kept, ElementSpan contracted) const override {
    const Timetable timetable = schedule(contracted);
    const std::vector<bool> is_blocked = timetable.blocked_slots();
    std::vector<Interval> minor = picked(intervals_, kept);

    std::vector<bool> stays = reachable_slots(timetable, slot_count_, minor);
    for (Slot slot = 0; slot < slot_count_; ++slot) {
      if (is_blocked[slot]) stays[slot] = false;
      if (stays[slot] && timetable[slot].is_full) minor.push_back(timetable[slot].hull);
    }
    const SlotSubset staying(stays);
    for (Interval& interval : minor) interval = staying.inside(interval);
    return std::make_unique<SchedulingMatroid>(kept.size(), std::move(minor));
  }

  // A job with a slot outside the overflowed ones is a coloop. The others, pinned or not, link all
  // their slots.
  std::vector<std::uint32_t> components() const override {
    Elements labels = numbers_below(size());
    const SlotSubset overflowed(schedule(labels).overflowed_slots());
    const std::vector<Task> tasks = to_tasks(after_pinned(labels));
    Slot linked_from = slot_count_;
    constexpr Element unlabelled = ~Element{0};
    Element label = unlabelled;
    for (std::size_t index = tasks.size(); index-- > 0;) {
      const Task& task = tasks[index];
      if (!overflowed.holds(task.interval)) continue;
      if (task.interval.end <= linked_from) label = unlabelled;
      linked_from = std::min(linked_from, task.interval.begin);
      if (task.element >= size()) continue;
      if (label == unlabelled) label = task.element;
      labels[task.element] = label;
    }
    return labels;
  }

 private:
  std::vector<Level> overflow_levels(Wide p, std::span<const Claim> claims,
                                     Observer& observer) const override {
    return first_levels(intervals_, slot_count_, p, to_tasks(claims), &Timetable::overflowed_slots,
                        observer);
  }

  std::vector<Level> blocked_levels(std::span<const Claim> claims,
                                    Observer& observer) const override {
    return first_levels(intervals_, slot_count_, 1, to_tasks(claims), &Timetable::blocked_slots,
                        observer);
  }

  /// Sorted by deadline, by counting. Loops are left out.
  std::vector<Task> to_tasks(std::span<const Claim> claims) const {
    std::vector<std::size_t> starts(slot_count_ + 2, 0);
    for (const Claim& claim : claims) {
      const Interval interval = intervals_[claim.element];
      if (!interval.empty()) ++starts[interval.end + 1];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<Task> tasks(starts.back());
    for (const auto& [element, level, amount] : claims) {
      const Interval interval = intervals_[element];
      if (!interval.empty()) tasks[starts[interval.end]++] = {interval, element, level, amount};
    }
    return tasks;
  }

  std::vector<Task> to_tasks(const Elements& elements) const {
    return to_tasks(mapped(elements, [](Element element) { return Claim{element, 0, 1}; }));
  }

  Timetable schedule(ElementSpan set) const {
    return {slot_count_, 1, to_tasks(after_pinned(set))};
  }

  /// The interval's slots must be blocked.
  Elements holders_in_reach(const Timetable& timetable, Interval reach) const {
    Elements holders;
    for (Interval seen{reach.begin, reach.begin};
         seen.end < reach.end || seen.begin > reach.begin;) {
      const Timetable::Entry& entry = timetable[seen.end < reach.end ? seen.end++ : --seen.begin];
      reach = {std::min(reach.begin, entry.hull.begin), std::max(reach.end, entry.hull.end)};
      if (entry.holder < size()) holders.push_back(entry.holder);
    }
    return holders;
  }

  std::vector<Interval> intervals_;
  Slot slot_count_ = 0;
};

}  // namespace
}  // namespace scheduling

std::unique_ptr<Matroid> make_scheduling_matroid(const std::vector<UnitJob>& jobs) {
  for (std::size_t row = 0; row < jobs.size(); ++row) {
    if (jobs[row].release <= jobs[row].deadline) continue;
    throw InputError(row, fmt::format("the deadline {} is before the release {}; expected a "
                                      "deadline at or after the release",
                                      jobs[row].deadline, jobs[row].release));
  }
  return std::make_unique<scheduling::SchedulingMatroid>(jobs.size(),
                                                         scheduling::to_intervals(jobs));
}

}  // namespace matlift
