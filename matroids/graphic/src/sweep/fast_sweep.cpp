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
  FastSweep(Load p, const SweepSettings& settings, std::span<Trace> traces, const Poll& poll)
      : p_(p), settings_(settings), traces_(traces), poll_(poll) {}

  void solve_whole(const WholeSweep<Load>& whole) const {
    const bool is_resumed = !whole.shares.empty();
    const bool fills = whole.node_count >= settings_.nodes_in_part &&
                       (is_resumed ? starts_with_large_set(whole) : fills_up(whole, p_));
    std::vector<Part<Load>> components;
    std::size_t most = 0;
    {
      Part<Load> rest =
          fills ? contracted<Load>(whole, 0, std::identity(), traces_)
                : play(whole, p_, is_resumed ? settings_.patience : settings_.first_patience,
                       traces_, poll_);
      most = rest.size() - rest.size() / 4;
      DisjointSets connected = number_by_nearness(rest);
      if (!is_resumed) order_levels(rest, whole.events);
      if (rest.size() > 0 && connected.size_of(0) == rest.node_count) {
        components.push_back(std::move(rest));
      } else {
        components = divide(rest, rest.size(), connected, settings_.nodes_in_part);
      }
    }
    for (Part<Load>& component : components) {
      if (is_resumed) {
        component.stalls = 1;  // The game is of no more use, so a batch comes next.
      } else if (component.size() > most) {
        solve_largest(std::exchange(component, {}), whole.events, fills);
      }
    }
    solve_all(std::move(components));
  }

 private:
  /// Orders each level's unproven arrivals. The level at which the game gave up starts afresh,
  /// since its pebbles are spent all over. What it had contracted there comes first.
  void order_levels(Part<Load>& part, std::span<const Event> events) const {
    if (part.proven == part.size()) return;
    const auto level_at = [&](std::size_t i) { return events[part[i].turn].level; };
    const Level level = level_at(part.proven);
    while (part.proven > 0 && level_at(part.proven - 1) == level) --part.proven;
    const auto start = static_cast<std::uint32_t>(
        std::ranges::lower_bound(events, level, {}, &Event::level) - events.begin());
    for (Trace& trace : traces_) {
      if (trace.turn != never && trace.turn > start && events[trace.turn].level == level)
        trace = {start};
    }
    for (std::size_t first = part.proven, last = first; first < part.size(); first = last) {
      while (last < part.size() && level_at(last) == level_at(first)) ++last;
      order_by_nearness(std::span(part.arrivals).subspan(first, last - first));
    }
  }

  /// If the load `fills` the part with no small set overflowing first, a batch begins. Otherwise
  /// the game does, and a second thread takes the later half of its work.
  void solve_largest(Part<Load> part, std::span<const Event> events, bool fills) const {
    const auto sample = [&](std::size_t count) {
      return play_sample(part, count, part.node_count / settings_.nodes_per_sampled, p_, poll_);
    };
    std::size_t middle = 0;
    if (fills && !sample(fitting_count(part, p_, true)).grows_gradually) {
      part.stalls = 1;
    } else if (settings_.threads > 1 && part.size() > settings_.arrivals_per_thread) {
      middle = sample(part.size()).middle;
      while (middle > part.proven &&
             events[part[middle - 1].turn].level == events[part[middle].turn].level)
        --middle;
    }
    if (middle <= part.proven + settings_.arrivals_per_thread) return solve(std::move(part));

    std::vector<Trace> late_traces(traces_.size());
    Part<Load> late = later_half(part, middle, p_, late_traces);
    part.arrivals.resize(middle);
    SweepSettings half = settings_;
    half.threads /= 2;
    side_by_side(2, 2, poll_, [&](std::size_t job, const Poll& poll) {
      if (job == 0) return FastSweep(p_, half, traces_, poll).solve(std::move(part));
      order_by_nearness(std::span(late.arrivals).first(std::exchange(late.proven, 0)));
      FastSweep(p_, half, late_traces, poll).solve(std::move(late));
    });
    std::ranges::transform(
        traces_, late_traces, traces_.begin(),
        [](const Trace& early, const Trace& later) { return early.turn != never ? early : later; });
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
                   FastSweep(p_, alone, traces_, poll).solve(std::move(parts[first + i]));
                 });
  }

  /// Returns whether any arrival is left to prove.
  static bool skip_settled(Part<Load>& part) {
    while (part.proven < part.size() && part[part.proven].is_settled) ++part.proven;
    return part.proven < part.size();
  }

  /// The game goes first, and again whenever a batch has contracted enough to have eased its work.
  void solve(Part<Load> part) const {
    constexpr std::size_t easing_parts = 50;  // One in so many arrivals.
    bool plays = part.stalls == 0;            // Otherwise it is most of a batch.
    for (bool is_first_batch = true; skip_settled(part);) {
      const std::size_t size = part.size();
      part = plays ? play(part, p_, settings_.patience, traces_, poll_)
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
    std::size_t count = std::max(part.proven + 1, is_halving ? (part.proven + part.size()) / 2
                                                             : fitting_count(part, p_, is_first));
    while (part[count - 1].is_settled) --count;
    return count;
  }

  /// Finds the traces up to the turn of the first `count` arrivals, and returns the rest.
  Part<Load> after_batch(Part<Load>& part, std::size_t count) const {
    const auto batch = std::span(part.arrivals).first(count);
    DisjointSets regions = batch_regions(part, count, p_, settings_, poll_);
    if (count == part.proven + 1) {
      for (const Arrival<Load>& arrival : batch) {
        if (regions.find(arrival.source) != regions.find(arrival.target)) continue;
        traces_[arrival.event] = {batch.back().turn, &arrival == &batch.back()
                                                         ? Trace::unpacked
                                                         : static_cast<float>(arrival.at_source)};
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
      if (traces_[arrival.event].turn != never) blocks.unite(arrival.source, arrival.target);
    }
    return contracted<Load>(
        part, count, [&](Node node) { return blocks.find(node); }, traces_);
  }

  Load p_;
  const SweepSettings& settings_;
  std::span<Trace> traces_;
  const Poll& poll_;
};

/// Neither the game nor a batch holds the events without load. They follow from the others' turns.
template <class Load>
void span_unloaded(const WholeSweep<Load>& whole, std::span<Trace> traces) {
  std::vector<Event> spanned;
  for (std::size_t i = 0; i < whole.size(); ++i) {
    if (traces[i].turn != never) spanned.push_back({whole.events[i].element, traces[i].turn});
  }
  radix_sort(spanned, [](const Event& event) { return event.level; });
  MergeHistory history(whole.node_count);
  for (const Event& event : spanned) {
    history.merge(whole.edges[event.element].source, whole.edges[event.element].target,
                  event.level);
  }
  for (std::uint32_t i = 0; i < whole.size(); ++i) {
    const auto [source, target] = whole.ends(i);
    if (whole.load(i) == 0) traces[i] = {std::max(i, history.merge_level(source, target))};
  }
}

}  // namespace

