#include "analysis/spanning_prefix.hpp"

#include <algorithm>

#include "core/axioms/axioms.hpp"
#include "matroid/operations.hpp"

namespace matlift {
namespace {

/// Past this many possible entries, listing the circuits takes too much memory.
constexpr std::size_t most_circuit_entries = 4'000'000;

std::vector<Level> by_circuits(const Matroid& matroid, ElementSpan base, ElementSpan others) {
  std::vector<Level> length_of(matroid.size());
  for (Level length = 1; length <= base.size(); ++length) length_of[base[length - 1]] = length;
  Elements outside(others.begin(), others.end());
  std::erase_if(outside, [&](Element element) { return length_of[element] > 0; });
  const std::vector<Elements> found = fundamental_circuits(matroid, base, outside);
  for (std::size_t index = 0; index < outside.size(); ++index) {
    Level& length = length_of[outside[index]];
    for (const Element member : found[index]) length = std::max(length, length_of[member]);
  }
  std::vector<Level> lengths;
  lengths.reserve(others.size());
  for (const Element element : others) lengths.push_back(length_of[element]);
  return lengths;
}

/// Each member of the base overflows at a level of its own, and the others carry no load.
std::vector<Level> by_sweep(const Matroid& matroid, ElementSpan base, ElementSpan others,
                            Observer& observer) {
  std::vector<Event> events;
  events.reserve(others.size() + base.size());
  for (const Element element : others) events.push_back({element, 0, 0});
  Level length = 0;
  for (const Element element : base) events.push_back({element, ++length, Event::unbounded});
  std::vector<Level> lengths = sweep(matroid, Price{1, 1}, events, observer);
  lengths.resize(others.size());
  if (std::ranges::any_of(lengths, [&](Level found) { return found > length; }))
    throw_broken_axiom("a base does not span an element");
  return lengths;
}

}  // namespace

std::vector<Level> spanning_prefix(const Matroid& matroid, ElementSpan base, ElementSpan others,
                                   Observer& observer) {
  // A sweep that packs independent sets tests every element at every level, so it comes second.
  const bool lists_circuits = capability<ShoresCapability>(matroid) == nullptr &&
                              base.size() * others.size() <= most_circuit_entries;
  return lists_circuits ? by_circuits(matroid, base, others)
                        : by_sweep(matroid, base, others, observer);
}

}  // namespace matlift
