// Saran and Vazirani, "Finding k cuts within twice the optimal", SIAM J. Computing 24 (1995).
#include <algorithm>

#include "matroid/operations.hpp"
#include "solvers/rounding/offers.hpp"

namespace matlift::rounding {
namespace {

/// The number of minimum cuts times the number of elements: about a second.
constexpr Wide most_splitting_work = 10'000'000;

}  // namespace

void offer_greedy_split(const Instance& instance, const Raises& base, const Totals& base_totals,
                        Incumbent& best, Observer& observer) {
  const Wide splits = base_totals.increase + best.delta().change.increase;
  if (splits > most_splitting_work / Wide{instance.size()} || std::ranges::max(base) > 1) return;
  PlanDelta nothing{-1 * base_totals, {}};
  Elements fixed;
  for (Element element = 0; element < base.size(); ++element) {
    if (instance.weights()[element] != instance.weights()[0]) return;
    if (instance.limits()[element] == 0) fixed.push_back(element);
    if (base[element] > 0) nothing.edits.push_back({element, -1});
  }
  const Minor movable(instance.matroid(), instance.costs(), complement(fixed, base.size()), fixed);
  Chain chain(Chain::Kind::cutting);
  const std::size_t whole_rank = rank(*movable.matroid);
  for (Elements cut;;) {
    const Minor rest(*movable.matroid, movable.costs, complement(cut, movable.size()), {});
    // With free elements, one cut can gain more than 1.
    const std::size_t gain = whole_rank - rank(*rest.matroid);
    while (chain.length() < gain) chain.end_step();
    const auto* cuts = capability<CheapestCutCapability>(*rest.matroid);
    const Totals so_far = nothing.change + chain.change(gain);
    if (cuts == nullptr || gain == whole_rank || best.aim().after(so_far).amount <= 0) break;
    observer.throw_if_stopped();
    for (const Element index : cuts->cheapest_cut(rest.costs, observer)) {
      cut.push_back(rest.origins[index]);
      chain.add(movable.origins[cut.back()], rest.costs[index]);
    }
  }
  chain.offer_to(best, nothing);
}

}  // namespace matlift::rounding
