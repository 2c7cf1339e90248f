
#include <algorithm>
#include <map>
#include <utility>

#include <matlift/core/detail/radix_sort.hpp>

#include "matroid/operations.hpp"

namespace matlift {
namespace {

// In a uniform matroid all circuits are alike and as long as the rank, so the work is quadratic.
constexpr std::size_t most_circuit_members = std::size_t{1} << 20;
constexpr std::size_t most_classes_in_circuit = 64;

Elements classes_by_shores(const std::vector<ShorePair>& pairs) {
  std::vector<std::pair<std::uint64_t, Element>> keyed;
  keyed.reserve(pairs.size());
  const std::uint64_t shore_count = count_shores(pairs);
  for (Element element = 0; element < pairs.size(); ++element) {
    const auto [low, high] = std::minmax(pairs[element].first, pairs[element].second);
    if (low != high) keyed.emplace_back(low * shore_count + high, element);
  }
  radix_sort(keyed, [](const auto& item) { return static_cast<std::int64_t>(item.first); });
  Elements classes(pairs.size(), loop_class);
  for (std::size_t index = 0; index < keyed.size(); ++index) {
    const bool repeats = index > 0 && keyed[index - 1].first == keyed[index].first;
    classes[keyed[index].second] = repeats ? classes[keyed[index - 1].second] : keyed[index].second;
  }
  return classes;
}

/// Parallel elements have the same fundamental circuit in any base, so only those are compared.
Elements classes_by_circuits(const Matroid& matroid) {
  Elements classes = all_elements(matroid);
  const Elements base = greedy(matroid, classes);
  const Elements others = complement(base, matroid.size());
  if (base.size() * others.size() > most_circuit_members)
    return mapped(classes, [&](Element e) {
      return matroid.is_independent({&e, 1}) ? e : loop_class;
    });
  std::vector<Elements> found = fundamental_circuits(matroid, base, others);

  std::map<Elements, Elements> firsts_by_circuit;
  for (const Element element : base) firsts_by_circuit[{element}] = {element};
  for (std::size_t index = 0; index < others.size(); ++index) {
    const Element element = others[index];
    Elements& circuit = found[index];
    if (circuit.empty()) {
      classes[element] = loop_class;
      continue;
    }
    std::ranges::sort(circuit);
    Elements& firsts = firsts_by_circuit[circuit];
    const auto twin = std::ranges::find_if(firsts, [&](Element first) {
      return !matroid.is_independent(Elements{first, element});
    });
    if (twin != firsts.end()) {
      classes[element] = *twin;
    } else if (firsts.size() < most_classes_in_circuit) {
      firsts.push_back(element);
    }
  }
  return classes;
}

}  // namespace

Elements parallel_classes(const Matroid& matroid) {
  if (const auto* own = capability<ShoresCapability>(matroid)) {
    return classes_by_shores(own->shores());
  }
  return classes_by_circuits(matroid);
}

}  // namespace matlift
