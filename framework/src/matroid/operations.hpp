/// What solvers ask of a matroid. Each function uses the matroid's capability if it has one, and
/// the independence test otherwise; capabilities.hpp says what they return. They trust their
/// arguments, where those of <matlift/matroid/operations.hpp> check them.
#pragma once

#include <functional>
#include <limits>
#include <memory>
#include <span>
#include <vector>

#include <matlift/core/capabilities.hpp>
#include <matlift/core/detail/lists.hpp>

namespace matlift {

inline Elements all_elements(const Matroid& matroid) {
  return numbers_below(matroid.size());
}
/// One more than the highest shore.
std::size_t count_shores(std::span<const ShorePair> pairs);

Elements greedy(const Matroid& matroid, ElementSpan order);
/// The same for entries that may name an element again: such a one is parallel to the first.
template <class Entry>
std::vector<Entry> greedy_entries(const Matroid& matroid, std::span<const Entry> entries,
                                  const auto& element_of) {
  Places firsts(matroid.size(), no_place);
  Elements distinct;
  for (Place place = 0; place < entries.size(); ++place) {
    const Element element = element_of(entries[place]);
    if (firsts[element] != no_place) continue;
    firsts[element] = place;
    distinct.push_back(element);
  }
  return mapped(greedy(matroid, distinct), [&](Element e) { return entries[firsts[e]]; });
}
std::size_t rank(const Matroid& matroid, ElementSpan set);
std::size_t rank(const Matroid& matroid);
/// The rank of a set less that of a subset. Throws MatroidError if that is negative.
std::size_t rank_lost(std::size_t whole, std::size_t left);

std::vector<Circuit> circuits(const Matroid& matroid, ElementSpan independent, ElementSpan others);
/// The circuit of each of `others`, none of which is in `base`. Throws MatroidError if one has
/// none.
std::vector<Elements> fundamental_circuits(const Matroid& matroid, ElementSpan base,
                                           ElementSpan others);
/// Calls `visit(element, circuit)` for each of those, in batches that keep the memory small.
void for_each_circuit(const Matroid& matroid, ElementSpan base, ElementSpan others,
                      const std::function<void(Element, const Elements&)>& visit);
std::vector<std::uint32_t> components(const Matroid& matroid);
/// For each of `others`, the length of the shortest prefix of `base` that spans it, which is 0 for
/// a loop. The two lists may overlap.
std::vector<Level> spanning_prefix(const Matroid& matroid, ElementSpan base, ElementSpan others,
                                   Observer& observer);

inline constexpr Element loop_class = std::numeric_limits<Element>::max();
/// For each element, the first one parallel to it (perhaps itself), or `loop_class` for a loop.
/// In a large matroid without shores, some parallel elements may be left apart; no loop is missed.
Elements parallel_classes(const Matroid& matroid);

/// `matroid` must outlive the result.
std::unique_ptr<Matroid> make_minor(const Matroid& matroid, ElementSpan kept,
                                    ElementSpan contracted);
/// The same, but it keeps `matroid` alive.
inline std::shared_ptr<const Matroid> shared_minor(const std::shared_ptr<const Matroid>& matroid,
                                                   ElementSpan kept, ElementSpan contracted) {
  return {make_minor(*matroid, kept, contracted).release(),
          [matroid](const Matroid* minor) { delete minor; }};
}
/// The same without the capability: it passes each question on to `matroid`.
std::unique_ptr<Matroid> minor_view(const Matroid& matroid, ElementSpan kept,
                                    ElementSpan contracted);

std::vector<Level> sweep(const Matroid& matroid, const Price& price, std::span<const Event> events,
                         Observer& observer = detail::no_observer);
/// The same with each event's load given, from 1 to p + 1. Throws InputError if a matroid that is
/// not a graph would need too many events for loads past 2e18.
std::vector<Level> sweep_loads(const Matroid& matroid, Wide p, std::span<const Event> events,
                               std::span<const Wide> loads, Observer& observer);

/// Without the capability these are slow, and throw Stopped if the observer asks.
Places swaps(const Matroid& matroid, ElementSpan order, Observer& observer = detail::no_observer);
Places evictions(const Matroid& matroid, ElementSpan order, PlaceSpan arrivals,
                 Observer& observer = detail::no_observer);
/// Leads from the base `leaving` to the independent set `joining`, which shares no element with it.
/// For each that joins in turn, the last of `leaving` that it can replace.
Elements exchanges(const Matroid& matroid, ElementSpan joining, ElementSpan leaving,
                   Observer& observer = detail::no_observer);

/// For a matroid made of others: whether `name` is one of these capabilities, and `inner` lacks it.
template <class... Capability>
bool lacks(const Matroid& inner, std::string_view name) {
  return ((name == Capability::name && capability<Capability>(inner) == nullptr) || ...);
}

}  // namespace matlift
