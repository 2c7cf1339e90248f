#include <utility>

#include "analysis/window.hpp"
#include "matroid/operations.hpp"

namespace matlift {

// Every plan leaves a flat at each level, so parallel elements that start level stay level.
Window Window::bundled(std::span<const std::int64_t> weights) && {
  // In any other matroid, finding the classes would take longer than a sweep.
  if (!capability<ShoresCapability>(matroid()) && rank_ != 1) {
    return std::move(*this);
  }
  const Elements classes = parallel_classes(matroid());
  Elements numbers;
  Elements kept;
  std::vector<Event> events;
  // For each class, the place in `events` of its latest bundle.
  std::vector<std::size_t> bundles(classes.size(), events_.size());
  const auto is_packed = [&](Element element) { return !shares_.empty() && shares_[element] >= 0; };
  for (const Event& event : events_) {
    const Element element = event.element;
    if (element == numbers.size()) {
      const bool has_risen = event.cost != Event::unbounded && classes[element] != loop_class &&
                             level_weights()[event.level] != weights[origins_[element]];
      Event* bundle = has_risen && bundles[classes[element]] < events.size()
                          ? &events[bundles[classes[element]]]
                          : nullptr;
      if (bundle != nullptr && bundle->level == event.level &&
          uppers_[kept[bundle->element]] == uppers_[element] &&
          is_packed(kept[bundle->element]) == is_packed(element) &&
          bundle->cost + event.cost <= largest_number) {
        bundle->cost += event.cost;
        numbers.push_back(bundle->element);
        continue;
      }
      if (has_risen) bundles[classes[element]] = events.size();
      numbers.push_back(static_cast<Element>(kept.size()));
      kept.push_back(element);
    }
    events.push_back({numbers[element], event.level, event.cost});
  }
  if (kept.size() == classes.size()) return std::move(*this);

  // A bundle's first member stands for it. The greedy never picks a later one.
  const auto keep = [&](auto& values) {
    for (std::size_t index = 0; index < kept.size(); ++index) values[index] = values[kept[index]];
    values.resize(kept.size());
  };
  keep(origins_);
  keep(uppers_);
  if (!shares_.empty()) keep(shares_);
  keep(in_lower_base_);
  events_ = std::move(events);
  minor_ = minor_.nested(std::move(kept), {});
  return std::move(*this);
}

}  // namespace matlift
