#include <algorithm>
#include <iterator>

#include <matlift/analysis/critical.hpp>

#include "analysis/stretch.hpp"
#include "matroid/watch.hpp"

namespace matlift {
namespace {

/// The elements that a corner raises and the lower plan of its window does not, ascending.
Elements first_raised(const Instance& instance, const Swept& swept) {
  const Window& window = *swept.window;
  Elements raised;
  for (std::size_t index = 0; index < window.events().size(); ++index) {
    const Event& event = window.events()[index];
    if (event.cost == Event::unbounded || swept.corner.levels[index] == event.level) continue;
    const Element element = window.origin(event.element);
    if (window.level_weights()[event.level] == instance.weights()[element]) {
      raised.push_back(element);
    }
  }
  std::ranges::sort(raised);
  return raised;
}

/// Prices the elements that start to rise within a stretch, cheapest first. A stretch in which none
/// does is left alone, so most corners of a long curve are never found.
void add_groups(const Instance& instance, NestedSweeps& sweeps, Stretch whole,
                std::vector<Critical::Group>& groups) {
  std::vector<std::pair<Stretch, Elements>> pending;
  Elements all = first_raised(instance, *whole.parent);
  pending.emplace_back(std::move(whole), std::move(all));
  while (!pending.empty()) {
    auto [stretch, starting] = std::move(pending.back());
    pending.pop_back();
    if (starting.empty()) continue;
    if (stretch.is_straight()) {
      groups.push_back({stretch.hi.price, stretch.lo.totals.cost, std::move(starting)});
      continue;
    }
    auto [below, above] = sweeps.split(stretch);
    Elements early = first_raised(instance, *below.parent);
    Elements late;
    std::ranges::set_difference(starting, early, std::back_inserter(late));
    pending.emplace_back(std::move(above), std::move(late));
    pending.emplace_back(std::move(below), std::move(early));
  }
}

}  // namespace

Critical critical(const Instance& instance, Observer& observer) {
  Critical ranking;
  Watch watch(instance, observer, Watch::Stage::search);
  NestedSweeps sweeps(watch.instance(), observer);
  try {
    while (auto stretch = sweeps.next()) {
      add_groups(instance, sweeps, std::move(*stretch), ranking.groups);
    }
  } catch (const Stopped&) {
    ranking.stopped = true;
  }
  ranking.final_price = sweeps.ray_price();
  return ranking;
}

}  // namespace matlift
