#pragma once

#include <algorithm>
#include <vector>

#include "analysis/operations.hpp"

namespace matlift {

[[noreturn]] inline void throw_unspanned() {
  throw MatroidError("a base that the greedy found does not span every element");
}

/// For each of `others`, the length of the shortest prefix of `base` that spans it, which is 0 for
/// a loop. The two lists may overlap. Takes one sweep.
inline std::vector<Level> spanning_prefix(const Matroid& matroid, ElementSpan base,
                                          ElementSpan others, Observer& observer) {
  std::vector<Event> events;
  events.reserve(others.size() + base.size());
  for (const Element element : others) events.push_back({element, 0, 0});
  Level length = 0;
  for (const Element element : base) events.push_back({element, ++length, Event::unbounded});
  std::vector<Level> lengths = sweep(matroid, Price{1, 1}, events, observer);
  lengths.resize(others.size());
  if (std::ranges::any_of(lengths, [&](Level found) { return found > length; })) {
    throw_unspanned();
  }
  return lengths;
}

}  // namespace matlift
