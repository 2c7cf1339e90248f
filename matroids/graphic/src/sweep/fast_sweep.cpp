#include "sweep/fast_sweep.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include <matlift/core/detail/radix_sort.hpp>

#include "sweep/batch.hpp"
#include "sweep/divide.hpp"
#include "sweep/fitting_count.hpp"
#include "sweep/merge_history.hpp"
#include "sweep/nearby_numbers.hpp"
#include "sweep/play.hpp"
#include "sweep/sample.hpp"
#include "sweep/side_by_side.hpp"

namespace matlift::graphic {
namespace {

template <class Load>
class FastSweep {
 public:
  FastSweep(Load p, const SweepSettings& settings, std::span<Level> levels, const Poll& poll)
      : p_(p), settings_(settings), levels_(levels), poll_(poll) {}

  void solve_whole(const WholeSweep<Load>& whole) const {
    const bool fills = whole.node_count >= settings_.nodes_in_part && fills_up(whole, p_);
    std::vector<Part<Load>> components;
    std::size_t most = 0;
    {
      Part<Load> rest = fills ? contracted<Load>(whole, 0, std::identity(), levels_)
                              : play(whole, p_, settings_.first_patience, levels_, poll_);
      most = rest.size() - rest.size() / 4;
      DisjointSets connected = number_by_nearness(rest);
      order_by_nearness(rest);
      if (rest.size() > 0 && connected.size_of(0) == rest.node_count) {
        components.push_back(std::move(rest));
      } else {
        components = divide(rest, rest.size(), connected, settings_.nodes_in_part);
      }
    }
    for (Part<Load>& component : components) {
      if (component.size() > most) solve_largest(std::exchange(component, {}), fills);
    }
    solve_all(std::move(components));
  }

 private:
  /// If the load `fills` the part with no small set overflowing first, a batch begins. Otherwise
  /// the game does, and a second thread takes the later half of its work.
  void solve_largest(Part<Load> part, bool fills) const {
    const auto sample = [&](std::size_t count) {
      return play_sample(part, count, part.node_count / settings_.nodes_per_sampled, p_, poll_);
    };
    std::size_t middle = 0;
    if (fills && !sample(fitting_count(part, p_, true)).grows_gradually) {
      part.stalls = 1;
    } else if (settings_.threads > 1 && part.size() > settings_.arrivals_per_thread) {
      middle = sample(part.size()).middle;
      while (middle > part.proven && part[middle - 1].level == part[middle].level) --middle;
    }
    if (middle <= part.proven + settings_.arrivals_per_thread) return solve(std::move(part));

    std::vector<Level> late_levels(levels_.size(), never);
    Part<Load> late = later_half(part, middle, p_, late_levels);
    part.arrivals.resize(middle);
    SweepSettings half = settings_;
    half.threads /= 2;
    side_by_side(2, 2, poll_, [&](std::size_t job, const Poll& poll) {
      if (job == 0) return FastSweep(p_, half, levels_, poll).solve(std::move(part));
      order_by_nearness(late);
      FastSweep(p_, half, late_levels, poll).solve(std::move(late));
    });
    std::ranges::transform(levels_, late_levels, levels_.begin(), std::ranges::min);
  }

  /// A part that is most of the work goes first, with all threads.
  void solve_all(std::vector<Part<Load>> parts) const {
    std::ranges::sort(parts, std::greater(), &Part<Load>::size);
    std::size_t total = 0;
    for (const Part<Load>& part : parts) total += part.size();
    const std::size_t first = !parts.empty() && parts[0].size() >= total - total / 4 ? 1 : 0;
    if (first > 0) solve(std::move(parts[0]));
    SweepSettings alone = settings_;
    alone.threads = 1;
    side_by_side(parts.size() - first, settings_.threads, poll_,
                 [&](std::size_t i, const Poll& poll) {
                   FastSweep(p_, alone, levels_, poll).solve(std::move(parts[first + i]));
                 });
  }

