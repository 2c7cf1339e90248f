#include <algorithm>
#include <unordered_map>
#include <utility>

#include <fmt/format.h>

#include <matlift/core/detail/disjoint_sets.hpp>
#include <matlift/transversal/transversal_matroid.hpp>

#include "matching.hpp"

namespace matlift {
namespace transversal {
namespace {

class TransversalMatroid final : public SlotMatroid {
 public:
  /// The elements of `choices` after the first `size` are pinned.
  TransversalMatroid(std::size_t size, Choices choices)
      : SlotMatroid(size, choices.element_count() - size), choices_(std::move(choices)) {}

  bool is_independent(ElementSpan set) const override {
    Matching matching = match({});
    return std::ranges::all_of(set, [&](Element element) { return matching.try_add(element); });
  }

  Elements greedy(ElementSpan order) const override {
    Matching matching = match({});
    return filtered(order, [&](Element element) { return matching.try_add(element); });
  }

  std::vector<Circuit> circuits(ElementSpan independent, ElementSpan others) const override {
    Matching matching = match(independent);
    std::vector<Circuit> found(others.size());
    for (std::size_t index = 0; index < others.size(); ++index) {
      if (matching.search(others[index]) != Matching::no_slot) continue;
      Elements& circuit = found[index].emplace();
      for (const Slot slot : matching.reached()) {
        if (matching.holder(slot) < size()) circuit.push_back(matching.holder(slot));
      }
    }
    return found;
  }

  Places evictions(ElementSpan order, PlaceSpan arrivals) const override {
    return find_evictions(choices_, after_pinned({}), order, arrivals);
  }

  // Keeps the slots that the kept elements could come to use, and pins those who hold them. Each
  // lists its present slot first, so that the minor matches them again without a search.
  std::unique_ptr<Matroid> make_minor(ElementSpan kept, ElementSpan contracted) const override {
    const Matching matching = match(contracted);
    // `never` for each slot that is free or can be freed.
    const std::vector<Level> blocked =
        matching.highest_reachable(std::vector<Level>(size_with_pinned(), 0));
    Renumbering number(choices_.slot_count());
    Choices minor;
    const auto add_element = [&](Element element) {
      for (const Slot slot : choices_.of(element)) {
        if (blocked[slot] == never && matching.holder(slot) != element)
          minor.add_slot(number(slot));
      }
      minor.end_element();
    };
    for (const Element element : kept) add_element(element);
    for (Slot slot = 0; slot < number.originals().size(); ++slot) {
      const Element holder = matching.holder(number.originals()[slot]);
      if (holder == Matching::nobody) continue;
      minor.add_slot(slot);
      add_element(holder);
    }
    return std::make_unique<TransversalMatroid>(kept.size(), std::move(minor));
  }

  // An element with a slot outside the overflowed ones is a coloop. The others, pinned or not, link
  // all their slots.
  std::vector<std::uint32_t> components() const override {
    Elements labels = numbers_below(size());
    const Matching matching = match(labels);
    const auto is_closed = [&](Slot slot) { return matching.is_closed(slot); };
    DisjointSets linked(size_with_pinned());
    for (Element element = 0; element < size_with_pinned(); ++element) {
      if (!std::ranges::all_of(choices_.of(element), is_closed)) continue;
      for (const Slot slot : choices_.of(element)) linked.unite(element, matching.holder(slot));
    }
    Elements first_of(size_with_pinned(), Matching::nobody);
    for (Element& label : labels) {
      Element& first = first_of[linked.find(label)];
      label = first = std::min(first, label);
    }
    return labels;
  }

 private:
  std::vector<Level> overflow_levels(Wide p, std::span<const Claim> claims,
                                     Observer& observer) const override {
    return to_elements(slot_overflow_levels(choices_, p, claims, observer));
  }

  std::vector<Level> blocked_levels(std::span<const Claim> claims,
                                    Observer& observer) const override {
    return both_levels(claims, observer)[0];
  }

  // A claim that finds no room overflows into the slots that its search closes.
  std::array<std::vector<Level>, 2> both_levels(std::span<const Claim> claims,
                                                Observer& observer) const override {
    Matching matching(choices_);
    std::vector<Level> level_of(size_with_pinned());
    std::vector<Level> closed_from(choices_.slot_count(), never);
    for (const Claim& claim : claims) {
      observer.throw_if_stopped();
      level_of[claim.element] = claim.level;
      if (matching.try_add(claim.element)) continue;
      for (const Slot slot : matching.reached()) closed_from[slot] = claim.level;
    }
    return {to_elements(matching.highest_reachable(level_of)), to_elements(closed_from)};
  }

  Matching match(ElementSpan set) const {
    Matching matching(choices_);
    for (const Element element : after_pinned(set)) matching.try_add(element);
    return matching;
  }

  std::vector<Level> to_elements(const std::vector<Level>& slot_levels) const {
    std::vector<Level> levels(size_with_pinned());
    for (Element element = 0; element < levels.size(); ++element) {
      for (const Slot slot : choices_.of(element))
        levels[element] = std::max(levels[element], slot_levels[slot]);
    }
    return levels;
  }

  Choices choices_;
};

}  // namespace
}  // namespace transversal

std::unique_ptr<Matroid> make_transversal_matroid(
    const std::vector<std::vector<std::uint32_t>>& slots_of) {
  constexpr std::size_t most_choices = 4'000'000'000;
  transversal::Choices choices;
  std::unordered_map<std::uint32_t, Slot> numbers;
  for (const std::vector<std::uint32_t>& slots : slots_of) {
    if (choices.arc_count() + slots.size() > most_choices) {
      throw InputError(fmt::format("the elements list more than {} slots in all", most_choices));
    }
    for (const std::uint32_t slot : slots) {
      choices.add_slot(numbers.try_emplace(slot, static_cast<Slot>(numbers.size())).first->second);
    }
    choices.end_element();
  }
  return std::make_unique<transversal::TransversalMatroid>(slots_of.size(), std::move(choices));
}

}  // namespace matlift
