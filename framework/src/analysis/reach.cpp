#include "analysis/reach.hpp"

#include <algorithm>

#include "matroid/operations.hpp"

namespace matlift {
namespace {

/// The chosen elements that the others do not span.
template <class IsChosen>
Elements unspanned(const Matroid& matroid, IsChosen is_chosen) {
  Elements chosen;
  for (Element e = 0; e < matroid.size(); ++e) {
    if (is_chosen(e)) chosen.push_back(e);
  }
  if (chosen.empty()) return {};
  const Elements others = complement(chosen, matroid.size());
  // At a price above every load, only the unbounded events span anything.
  std::vector<Event> events;
  events.reserve(matroid.size());
  for (const Element element : others) events.push_back({element, 0, Event::unbounded});
  for (const Element element : chosen) events.push_back({element, 0, 0});
  const std::vector<Level> levels = sweep(matroid, {1, 1}, events);
  Elements found;
  for (std::size_t i = others.size(); i < events.size(); ++i) {
    if (levels[i] == never) found.push_back(events[i].element);
  }
  return found;
}

}  // namespace

Elements endless_elements(const Instance& instance) {
  return unspanned(instance.matroid(), [&](Element e) { return instance.limits()[e] == no_limit; });
}

Elements free_endless_elements(const Instance& instance) {
  return unspanned(instance.matroid(), [&](Element e) {
    return instance.costs()[e] == 0 && instance.limits()[e] == no_limit;
  });
}

Plan capped_plan(const Instance& instance, Wide cap) {
  Plan plan;
  plan.lo.reserve(instance.size());
  for (const std::int64_t limit : instance.limits()) {
    plan.lo.push_back(limit == no_limit ? cap : std::min<Wide>(limit, cap));
  }
  return plan;
}

Wide highest_useful_raise(const Instance& instance) {
  if (instance.size() == 0) return 0;
  Wide top = -largest_number;
  for (Element e = 0; e < instance.size(); ++e) {
    const std::int64_t limit = instance.limits()[e];
    top = std::max<Wide>(top, instance.weights()[e] + (limit == no_limit ? 0 : limit));
  }
  return top - *std::ranges::min_element(instance.weights());
}

}  // namespace matlift
