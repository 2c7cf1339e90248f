#include "solvers/whole/trim.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include <matlift/analysis/lightest_base.hpp>

#include "matroid/operations.hpp"

namespace matlift {

Raises without_idle_raises(const Instance& instance, Raises raises) {
  const auto weights = instance.weights();
  // The base arrives with unbounded loads. A raised element arrives with none, only to be asked.
  std::vector<std::pair<Wide, Event>> arrivals;
  for (const Element element : lightest_base(instance, {raises}).elements) {
    arrivals.emplace_back(weights[element] + raises[element], Event{element, 0, Event::unbounded});
  }
  for (Element element = 0; element < instance.size(); ++element) {
    if (raises[element] > 0) arrivals.emplace_back(weights[element], Event{element, 0, 0});
  }
  std::ranges::stable_sort(arrivals, {}, &std::pair<Wide, Event>::first);

  std::vector<Wide> level_weights;
  std::vector<Event> events;
  for (auto [weight, event] : arrivals) {
    if (level_weights.empty() || level_weights.back() != weight) level_weights.push_back(weight);
    event.level = static_cast<Level>(level_weights.size() - 1);
    events.push_back(event);
  }
  const std::vector<Level> levels = sweep(instance.matroid(), {1, 1}, events);
  for (std::size_t index = 0; index < events.size(); ++index) {
    const Element element = events[index].element;
    if (events[index].cost == Event::unbounded) continue;
    if (levels[index] == never) throw MatroidError("a base does not span an element");
    raises[element] = level_weights[levels[index]] - weights[element];
  }
  return raises;
}

Totals totals_of(const Instance& instance, Raises raises) {
  const Plan plan{std::move(raises)};
  const Rational increase = lightest_base(instance, plan).weight - lightest_base(instance).weight;
  return {cost_of(instance, plan).to_wide(), increase.to_wide()};
}

}  // namespace matlift
