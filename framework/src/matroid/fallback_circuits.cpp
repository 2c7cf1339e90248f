#include <algorithm>

#include <matlift/core/detail/disjoint_sets.hpp>

#include "matroid/fallbacks.hpp"
#include "matroid/lists.hpp"

namespace matlift::fallback {
namespace {

/// Finds an element's circuit by halving: a stretch of the independent set meets the circuit
/// exactly when the element can replace it. O(|circuit| log |set|) tests, and never over 2 |set|.
class CircuitSearch {
 public:
  CircuitSearch(const Matroid& matroid, ElementSpan independent)
      : matroid_(matroid), independent_(independent) {}

  Circuit circuit_of(Element element) {
    if (can_replace(element, 0, 0)) return std::nullopt;
    Elements circuit;
    if (can_replace(element, 0, independent_.size())) {
      collect(element, 0, independent_.size(), circuit);
    }
    return circuit;
  }

 private:
  bool can_replace(Element element, std::size_t begin, std::size_t end) {
    const ElementSpan before = independent_.first(begin);
    const ElementSpan after = independent_.subspan(end);
    scratch_.assign(before.begin(), before.end());
    scratch_.insert(scratch_.end(), after.begin(), after.end());
    scratch_.push_back(element);
    return matroid_.is_independent(scratch_);
  }

  /// The stretch is known to meet the circuit.
  void collect(Element element, std::size_t begin, std::size_t end, Elements& circuit) {
    if (end - begin == 1) return circuit.push_back(independent_[begin]);
    const std::size_t middle = begin + (end - begin) / 2;
    const bool in_first = can_replace(element, begin, middle);
    const bool in_second = can_replace(element, middle, end);
    if (!in_first && !in_second) {
      throw_broken_axiom("adding one element to an independent set made two circuits");
    }
    if (in_first) collect(element, begin, middle, circuit);
    if (in_second) collect(element, middle, end, circuit);
  }

  const Matroid& matroid_;
  ElementSpan independent_;
  Elements scratch_;
};

}  // namespace

// The greedy algorithm (Rado, Edmonds): one test for each element.
Elements greedy(const Matroid& matroid, ElementSpan order) {
  Elements chosen;
  for (const Element element : order) {
    chosen.push_back(element);
    if (!matroid.is_independent(chosen)) chosen.pop_back();
  }
  return chosen;
}

std::vector<Circuit> circuits(const Matroid& matroid, ElementSpan independent, ElementSpan others) {
  CircuitSearch search(matroid, independent);
  std::vector<Circuit> found;
  found.reserve(others.size());
  for (const Element element : others) found.push_back(search.circuit_of(element));
  return found;
}

// The fundamental circuits of any one base link up each component (Krogdahl). One greedy pass,
// and one circuit for each element outside the base.
std::vector<std::uint32_t> components(const Matroid& matroid) {
  Elements labels = all_elements(matroid);
  const Elements base = matlift::greedy(matroid, labels);
  const Elements others = complement(base, matroid.size());

  constexpr std::size_t most_members_at_once = std::size_t{1} << 24;
  const std::size_t batch_size = most_members_at_once / (base.size() + 1) + 1;
  DisjointSets linked(matroid.size());
  for (std::size_t first = 0; first < others.size(); first += batch_size) {
    const ElementSpan batch =
        ElementSpan(others).subspan(first, std::min(batch_size, others.size() - first));
    const std::vector<Elements> found = fundamental_circuits(matroid, base, batch);
    for (std::size_t index = 0; index < batch.size(); ++index) {
      for (const Element member : found[index]) linked.unite(batch[index], member);
    }
  }
  for (Element& label : labels) label = linked.find(label);
  return labels;
}

}  // namespace matlift::fallback
