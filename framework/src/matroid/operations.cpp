#include "matroid/operations.hpp"

#include <algorithm>
#include <utility>

#include <matlift/core/detail/disjoint_sets.hpp>
#include <matlift/core/detail/library_matroid.hpp>
#include <matlift/core/instance.hpp>
#include <matlift/matroid/fallbacks.hpp>

#include "core/axioms/axioms.hpp"

namespace matlift {

std::size_t count_shores(std::span<const ShorePair> pairs) {
  std::uint32_t last = 0;
  for (const auto [first, second] : pairs) last = std::max({last, first, second});
  return std::size_t{last} + 1;
}

// Otherwise the greedy algorithm (Rado, Edmonds): one test for each element.
Elements greedy(const Matroid& matroid, ElementSpan order) {
  if (const auto* own = capability<GreedyCapability>(matroid)) return own->greedy(order);
  Elements chosen;
  for (const Element element : order) {
    chosen.push_back(element);
    if (!matroid.is_independent(chosen)) chosen.pop_back();
  }
  return chosen;
}

std::size_t rank(const Matroid& matroid, ElementSpan set) {
  return greedy(matroid, set).size();
}

std::size_t rank(const Matroid& matroid) {
  return rank(matroid, all_elements(matroid));
}

std::size_t rank_lost(std::size_t whole, std::size_t left) {
  if (left > whole) throw_broken_axiom("a subset has a higher rank than its set");
  return whole - left;
}

// Finds an element's circuit by halving: a stretch of the independent set meets the circuit exactly
// when the element can replace it. O(|circuit| log |set|) tests, and never over 2 |set|.
std::vector<Circuit> fallback::circuits(const Matroid& matroid, ElementSpan independent,
                                        ElementSpan others) {
  std::vector<Circuit> found;
  found.reserve(others.size());
  Elements scratch;
  for (const Element element : others) {
    const auto can_replace = [&](ElementSpan stretch) {
      scratch.assign(independent.data(), stretch.data());
      scratch.insert(scratch.end(), stretch.data() + stretch.size(),
                     independent.data() + independent.size());
      scratch.push_back(element);
      return matroid.is_independent(scratch);
    };
    Circuit& circuit = found.emplace_back();
    if (can_replace(independent.first(0))) continue;
    circuit.emplace();
    const auto collect = [&](const auto& self, ElementSpan meeting) -> void {
      if (meeting.size() == 1) return circuit->push_back(meeting[0]);
      const ElementSpan first = meeting.first(meeting.size() / 2);
      const ElementSpan second = meeting.subspan(first.size());
      const bool in_first = can_replace(first);
      const bool in_second = can_replace(second);
      if (!in_first && !in_second) {
        throw_broken_axiom("adding one element to an independent set made two circuits");
      }
      if (in_first) self(self, first);
      if (in_second) self(self, second);
    };
    if (can_replace(independent)) collect(collect, independent);
  }
  return found;
}

std::vector<Circuit> circuits(const Matroid& matroid, ElementSpan independent, ElementSpan others) {
  if (const auto* own = capability<CircuitsCapability>(matroid)) {
    return own->circuits(independent, others);
  }
  return fallback::circuits(matroid, independent, others);
}

std::vector<Elements> fundamental_circuits(const Matroid& matroid, ElementSpan base,
                                           ElementSpan others) {
  std::vector<Elements> found;
  found.reserve(others.size());
  for (Circuit& circuit : circuits(matroid, base, others)) {
    if (!circuit) throw_broken_axiom("a base does not span an element");
    found.push_back(std::move(*circuit));
  }
  return found;
}

void for_each_circuit(const Matroid& matroid, ElementSpan base, ElementSpan others,
                      const std::function<void(Element, const Elements&)>& visit) {
  constexpr std::size_t most_members_at_once = std::size_t{1} << 24;
  const std::size_t batch_size = most_members_at_once / (base.size() + 1) + 1;
  for (std::size_t first = 0; first < others.size(); first += batch_size) {
    const ElementSpan batch = others.subspan(first, std::min(batch_size, others.size() - first));
    const std::vector<Elements> found = fundamental_circuits(matroid, base, batch);
    for (std::size_t index = 0; index < batch.size(); ++index) visit(batch[index], found[index]);
  }
}

// The fundamental circuits of any one base link up each component (Krogdahl). One greedy pass,
// and one circuit for each element outside the base.
std::vector<std::uint32_t> components(const Matroid& matroid) {
  if (const auto* own = capability<ComponentsCapability>(matroid)) return own->components();
  Elements labels = all_elements(matroid);
  const Elements base = greedy(matroid, labels);
  DisjointSets linked(matroid.size());
  for_each_circuit(matroid, base, complement(base, matroid.size()),
                   [&](Element other, const Elements& circuit) {
                     for (const Element member : circuit) linked.unite(other, member);
                   });
  for (Element& label : labels) label = linked.find(label);
  return labels;
}

std::vector<Level> sweep(const Matroid& matroid, const Price& price, std::span<const Event> events,
                         Observer& observer) {
  if (const auto* own = capability<SweepCapability>(matroid)) {
    return own->sweep(price, events, observer);
  }
  return fallback::sweep(matroid, price, events, observer);
}

// At q = 1 an event's cost is its load, so a larger load goes in pieces.
std::vector<Level> sweep_loads(const Matroid& matroid, Wide p, std::span<const Event> events,
                               std::span<const Wide> loads, Observer& observer) {
  if (const auto* own = capability<detail::ResumedSweep>(matroid)) {
    return levels_of(own->resume({p, 1}, events, {}, loads, observer), events);
  }
  constexpr Wide most_extra_pieces = 30'000'000;
  std::vector<Event> pieces;
  Places firsts;
  for (Event piece : events) {
    Wide load = loads[firsts.size()];
    firsts.push_back(static_cast<Place>(pieces.size()));
    if (load > p) {
      pieces.push_back({piece.element, piece.level, Event::unbounded});
      continue;
    }
    if (load / largest_number + pieces.size() > most_extra_pieces + firsts.size()) {
      throw InputError(
          "the costs have too many digits for quotas on this matroid; round them to 12");
    }
    for (; load > 0; load -= piece.cost) {
      piece.cost = static_cast<std::int64_t>(std::min<Wide>(load, largest_number));
      pieces.push_back(piece);
    }
  }
  return picked(sweep(matroid, {p, 1}, pieces, observer), firsts);
}

}  // namespace matlift
