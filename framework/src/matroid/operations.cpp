#include "matroid/operations.hpp"

#include <numeric>
#include <utility>

#include "matroid/fallbacks.hpp"

namespace matlift {

Elements all_elements(const Matroid& matroid) {
  Elements elements(matroid.size());
  std::iota(elements.begin(), elements.end(), Element{0});
  return elements;
}

Elements greedy(const Matroid& matroid, ElementSpan order) {
  if (const auto* own = capability<GreedyCapability>(matroid)) return own->greedy(order);
  return fallback::greedy(matroid, order);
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

std::vector<std::uint32_t> components(const Matroid& matroid) {
  if (const auto* own = capability<ComponentsCapability>(matroid)) return own->components();
  return fallback::components(matroid);
}

std::unique_ptr<Matroid> make_minor(const Matroid& matroid, ElementSpan kept,
                                    ElementSpan contracted) {
  if (const auto* own = capability<MinorCapability>(matroid)) {
    return own->make_minor(kept, contracted);
  }
  return fallback::make_minor(matroid, kept, contracted);
}

std::vector<Level> sweep(const Matroid& matroid, const Price& price, std::span<const Event> events,
                         Observer& observer) {
  if (const auto* own = capability<SweepCapability>(matroid)) {
    return own->sweep(price, events, observer);
  }
  return fallback::sweep(matroid, price, events, observer);
}

Places swaps(const Matroid& matroid, ElementSpan order, Observer& observer) {
  if (const auto* own = capability<SwapsCapability>(matroid)) return own->swaps(order);
  return fallback::swaps(matroid, order, observer);
}

Places evictions(const Matroid& matroid, ElementSpan order, PlaceSpan arrivals,
                 Observer& observer) {
  if (const auto* own = capability<SwapsCapability>(matroid))
    return own->evictions(order, arrivals);
  return fallback::evictions(matroid, order, arrivals, observer);
}

}  // namespace matlift
