#include "solvers/rounding/cut_table.hpp"

#include <algorithm>
#include <utility>

#include "analysis/operations.hpp"
#include "solvers/rounding/cocircuits.hpp"
#include "solvers/rounding/shores.hpp"

namespace matlift::rounding {
namespace {

Wide total_cost(ElementSpan elements, Costs costs) {
  Wide total = 0;
  for (const Element element : elements) total += costs[element];
  return total;
}

/// Every cutting chain that the minor's capabilities allow, in its parent's numbers.
std::vector<Chain> cutting_chains(const Minor& minor, ElementSpan base, Observer& observer) {
  std::vector<Chain> chains;
  if (base.empty()) return chains;
  if (const auto* shores = capability<ShoresCapability>(*minor.matroid)) {
    const ShoreGraph graph(shores->shores(), minor.costs);
    chains.push_back(peel_shores(graph, whole_length(Chain::Kind::cutting), false));
    for (const Growth growth : {Growth::scattered, Growth::compact}) {
      const Chain merges = merge_shores(graph, whole_length(Chain::Kind::giving_back), growth);
      chains.push_back(merges.reversed(minor.costs, base.size()));
    }
  } else {
    chains.push_back(Cocircuits(minor, base).peel());
    chains.push_back(shorten_base(minor, base, observer));
  }
  if (const auto* cuts = capability<CheapestCutCapability>(*minor.matroid)) {
    Chain& chain = chains.emplace_back(Chain::Kind::cutting);
    for (const Element element : cuts->cheapest_cut(minor.costs, observer)) {
      chain.add(element, minor.costs[element]);
    }
    chain.end_step();
  }
  for (Chain& chain : chains) chain.renumber(minor.origins);
  return chains;
}

}  // namespace

CutTable::CutTable(Minor minor, Elements start)
    : minor_(std::move(minor)),
      entries_(matlift::rank(*minor_.matroid) + 1),
      start_(rank() - matlift::rank(*minor_.matroid, all_but(start))),
      start_cost_(total_cost(start, minor_.costs)) {
  const std::size_t count = start.size();
  entries_.at(start_) = {start_cost_, std::make_shared<const Elements>(std::move(start)), count};
}

Elements CutTable::all_but(ElementSpan cut) const {
  std::vector<bool> is_cut(minor_.size());
  for (const Element element : cut) is_cut[element] = true;
  Elements rest = all_elements(*minor_.matroid);
  std::erase_if(rest, [&](Element element) { return is_cut[element]; });
  return rest;
}

void CutTable::explore(std::size_t gain, Observer& observer) {
  entries_[gain].is_explored = true;
  const Elements from(cut(gain).begin(), cut(gain).end());
  const Minor rest(*minor_.matroid, minor_.costs, all_but(from), {});
  const Elements rest_base = costliest_base(rest);
  for (const Chain& chain : cutting_chains(rest, rest_base, observer)) {
    note(from, rank() - rest_base.size(), chain);
  }
  const Minor across(*minor_.matroid, minor_.costs, from, rest.origins);
  for (const Chain& chain : cutting_chains(across, costliest_base(across), observer)) {
    note({}, 0, chain);
  }
}

void CutTable::note(ElementSpan before, std::size_t gain, const Chain& chain) {
  const Wide cost_before = total_cost(before, minor_.costs);
  const auto order = std::make_shared<Elements>(before.begin(), before.end());
  std::ranges::copy(chain.prefix(chain.length()), std::back_inserter(*order));
  for (std::size_t steps = 0; steps <= chain.length() && gain + steps <= rank(); ++steps) {
    const Wide cost = cost_before + chain.change(steps).cost;
    if (is_known(gain + steps) && entries_[gain + steps].cost <= cost) continue;
    entries_[gain + steps] = {cost, order, before.size() + chain.prefix(steps).size()};
  }
}

}  // namespace matlift::rounding