  /// The game goes first, and again whenever a batch has contracted enough to have eased its work.
  void solve(Part<Load> part) const {
    constexpr std::size_t easing_parts = 50;  // One in so many arrivals.
    bool plays = part.stalls == 0;            // Otherwise it is most of a batch.
    for (bool is_first_batch = true; part.proven < part.size();) {
      const std::size_t size = part.size();
      part = plays ? play(part, p_, settings_.patience, levels_, poll_)
                   : after_batch(part, next_batch(part, std::exchange(is_first_batch, false)));
      plays = !plays && part.size() < size - size / easing_parts;
      if (part.size() <= size / 2) part.stalls = 0;
    }
  }

  /// A batch should end just before a large set overflows. Its regions are then small, and the next
  /// batch finds that set by one flow. If it ends too late, the set's region tries again.
  std::size_t next_batch(Part<Load>& part, bool is_first) const {
    const bool is_halving = part.stalls >= settings_.most_stalls;
    part.stalls = is_halving ? 1 : part.stalls + 1;
    return std::max(part.proven + 1, is_halving ? (part.proven + part.size()) / 2
                                                : fitting_count(part, p_, is_first));
  }

  /// Finds the levels up to that of the first `count` arrivals, and returns the rest.
  Part<Load> after_batch(Part<Load>& part, std::size_t count) const {
    const auto batch = std::span(part.arrivals).first(count);
    DisjointSets regions = batch_regions(part, count, p_, settings_, poll_);
    if (count == part.proven + 1) {
      for (const Arrival<Load>& arrival : batch) {
        if (regions.find(arrival.source) != regions.find(arrival.target)) continue;
        levels_[arrival.event] = batch.back().level;
      }
    } else {
      std::vector<Part<Load>> inner = divide(part, count, regions, settings_.nodes_in_part);
      for (Part<Load>& region : inner) {
        if (region.size() > count / 2) region.stalls = part.stalls;
        if (region.size() == part.size()) region.stalls = settings_.most_stalls;
      }
      solve_all(std::move(inner));
    }
    DisjointSets blocks(part.node_count);
    for (const Arrival<Load>& arrival : batch) {
      if (levels_[arrival.event] != never) blocks.unite(arrival.source, arrival.target);
    }
    return contracted<Load>(
        part, count, [&](Node node) { return blocks.find(node); }, levels_);
  }

  Load p_;
  const SweepSettings& settings_;
  std::span<Level> levels_;
  const Poll& poll_;
};

/// Neither the game nor a batch holds the events without load. They follow from the others' levels.
void span_unloaded(std::size_t node_count, std::span<const Edge> edges,
                   std::span<const Event> events, std::span<const Wide> loads,
                   std::span<Level> levels) {
  std::vector<std::size_t> unloaded;
  for (std::size_t i = 0; i < events.size(); ++i) {
    if ((loads.empty() ? events[i].cost : loads[i]) == 0) unloaded.push_back(i);
  }
  if (unloaded.empty()) return;
  std::vector<Event> spanned;
  for (std::size_t i = 0; i < events.size(); ++i) {
    if (levels[i] != never) spanned.push_back({events[i].element, levels[i]});
  }
  radix_sort(spanned, [](const Event& event) { return event.level; });
  MergeHistory history(node_count);
  for (const Event& event : spanned) {
    history.merge(edges[event.element].source, edges[event.element].target, event.level);
  }
  for (const std::size_t i : unloaded) {
    const auto [source, target] = edges[events[i].element];
    levels[i] = std::max(events[i].level, history.merge_level(source, target));
  }
}

}  // namespace

std::vector<Level> fast_sweep(std::size_t node_count, std::span<const Edge> edges,
                              const Price& price, std::span<const Event> events,
                              const SweepSettings& settings, Observer& observer,
                              std::span<const Wide> loads) {
  std::vector<Level> levels(events.size(), never);
  const Poll poll = [&observer] { observer.throw_if_stopped(); };
  const auto sweep_in = [&]<class Load>(Load p) {
    FastSweep<Load>(p, settings, levels, poll)
        .solve_whole({node_count, edges, events, price, loads});
  };
  if (price.p < Wide{1} << 28) {
    sweep_in(static_cast<std::int32_t>(price.p));
  } else if (price.p < Wide{1} << 60) {
    sweep_in(static_cast<std::int64_t>(price.p));
  } else {
    sweep_in(price.p);
  }
  span_unloaded(node_count, edges, events, loads, levels);
  return levels;
}

}  // namespace matlift::graphic
