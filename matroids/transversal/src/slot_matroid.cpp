#include <algorithm>
#include <numeric>

#include <matlift/transversal/detail/slot_matroid.hpp>

namespace matlift {

Elements SlotMatroid::after_pinned(ElementSpan set) const {
  Elements all(pinned_count_);
  std::iota(all.begin(), all.end(), static_cast<Element>(size_));
  all.insert(all.end(), set.begin(), set.end());
  return all;
}

std::vector<Claim> SlotMatroid::claims_in(ElementSpan order) const {
  std::vector<Claim> claims;
  for (const Element element : after_pinned({})) claims.push_back({element, 0, 1});
  std::vector<bool> is_listed(size_);
  for (Place place = 0; place < order.size(); ++place) {
    if (!is_listed[order[place]]) claims.push_back({order[place], place + 1, 1});
    is_listed[order[place]] = true;
  }
  return claims;
}

// An entry outside the base is blocked by the last member of its circuit. A member is replaced by
// the first entry whose overflow reaches it, or by its own next copy.
Places SlotMatroid::swaps(ElementSpan order) const {
  const auto [blocked_from, reached_from] = both_levels(claims_in(order), detail::no_observer);
  Places members(size_, no_place);
  Places partners(order.size());
  for (Place place = 0; place < order.size(); ++place) {
    const Element element = order[place];
    if (const Place member = members[element]; member != no_place) {
      partners[place] = member;
      partners[member] = std::min(partners[member], place);
    } else if (blocked_from[element] <= place) {
      partners[place] = blocked_from[element] == 0 ? place : blocked_from[element] - 1;
    } else {
      members[element] = place;
      partners[place] = reached_from[element] == never ? no_place : reached_from[element] - 1;
    }
  }
  return partners;
}

// By Hall's theorem, loads fit p independent sets when none is above p and they can flow into slots
// of capacity p. So the overflowed set holds the elements whose load passes p, and the loaded ones
// on the source's side of the smallest minimum cut. Its span is then a question of matching. So a
// sweep is one flow, one matching and a sort.
std::vector<Level> SlotMatroid::sweep(const Price& price, std::span<const Event> events,
                                      Observer& observer) const {
  const Elements pinned = after_pinned({});
  std::vector<Claim> claims;
  std::vector<Wide> room(size_, price.p);
  std::vector<Level> loaded_from(size_, never);
  std::vector<Level> overflowed_from(size_, never);
  if (price.p > 0) {
    for (const Element element : pinned) claims.push_back({element, 0, price.p});
  }
  for (const Event& event : events) {
    const Element element = event.element;
    const Wide load = event.load(price);
    if (load == 0 || overflowed_from[element] != never) continue;
    loaded_from[element] = std::min(loaded_from[element], event.level);
    if (load > room[element]) overflowed_from[element] = event.level;
    const Wide amount = std::min(load, room[element]);
    room[element] -= amount;
    if (amount > 0) claims.push_back({element, event.level, amount});
  }
  const std::vector<Level> enclosed_from = overflow_levels(price.p, claims, observer);

  claims.clear();
  for (const Element element : pinned) claims.push_back({element, 0, 1});
  for (Element element = 0; element < size_; ++element) {
    Level& level = overflowed_from[element];
    level = std::min(level, std::max(loaded_from[element], enclosed_from[element]));
    if (level != never) claims.push_back({element, level, 1});
  }
  std::ranges::stable_sort(claims, {}, &Claim::level);
  const std::vector<Level> blocked_from = blocked_levels(claims, observer);

  return mapped(events, [&](const Event& event) {
    const Element e = event.element;
    return std::max(event.level, std::min(overflowed_from[e], blocked_from[e]));
  });
}

}  // namespace matlift
