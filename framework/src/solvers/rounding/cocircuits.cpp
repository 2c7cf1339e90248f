#include "solvers/rounding/cocircuits.hpp"

#include <algorithm>

#include "analysis/order_by.hpp"
#include "matroid/operations.hpp"

namespace matlift::rounding {

Elements costliest_base(const Matroid& matroid, Costs costs) {
  return greedy(matroid, order_by(costs.size(), [&](Element e) { return -costs[e]; }));
}

Chain shorten_base(const Minor& minor, ElementSpan base, Observer& observer) {
  std::vector<Level> step_of =
      spanning_prefix(*minor.matroid, base, all_elements(*minor.matroid), observer);
  for (Level& step : step_of) {
    if (step > 0) step = static_cast<Level>(base.size()) + 1 - step;
  }
  return {Chain::Kind::cutting, step_of, base.size(), minor.costs};
}

Cocircuits::Cocircuits(const Minor& minor, ElementSpan base)
    : costs_(minor.costs), members_(base.size()), holders_(minor.size()) {
  for (std::uint32_t position = 0; position < base.size(); ++position) {
    members_[position] = {base[position]};
    holders_[base[position]] = {position};
  }
  const Elements others = complement(base, minor.size());
  const std::vector<Elements> found = fundamental_circuits(*minor.matroid, base, others);
  for (std::size_t index = 0; index < others.size(); ++index) {
    for (const Element member : found[index]) {
      const std::uint32_t position = holders_[member].at(0);
      members_[position].push_back(others[index]);
      holders_[others[index]].push_back(position);
    }
  }
}

Chain Cocircuits::cut(bool reprice) const {
  std::vector<Wide> prices = mapped(members_, [&](ElementSpan it) { return sum_over(it, costs_); });
  Chain chain(Chain::Kind::cutting);
  std::vector<bool> is_cut(costs_.size());
  while (chain.length() < members_.size()) {
    const auto cheapest = std::ranges::min_element(prices);
    for (const Element element : members_[static_cast<std::size_t>(cheapest - prices.begin())]) {
      if (is_cut[element]) continue;
      is_cut[element] = true;
      chain.add(element, costs_[element]);
      if (!reprice) continue;
      for (const std::uint32_t position : holders_[element]) prices[position] -= costs_[element];
    }
    *cheapest = largest_wide;
    chain.end_step();
  }
  return chain;
}

std::size_t cocircuit_work(const Matroid& matroid, std::size_t size, std::size_t rank) {
  // Without the capability, each entry of a circuit takes an independence test of a whole base.
  const bool is_native = capability<CircuitsCapability>(matroid) != nullptr;
  const Wide work = Wide{size} * (rank + 1) * (is_native ? 1 : 8 + rank / 2);
  return static_cast<std::size_t>(std::min<Wide>(work, Wide{1} << 50));
}

std::uint64_t sweep_work(const Matroid& matroid, std::size_t rank) {
  // A small sweep mostly allocates, a large one misses the cache, and other matroids' search more.
  const std::size_t size = matroid.size() * (matroid.size() > 30'000 ? 2 : 1) + 32;
  if (capability<ShoresCapability>(matroid) != nullptr) return size;
  if (capability<SweepCapability>(matroid) != nullptr) return 8 * size;
  return 4 * cocircuit_work(matroid, size, rank);
}

}  // namespace matlift::rounding
