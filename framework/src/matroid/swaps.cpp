// Without the capability, swaps take two sweeps, or else one fundamental circuit for each entry.
// Evictions take such circuits in minors of low rank.
#include <algorithm>
#include <cstddef>
#include <utility>

#include <matlift/core/detail/radix_sort.hpp>

#include "core/axioms/axioms.hpp"
#include "matroid/operations.hpp"

namespace matlift {
namespace {

/// Circuits are asked for together, to share the work on the base, but only this many members of
/// them at once, to keep the memory small.
constexpr std::size_t members_at_once = 1 << 22;
constexpr const char* spanned_too_late = "an element is spanned, and yet not by those before it";

/// A matroid that needs circuits even for its components packs its sweeps by them too, and then the
/// circuits themselves are quicker.
bool sweeps_quickly(const Matroid& matroid) {
  return capability<SweepCapability>(matroid) && capability<ComponentsCapability>(matroid);
}

/// An independent set of a list's entries.
class Members {
 public:
  explicit Members(const Matroid& matroid) : place_of_(matroid.size(), no_place) {}

  ElementSpan elements() const { return elements_; }
  /// The place of the entry that is this element, or no_place.
  Place place_of(Element element) const { return place_of_[element]; }

  void add(Element element, Place place) {
    elements_.push_back(element);
    place_of_[element] = place;
  }
  void remove(Element element) {
    std::erase(elements_, element);
    place_of_[element] = no_place;
  }

  Element last_member(const Elements& circuit) const {
    return std::ranges::max(circuit, {}, [&](Element element) { return place_of_[element]; });
  }
  /// The last place on a circuit; `own` for a loop.
  Place last_of(const Elements& circuit, Place own) const {
    return circuit.empty() ? own : place_of_[last_member(circuit)];
  }

 private:
  Elements elements_;
  Places place_of_;
};

struct Listed {
  Place place = 0;
  Element element = 0;
  /// Its position among the arrivals.
  std::size_t turn = 0;
};
using Entries = std::vector<Listed>;

/// A circuit takes time in proportion to the rank. So a long run of arrivals is split, and each
/// part goes to a minor in which the members that outlast it are contracted. Its rank is at most
/// the part's length, and the whole takes O(log n) greedy runs over the list.
struct Evictions {
  /// Up to this rank, circuits are quicker than minors.
  static constexpr std::size_t low_rank = 32;
  static constexpr std::size_t parts = 4;

  /// Starts as the arrivals' own places.
  Places leaving;
  Observer& observer;

  void find(const Matroid& matroid, Entries base, std::span<const Listed> arrivals) {
    if (arrivals.size() <= low_rank || rank(matroid) <= low_rank) {
      return find_by_circuits(matroid, base, arrivals);
    }
    const std::size_t length = arrivals.size() / parts + 1;
    for (std::size_t first = 0; first < arrivals.size(); first += length) {
      observer.throw_if_stopped();
      const auto part = arrivals.subspan(first, std::min(length, arrivals.size() - first));
      Entries both = base;
      both.insert(both.end(), part.begin(), part.end());
      radix_sort(both, [](const Listed& entry) { return entry.place; });
      Entries next = greedy_entries<Listed>(matroid, both, [](Listed it) { return it.element; });
      if (next.size() == base.size() + part.size()) {
        for (const Listed& arrival : part) leaving[arrival.turn] = no_place;
      } else {
        find_in_minor(matroid, base, next, part);
      }
      base = std::move(next);
    }
  }

  void find_in_minor(const Matroid& matroid, const Entries& before, const Entries& after,
                     std::span<const Listed> arrivals) {
    Renumbering number(matroid.size());
    std::vector<bool> is_contracted(matroid.size());
    const auto keep = [&](Listed entry, Entries& list) {
      // A heavier copy of a member that stays does not enter.
      if (is_contracted[entry.element]) return;
      list.push_back({entry.place, number(entry.element), entry.turn});
    };
    Entries base;
    Elements contracted;
    for (const Listed& member : before) {
      const bool stays = std::ranges::binary_search(after, member.place, {}, &Listed::place);
      if (stays) contracted.push_back(member.element);
      is_contracted[member.element] = stays;
      keep(member, base);
    }
    Entries renumbered;
    for (const Listed& arrival : arrivals) keep(arrival, renumbered);
    find(*make_minor(matroid, number.originals(), contracted), std::move(base), renumbered);
  }

