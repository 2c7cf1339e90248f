#include "analysis/window.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include <matlift/core/detail/checked.hpp>
#include <matlift/core/detail/radix_sort.hpp>

#include "analysis/order_by.hpp"
#include "matroid/operations.hpp"

namespace matlift {
namespace {

constexpr Element unnumbered = std::numeric_limits<Element>::max();
/// How far a pass over the events prefetches.
constexpr std::size_t events_ahead = 16;

/// The instance's events in order, but each with its weight in place of its cost, and with level 1
/// for a limit and 0 otherwise. They are completed in place, which saves a list as long.
std::vector<Event> sorted_arrivals(const Instance& instance) {
  const auto weights = instance.weights();
  const auto limits = instance.limits();
  const auto unlimited = static_cast<std::size_t>(std::ranges::count(limits, no_limit));
  std::vector<Event> arrivals;
  arrivals.reserve(2 * instance.size() - unlimited);
  for (Element e = 0; e < instance.size(); ++e) {
    if (limits[e] != no_limit) arrivals.push_back({e, 1, weights[e] + limits[e]});
  }
  for (Element e = 0; e < instance.size(); ++e) {
    if (limits[e] != 0) arrivals.push_back({e, 0, weights[e]});
  }
  radix_sort(arrivals, [](const Event& arrival) { return arrival.cost; });
  return arrivals;
}

/// Unlike `list = {}`, this gives the memory back.
template <class Item>
void release(std::vector<Item>& list) {
  list = std::vector<Item>();
}

/// Marks the elements that the greedy picks when each comes at its first event.
std::vector<bool> lightest_base_of(const Matroid& matroid, std::span<const Event> events) {
  std::vector<bool> seen(matroid.size());
  Elements order(std::min(events.size(), matroid.size() + 1));
  std::size_t count = 0;
  for (const Event& event : events) {
    order[count] = event.element;
    count += seen[event.element] ? 0U : 1U;
    seen[event.element] = true;
  }
  order.resize(count);
  std::vector<bool> picked(matroid.size());
  for (const Element element : greedy(matroid, order)) picked[element] = true;
  return picked;
}

}  // namespace

Window::Window(const Instance& instance) : events_(sorted_arrivals(instance)) {
  auto level_weights = std::make_shared<std::vector<std::int64_t>>();
  level_weights_ = level_weights;
  {
    // Numbering the elements in the order of the events lets every later pass read memory in order.
    const auto costs = instance.costs();
    Elements numbers(instance.size(), unnumbered);
    origins_.reserve(instance.size());
    uppers_.assign(instance.size(), never);
    for (std::size_t i = 0; i < events_.size(); ++i) {
      if (i + events_ahead < events_.size()) {
        __builtin_prefetch(&costs[events_[i + events_ahead].element]);
        __builtin_prefetch(&numbers[events_[i + events_ahead].element]);
      }
      const auto [element, is_limit, weight] = events_[i];
      if (i == 0 || level_weights->back() != weight) level_weights->push_back(weight);
      const auto level = static_cast<Level>(level_weights->size() - 1);
      Element& number = numbers[element];
      if (number == unnumbered) {
        number = static_cast<Element>(origins_.size());
        origins_.push_back(element);
      }
      if (is_limit != 0) uppers_[number] = level;
      events_[i] = {number, level, is_limit != 0 ? Event::unbounded : costs[element]};
    }
  }
  minor_ = NestedMinor(instance.shared_matroid(), origins_, {});
  drop_idle_limits(instance.costs());
  in_lower_base_.resize(origins_.size());
  for (const Element element : greedy(matroid(), all_elements(matroid()))) {
    in_lower_base_[element] = true;
    ++rank_;
  }
  Element next = 0;
  for (const Event& event : events_) {
    if (event.element != next) continue;
    lower_base_weight_ += in_lower_base_[next++] ? (*level_weights)[event.level] : 0;
  }
}

Corner Window::sweep(const Price& price, Observer& observer, Level held) const {
  const auto weights = level_weights();
  const auto beyond_last = static_cast<Level>(weights.size());
  std::vector<Event> eased(events_.begin(), held == never ? events_.begin() : events_.end());
  for (Event& event : eased) {
    if (event.level == held) event.cost = Event::unbounded;
  }
  // If everything has a limit, the last level spans it all and needs no packing.
  const bool has_top = !events_.empty() && std::ranges::count(uppers_, never) == 0;
  const Level top = has_top ? events_.back().level : never;
  const std::span<const Event> all = held == never ? events_ : eased;
  const std::span events(all.begin(), std::ranges::lower_bound(all, top, {}, &Event::level));
  Corner corner{{}, lower_, {}, {}, {}};
  if (const auto* own = capability<detail::ResumedSweep>(matroid())) {
    corner.traces = own->resume(price, events, shares_, {}, observer);
    corner.traces.resize(all.size());
    const auto last_turn = has_top ? static_cast<std::uint32_t>(events.size()) : never;
    for (detail::Trace& trace : corner.traces) trace.turn = std::min(trace.turn, last_turn);
    corner.levels = levels_of(corner.traces, all);
  } else {
    corner.levels = matlift::sweep(matroid(), price, events, observer);
    corner.levels.resize(all.size(), never);
    std::ranges::replace(corner.levels, never, top);
  }

  std::vector<Level> new_levels;  // By element.
  new_levels.reserve(origins_.size());
  for (std::size_t i = 0; i < events_.size(); ++i) {
    const Event& event = events_[i];
    if (event.element != new_levels.size()) continue;
    const Level level = corner.levels[i];
    if (level < event.level || level > uppers_[event.element]) {
      throw MatroidError("a sweep left an element below its weight or above its limit");
    }
    new_levels.push_back(std::min(level, beyond_last));
    if (level == event.level) continue;
    const std::int64_t raise = weights[std::min(level, beyond_last - 1)] - weights[event.level];
    corner.totals.cost = checked_add(corner.totals.cost, Wide{event.cost} * raise);
    if (level == never) corner.ray.cost += event.cost;
  }

  const Elements base = greedy(
      matroid(), order_by(new_levels.size(), [&](Element element) { return new_levels[element]; }));
  if (base.size() != rank_) throw MatroidError("two bases differ in size");
  corner.base.reserve(base.size());
  corner.totals.increase -= lower_base_weight_;
  for (const Element element : base) {
    const Level level = new_levels[element];
    corner.totals.increase += weights[std::min(level, beyond_last - 1)];
    if (level == beyond_last) {
      ++corner.ray.increase;
    } else {
      corner.base.push_back({element, level, Event::unbounded});
    }
  }
  if (corner.totals.increase < lower_.increase || (price.p == 0 && corner.totals.cost > 0)) {
    throw MatroidError("a sweep found a plan that is worse than none");
  }
  return corner;
}

void Window::drop_idle_limits(std::span<const std::int64_t> costs) {
  Elements limited;
  for (const Event& event : events_) {
    if (event.cost == Event::unbounded) limited.push_back(event.element);
  }
  if (limited.empty()) return;
  const Elements base = greedy(matroid(), limited);
  auto member = base.begin();
  Element next = 0;
  std::size_t count = 0;
  for (Event event : events_) {
    const bool is_first = event.element == next;
    next += is_first ? 1 : 0;
    if (event.cost == Event::unbounded) {
      const bool is_member = member != base.end() && *member == event.element;
      member += is_member ? 1 : 0;
      if (!is_member && !is_first) continue;
      // Every element keeps an event. This one is spanned as it arrives, whatever its cost.
      if (!is_member) event.cost = costs[origins_[event.element]];
    }
    events_[count++] = event;
  }
  events_.resize(count);
  events_.shrink_to_fit();
}

// Each event is sorted with twice its turn or level in place of that, and one more if it is to come
// late there. Limits come first, unless they could then make packed loads overflow.
std::vector<Event> Window::events_between(const Corner* low, const Corner* high) const {
  const bool has_turns = low != nullptr && !low->traces.empty();
  const bool are_limits_late = !shares_.empty();
  const auto keyed = [&](const Event& event, Level level) -> Event {
    const bool is_late = (event.cost == Event::unbounded) == are_limits_late;
    if (!has_turns) return {event.element, 2 * level + (is_late ? 1U : 0U), event.cost};
    const auto [turn, share] = low->traces[index_of(event)];
    return {event.element, 2 * turn + (share < 0 ? 1U : 0U), event.cost};
  };
  std::vector<Event> events;
  events.reserve(events_.size() + (high != nullptr ? high->base.size() : 0));
  for_each_rise(low, high, [&](const Event& event, Level from, Level /*to*/) {
    events.push_back(keyed(event, from));
  });
  for (const Event& limit : high != nullptr ? high->base : events_) {
    if (limit.cost == Event::unbounded) events.push_back(keyed(limit, limit.level));
  }
  radix_sort(events, [](const Event& event) { return event.level; });
  for (Event& event : events)
    event.level = has_turns ? events_[event.level / 2].level : event.level / 2;
  return events;
}

// A solve needs its most memory here, so each list goes as soon as it has been read.
Window Window::narrow(Corner* low, Corner* high) const {
  if (low != nullptr) release(low->base);
  if (high != nullptr) release(high->traces);
  Window window;
  window.level_weights_ = level_weights_;
  window.lower_ = low != nullptr ? low->totals : lower_;
  window.events_ = events_between(low, high);

  // Side by side, since the new order of the events reads them at random.
  struct Facts {
    Element number = unnumbered;
    Element origin = 0;
    Level upper = never;
    float share = detail::Trace::unpacked;
  };
  std::vector<Facts> facts(origins_.size());
  for (Element e = 0; e < facts.size(); ++e) facts[e].origin = origins_[e];
  const bool has_shares = low != nullptr ? !low->traces.empty() : !shares_.empty();
  for_each_rise(low, high, [&](const Event& event, Level /*from*/, Level to) {
    facts[event.element].upper = to;
    if (!has_shares) return;
    facts[event.element].share =
        low != nullptr ? low->traces[index_of(event)].share : shares_[event.element];
  });
  *(low != nullptr ? low : high) = {};

  // A limit that the greedy needs even in the lower plan is in a lightest base of every plan here.
  const std::vector<bool> in_base = lightest_base_of(matroid(), window.events_);
  Elements kept;
  Elements contracted;
  const std::size_t most_kept = std::min(origins_.size(), window.events_.size());
  for (auto* list : {&kept, &window.origins_, &window.uppers_}) list->reserve(most_kept);
  window.shares_.reserve(most_kept);
  std::size_t count = 0;
  for (std::size_t i = 0; i < window.events_.size(); ++i) {
    if (i + events_ahead < window.events_.size())
      __builtin_prefetch(&facts[window.events_[i + events_ahead].element]);
    const Event event = window.events_[i];
    auto& [number, origin, upper, share] = facts[event.element];
    if (number == unnumbered) {
      const bool is_fixed = event.cost == Event::unbounded;
      if (is_fixed && in_base[event.element]) {
        contracted.push_back(event.element);
        continue;
      }
      number = static_cast<Element>(kept.size());
      kept.push_back(event.element);
      window.origins_.push_back(origin);
      window.uppers_.push_back(is_fixed ? event.level : upper);
      if (has_shares) window.shares_.push_back(share);
      window.in_lower_base_.push_back(in_base[event.element]);
      window.rank_ += in_base[event.element] ? 1U : 0U;
      if (in_base[event.element]) window.lower_base_weight_ += level_weights()[event.level];
    }
    window.events_[count++] = {number, event.level, event.cost};
  }
  window.events_.resize(count);
  release(facts);
  window.minor_ = minor_.nested(std::move(kept), std::move(contracted));
  return window;
}

}  // namespace matlift
