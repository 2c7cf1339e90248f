#include "matching.hpp"

#include <matlift/core/detail/adjacency.hpp>
#include <matlift/core/detail/radix_sort.hpp>

namespace matlift::transversal {

Slot Matching::visit(Element element, Slot previous) {
  for (const Slot slot : choices_.of(element)) {
    State& state = slots_[slot];
    if (state.seen_in >= search_) continue;
    state.seen_in = search_;
    state.previous = previous;
    if (state.holder == nobody) return slot;
    queue_.push_back(slot);
  }
  return no_slot;
}

Slot Matching::begin_search(Element element) {
  ++search_;
  queue_.clear();
  return visit(element, no_slot);
}

Slot Matching::search(Element element) {
  Slot free = begin_search(element);
  for (std::size_t next = 0; free == no_slot && next < queue_.size(); ++next) {
    free = visit(holder(queue_[next]), queue_[next]);
  }
  return free;
}

void Matching::augment(Element element, Slot slot) {
  for (; slots_[slot].previous != no_slot; slot = slots_[slot].previous) {
    slots_[slot].holder = holder(slots_[slot].previous);
  }
  slots_[slot].holder = element;
}

bool Matching::try_add(Element element) {
  const Slot free = search(element);
  if (free == no_slot) {
    for (const Slot slot : queue_) slots_[slot].seen_in = closed;
    return false;
  }
  augment(element, free);
  return true;
}

// Searches backwards from each slot, highest first.
std::vector<Level> Matching::highest_reachable(std::span<const Level> level_of) const {
  const Adjacency<Slot, std::size_t> origins(slots_.size(), [&](const auto& add_origin) {
    for (Slot from = 0; from < slots_.size(); ++from) {
      if (holder(from) == nobody) continue;
      for (const Slot to : choices_.of(holder(from))) add_origin(to, from);
    }
  });
  std::vector<Level> levels(slots_.size());
  for (Slot slot = 0; slot < slots_.size(); ++slot) {
    levels[slot] = holder(slot) == nobody ? never : level_of[holder(slot)];
  }
  std::vector<Slot> order = numbers_below(slots_.size());
  radix_sort(order, [&](Slot slot) { return -std::int64_t{levels[slot]}; });

  std::vector<bool> is_settled(slots_.size(), false);
  std::vector<Slot> stack;
  const auto settle = [&](Slot slot, Level level) {
    if (is_settled[slot]) return;
    is_settled[slot] = true;
    levels[slot] = level;
    stack.push_back(slot);
  };
  for (const Slot highest : order) {
    settle(highest, levels[highest]);
    while (!stack.empty()) {
      const Slot to = stack.back();
      stack.pop_back();
      for (const Slot from : origins.of(to)) settle(from, levels[to]);
    }
  }
  return levels;
}

}  // namespace matlift::transversal
