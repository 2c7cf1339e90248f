#include "analysis/lowering/subproblem.hpp"

#include <algorithm>
#include <cstdlib>

#include <matlift/analysis/lower.hpp>
#include <matlift/core/detail/checked.hpp>

#include "analysis/order_by.hpp"
#include "matroid/operations.hpp"

namespace matlift::lowering {
namespace {

Elements with_fate(const Subproblem& parent, const std::vector<Fate>& fates, Fate fate) {
  return numbers_where(parent.open(), [&](Element element) { return fates[element] == fate; });
}

/// `count` gives a Wide, or a Rational where that could overflow.
template <class Count>
Subproblem::Ranking rank_by(const Subproblem& problem, const Count& count) {
  std::vector<Stand> stands(problem.items.size());
  std::vector<decltype(count(Totals()))> keys(problem.open());
  for (Place place = 0; place < stands.size(); ++place) {
    const auto least = count(problem.at(place, Stand::least));
    const auto most = count(problem.at(place, Stand::most));
    stands[place] = most < least ? Stand::most : Stand::least;
    if (place < keys.size()) keys[place] = std::min(least, most);
  }
  return {std::move(stands), order_by(keys)};
}

}  // namespace

Rate Rate::between(const Totals& first, const Totals& second) {
  if (first.use >= second.use || first.value <= second.value)
    throw MatroidError("greedy did not find a lightest base");
  const Rational slope(first.value - second.value, second.use - first.use);
  return {slope.denominator().to_wide(), slope.numerator().to_wide()};
}

Rational Rate::of(const Totals& totals) const {
  return Rational(value) * totals.value + Rational(use) * totals.use;
}

Subproblem::Subproblem(const Instance& instance, bool for_a_budget, bool all_or_nothing)
    : is_budget(for_a_budget), pays_once(all_or_nothing), minor(instance.shared_matroid()) {
  items.reserve(instance.size());
  Totals sum;
  for (Element element = 0; element < instance.size(); ++element) {
    const std::int64_t weight = instance.weights()[element];
    const std::int64_t cost = instance.costs()[element];
    const std::int64_t most = room(instance, element);
    items.push_back({weight, cost, cost == 0 ? most : 0, most, element});
    const Totals size = at({std::abs(weight) + 2 * most, cost}, most);
    largest = {std::max(largest.value, size.value), std::max(largest.use, size.use)};
    sum = {checked_add(sum.value, 2 * size.value), checked_add(sum.use, 2 * size.use)};
  }
}

Subproblem::Subproblem(const Subproblem& parent, const std::vector<Fate>& fates,
                       const std::function<void(Place, Item&)>& narrow)
    : is_budget(parent.is_budget),
      pays_once(parent.pays_once),
      largest(parent.largest),
      minor(parent.minor.nested(with_fate(parent, fates, Fate::open),
                                with_fate(parent, fates, Fate::in))),
      settled(parent.settled) {
  Drops more{parent.drops};
  for (const Fate fate : {Fate::open, Fate::in}) {
    for (Place place = 0; place < fates.size(); ++place) {
      if (fates[place] != fate) continue;
      Item item = parent.items[place];
      narrow(place, item);
      if (fate == Fate::open || item.least < item.most) {
        items.emplace_back(item).place = place;
      } else {
        settled = settled + at(item, item.most);
        if (item.most > 0) more.amounts.emplace_back(item.origin, item.most);
      }
    }
  }
  drops = std::make_shared<Drops>(std::move(more));
}

Subproblem::Ranking Subproblem::ranking(const Rate& rate) const {
  if (rate.of(largest) >= Wide{1} << 125)
    return rank_by(*this, [&](const Totals& it) { return rate.of(it); });
  return rank_by(*this,
                 [rate](const Totals& it) { return rate.value * it.value + rate.use * it.use; });
}

Choice Subproblem::best(const Rate& rate) const {
  const auto [stands, order] = ranking(rate);
  Choice choice{stands, settled};
  std::fill_n(choice.stands.begin(), order.size(), Stand::out);
  for (const Element member : greedy(minor.matroid(), order))
    choice.stands[member] = stands[member];
  for (Place place = 0; place < stands.size(); ++place) {
    if (choice.stands[place] != Stand::out)
      choice.totals = choice.totals + at(place, stands[place]);
  }
  return choice;
}

}  // namespace matlift::lowering
