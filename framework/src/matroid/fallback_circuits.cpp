#include "matroid/fallbacks.hpp"

namespace matlift::fallback {

// The greedy algorithm (Rado, Edmonds): one test for each element.
Elements greedy(const Matroid& matroid, ElementSpan order) {
  Elements chosen;
  for (const Element element : order) {
    chosen.push_back(element);
    if (!matroid.is_independent(chosen)) chosen.pop_back();
  }
  return chosen;
}

// Finds an element's circuit by halving: a stretch of the independent set meets the circuit exactly
// when the element can replace it. O(|circuit| log |set|) tests, and never over 2 |set|.
std::vector<Circuit> circuits(const Matroid& matroid, ElementSpan independent, ElementSpan others) {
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

}  // namespace matlift::fallback