std::vector<Trace> fast_sweep(std::size_t node_count, std::span<const Edge> edges,
                              const Price& price, std::span<const Event> events,
                              const SweepSettings& settings, Observer& observer,
                              std::span<const float> shares, std::span<const Wide> loads) {
  std::vector<Trace> traces(events.size());
  const Poll poll = [&observer] { observer.throw_if_stopped(); };
  const auto sweep_in = [&]<class Load>(Load p) {
    const WholeSweep<Load> whole{node_count, edges, events, price, loads, shares};
    FastSweep<Load>(p, settings, traces, poll).solve_whole(whole);
    bool has_unloaded = false;
    for (std::size_t i = 0; i < traces.size(); ++i) {
      const Load load = whole.load(i);
      has_unloaded |= load == 0;
      // Until now it was the load that the source covered.
      if (traces[i].share > 0) traces[i].share /= static_cast<float>(load);
    }
    if (has_unloaded) span_unloaded(whole, traces);
  };
  if (price.p < Wide{1} << 28) {
    sweep_in(static_cast<std::int32_t>(price.p));
  } else if (price.p < Wide{1} << 60) {
    sweep_in(static_cast<std::int64_t>(price.p));
  } else {
    sweep_in(price.p);
  }
  return traces;
}

}  // namespace matlift::graphic