  void find_by_circuits(const Matroid& matroid, const Entries& start,
                        std::span<const Listed> arrivals) {
    Members base(matroid);
    for (const Listed& member : start) base.add(member.element, member.place);
    for (const auto [place, element, turn] : arrivals) {
      observer.throw_if_stopped();
      const Circuit circuit =
          base.place_of(element) != no_place
              ? Elements{element}
              : std::move(circuits(matroid, base.elements(), {&element, 1}).front());
      leaving[turn] = circuit ? std::max(place, base.last_of(*circuit, place)) : no_place;
      if (leaving[turn] == place) continue;
      if (circuit) base.remove(base.last_member(*circuit));
      base.add(element, place);
    }
  }
};

/// At the price 1, a load of 1 on each entry overflows just where there is a circuit. So a member
/// of the base is spanned from the place of the first entry that can replace it.
Places swaps_by_sweeps(const Matroid& matroid, ElementSpan order, const Members& base,
                       Observer& observer) {
  std::vector<Event> events(order.size());
  for (Place place = 0; place < order.size(); ++place) events[place] = {order[place], place, 1};
  static_assert(never == no_place);
  Places partners = sweep(matroid, Price{1, 1}, events, observer);
  const std::vector<Level> lengths = spanning_prefix(matroid, base.elements(), order, observer);
  for (Place place = 0; place < order.size(); ++place) {
    if (base.place_of(order[place]) == place) continue;
    if (lengths[place] > 0) partners[place] = base.place_of(base.elements()[lengths[place] - 1]);
    if (partners[place] > place) throw_broken_axiom(spanned_too_late);
  }
  return partners;
}

}  // namespace

std::vector<Level> spanning_prefix(const Matroid& matroid, ElementSpan base, ElementSpan others,
                                   Observer& observer) {
  std::vector<Level> lengths;
  if (sweeps_quickly(matroid)) {
    // Each member of the base overflows at a level of its own, and the others carry no load.
    std::vector<Event> events;
    events.reserve(others.size() + base.size());
    for (const Element element : others) events.push_back({element, 0, 0});
    Level length = 0;
    for (const Element element : base) events.push_back({element, ++length, Event::unbounded});
    lengths = sweep(matroid, Price{1, 1}, events, observer);
    lengths.resize(others.size());
  } else {
    const Elements order = joined(base, others);
    const Places partners = swaps(matroid, order, observer);
    for (std::size_t place = base.size(); place < order.size(); ++place) {
      lengths.push_back(partners[place] == place ? 0 : std::min(partners[place], never - 1) + 1);
    }
  }
  if (std::ranges::any_of(lengths, [&](Level length) { return length > base.size(); }))
    throw_broken_axiom("a base does not span an element");
  return lengths;
}

Places swaps(const Matroid& matroid, ElementSpan order, Observer& observer) {
  if (const auto* own = capability<SwapsCapability>(matroid)) return own->swaps(order);
  Members base(matroid);
  const auto element_at = [&](Place place) { return order[place]; };
  for (const Place place : greedy_entries<Place>(matroid, numbers_below(order.size()), element_at))
    base.add(order[place], place);
  if (sweeps_quickly(matroid)) return swaps_by_sweeps(matroid, order, base, observer);

  Places partners(order.size(), no_place);
  const auto take = [&](Place place, const Elements& circuit) {
    partners[place] = base.last_of(circuit, place);
    if (partners[place] > place) throw_broken_axiom(spanned_too_late);
    for (const Element member : circuit) {
      Place& partner = partners[base.place_of(member)];
      partner = std::min(partner, place);
    }
  };
  const std::size_t batch = members_at_once / (base.elements().size() + 1) + 1;
  for (Place next = 0; next < order.size();) {
    observer.throw_if_stopped();
    Members others(matroid);
    for (; next < order.size() && others.elements().size() < batch; ++next) {
      const Element element = order[next];
      if (others.place_of(element) != no_place) break;
      if (base.place_of(element) == no_place) {
        others.add(element, next);
      } else if (base.place_of(element) != next) {
        take(next, {element});
      }
    }
    const auto found = fundamental_circuits(matroid, base.elements(), others.elements());
    for (std::size_t index = 0; index < found.size(); ++index) {
      take(others.place_of(others.elements()[index]), found[index]);
    }
  }
  return partners;
}

Places evictions(const Matroid& matroid, ElementSpan order, PlaceSpan arrivals,
                 Observer& observer) {
  if (const auto* own = capability<SwapsCapability>(matroid))
    return own->evictions(order, arrivals);
  Entries entries;
  entries.reserve(arrivals.size());
  for (const Place place : arrivals) entries.push_back({place, order[place], entries.size()});
  Evictions evictions{Places(arrivals.begin(), arrivals.end()), observer};
  evictions.find(matroid, {}, entries);
  return std::move(evictions.leaving);
}

// With those that join listed first, each drives out one of those that leave.
Elements exchanges(const Matroid& matroid, ElementSpan joining, ElementSpan leaving,
                   Observer& observer) {
  const Elements order = joined(joining, leaving);
  Places arrivals = numbers_below(order.size());
  std::rotate(arrivals.begin(), arrivals.begin() + std::ssize(joining), arrivals.end());
  const Places evicted = evictions(matroid, order, arrivals, observer);
  return mapped(std::span(evicted).subspan(leaving.size()), [&](Place place) {
    if (place == no_place) throw MatroidError("it has two bases of different sizes");
    return order[place];
  });
}

}  // namespace matlift
