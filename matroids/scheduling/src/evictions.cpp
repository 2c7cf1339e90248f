// An arrival drives out the heaviest job that it can reach by moving others. That reach is an
// interval, which grows by the earliest release and the latest deadline among its jobs. A segment
// tree over the slots gives those two and the heaviest job.
#include <algorithm>
#include <limits>
#include <utility>

#include "timetable.hpp"

namespace matlift::scheduling {
namespace {

/// The schedule of a lightest base. See evict_by_levels().
class LightestSchedule {
 public:
  LightestSchedule(std::span<const Interval> intervals, const Timetable& pinned, Slot slot_count)
      : intervals_(intervals),
        holders_(slot_count),
        slot_of_(intervals.size(), no_slot),
        tree_(2 * holders_.size()) {
    for (Slot slot = 0; slot < slot_count; ++slot) {
      holders_[slot] = pinned[slot].holder;
      tree_[holders_.size() + slot] =
          leaf(slot, pinned[slot].hull, pinned[slot].is_full ? 0 : never);
    }
    for (std::size_t node = slot_count; node-- > 1;) join(node);
  }

  Level admit(Element job, Level level) {
    hops_.clear();
    if (intervals_[job].empty()) return level;
    Slot slot = slot_of_[job] != no_slot ? slot_of_[job] : heaviest(intervals_[job]);
    const Level leaving = level_at(slot);
    if (leaving < level) return level;
    if (leaving != never) slot_of_[holders_[slot]] = no_slot;
    for (std::size_t hop = hops_.size(); hop-- > 0;) {
      const auto [from, before] = hops_[hop];
      if (slot < before.begin || slot >= before.end)
        seat(holders_[from], level_at(from), std::exchange(slot, from));
    }
    seat(job, level, slot);
    return leaving;
  }

 private:
  static constexpr Slot no_slot = std::numeric_limits<Slot>::max();

  /// The greatest of three keys, each above the slot that has it.
  struct Summary {
    std::uint64_t earliest = 0;
    std::uint64_t latest = 0;
    std::uint64_t heaviest = 0;

    Summary operator|(const Summary& other) const {
      return {std::max(earliest, other.earliest), std::max(latest, other.latest),
              std::max(heaviest, other.heaviest)};
    }
  };
  /// The slot whose job made the reach grow, and the reach before that.
  struct Hop {
    Slot from;
    Interval before;
  };

  static std::uint32_t key_of(std::uint64_t pair) { return static_cast<std::uint32_t>(pair >> 32); }
  static Summary leaf(Slot slot, Interval interval, Level level) {
    const auto pair = [&](std::uint32_t key) { return std::uint64_t{key} << 32 | slot; };
    return {pair(~interval.begin), pair(interval.end), pair(level)};
  }

  Level level_at(Slot slot) const { return key_of(tree_[holders_.size() + slot].heaviest); }
  void join(std::size_t node) { tree_[node] = tree_[2 * node] | tree_[2 * node + 1]; }

  void seat(Element job, Level level, Slot slot) {
    holders_[slot] = job;
    slot_of_[job] = slot;
    std::size_t node = holders_.size() + slot;
    for (tree_[node] = leaf(slot, intervals_[job], level); (node /= 2) > 0;) join(node);
  }

  Summary over(Interval slots) const {
    Summary summary;
    for (std::size_t low = holders_.size() + slots.begin, high = holders_.size() + slots.end;
         low < high; low /= 2, high /= 2) {
      if (low % 2 != 0) summary = summary | tree_[low++];
      if (high % 2 != 0) summary = summary | tree_[--high];
    }
    return summary;
  }

  /// The slot of the highest level in reach.
  Slot heaviest(Interval reach) {
    Summary seen = over(reach);
    while (key_of(seen.heaviest) != never) {
      const Interval left{~key_of(seen.earliest), reach.begin};
      const Interval right{reach.end, key_of(seen.latest)};
      if (left.begin >= left.end && right.begin >= right.end) break;
      // The reach grows where it gains more.
      const bool is_left =
          std::int64_t{left.end} - left.begin > std::int64_t{right.end} - right.begin;
      hops_.push_back({static_cast<Slot>(is_left ? seen.earliest : seen.latest), reach});
      reach = is_left ? Interval{left.begin, reach.end} : Interval{reach.begin, right.end};
      seen = seen | over(is_left ? left : right);
    }
    return static_cast<Slot>(seen.heaviest);
  }

  std::span<const Interval> intervals_;
  Elements holders_;
  std::vector<Slot> slot_of_;
  std::vector<Summary> tree_;
  std::vector<Hop> hops_;
};

}  // namespace

Places find_evictions(std::span<const Interval> intervals, const Timetable& pinned, Slot slot_count,
                      ElementSpan order, PlaceSpan arrivals) {
  LightestSchedule schedule(intervals, pinned, slot_count);
  return evict_by_levels(schedule, order, arrivals);
}

}  // namespace matlift::scheduling
