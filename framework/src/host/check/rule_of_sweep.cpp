/// The sweep against its definition. The context arrives first with unbounded load, so it lies in
/// every A(t), and the rest of A(t) is found among the subsets of the focus.
#include <bit>
#include <utility>

#include <fmt/format.h>

#include "host/check/rules.hpp"

namespace matlift::check {
namespace {

constexpr Level level_count = 3;

/// An event on the focus.
struct Arrival {
  Event event;
  std::size_t position = 0;
};

/// Sometimes prices and loads pass 64 bits.
std::int64_t scale_of(const Sample& sample) {
  return sample.roll(8, 16) == 0 ? std::int64_t{1} << 36 : 1;
}

Price draw_price(const Sample& sample) {
  const Wide scale = scale_of(sample);
  return {Wide{sample.roll(10, 17)} * scale * scale, Wide{1 + sample.roll(3, 18)} * scale};
}

std::vector<Arrival> draw_arrivals(const Sample& sample) {
  std::vector<Arrival> arrivals;
  for (Level level = 0; level < level_count; ++level) {
    // Levels count the weights that occur, so none is left empty.
    const Level dense = arrivals.empty() ? 0 : arrivals.back().event.level + 1;
    for (std::size_t i = 0; i < sample.focus.size(); ++i) {
      const Element element = sample.focus[i];
      if (sample.roll(5, 20 + level, element) >= 2) continue;
      const auto cost = static_cast<std::int64_t>(sample.roll(7, 24 + level, element));
      arrivals.push_back(
          {{element, dense, cost == 6 ? Event::unbounded : cost * scale_of(sample)}, i});
    }
  }
  return arrivals;
}

/// A(level), less the context. Minimisers are closed under intersection, so the smallest is unique.
Mask minimiser(const View& view, const Price& price, const std::vector<Arrival>& arrivals,
               Level level) {
  const auto key = [&](Mask mask) {
    Wide value = price.p * view.rank(mask);
    for (const auto& [event, position] : arrivals) {
      if (event.level <= level && (mask & bit(position)) == 0) value += event.load(price);
    }
    return std::pair(value, std::popcount(mask));
  };
  return std::ranges::min(numbers_below(view.end()), {}, key);
}

std::vector<Level> expected_levels(const View& view, const Price& price,
                                   const std::vector<Arrival>& arrivals) {
  std::vector<Level> levels(view.sample().context.size(), 0);
  std::vector<Mask> sets;
  for (Level level = 0; level < level_count; ++level) {
    sets.push_back(minimiser(view, price, arrivals, level));
  }
  for (const auto& [event, position] : arrivals) {
    Level level = event.level;
    while (level < level_count && view.rank(sets[level] | bit(position)) > view.rank(sets[level])) {
      ++level;
    }
    levels.push_back(level < level_count ? level : never);
  }
  return levels;
}

std::string event_text(const Event& event) {
  return fmt::format("({}, {}, {})", event.element, event.level,
                     event.cost == Event::unbounded ? "unbounded" : std::to_string(event.cost));
}

std::string level_text(Level level) {
  return level == never ? "never" : fmt::format("level {}", level);
}

}  // namespace

bool check_sweep(const SweepCapability& own, const View& view) {
  const Sample& sample = view.sample();
  const Price price = draw_price(sample);
  const std::vector<Arrival> arrivals = draw_arrivals(sample);
  auto events = mapped(sample.context, [](Element e) { return Event{e, 0, Event::unbounded}; });
  for (const Arrival& arrival : arrivals) events.push_back(arrival.event);

  const std::vector<Level> found = own.sweep(price, events, view.subject().observer);
  const std::vector<Level> expected = expected_levels(view, price, arrivals);
  for (std::size_t i = 0; i < events.size(); ++i) {
    if (found[i] == expected[i]) continue;
    std::string question = fmt::format("at the price {}/{}", price.p, price.q);
    if (!sample.context.empty())
      question += fmt::format(", with unbounded load on {} at level 0", set_text(sample.context));
    if (!arrivals.empty()) question += ", with the events (element, level, cost)";
    for (const Arrival& arrival : arrivals) question += " " + event_text(arrival.event);
    throw Violation(
        fmt::format("{}, it gives {} for {} instead of {}", question, level_text(found[i]),
                    event_text(events[i]), level_text(expected[i])),
        sample.elements());
  }
  return true;
}

}  // namespace matlift::check
