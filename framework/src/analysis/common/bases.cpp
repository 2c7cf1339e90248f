#include "analysis/common/bases.hpp"

#include <algorithm>
#include <utility>

#include <matlift/analysis/common_bases.hpp>
#include <matlift/core/detail/checked.hpp>

#include "analysis/common/packing.hpp"
#include "analysis/common/starts.hpp"
#include "analysis/plans.hpp"
#include "analysis/price/terms.hpp"
#include "matroid/operations.hpp"

namespace matlift::common {
namespace {

/// Whole weights under which bases compare as they do after the plan.
std::vector<Wide> whole_weights(const Instance& instance, const Rules& rules, const Plan& plan) {
  const auto step = [&](Element e) { return plan.hi.empty() ? 0 : plan.hi[e] - plan.lo[e]; };
  Wide steps = 0;
  for (const Element e : rules.origins) steps = checked_add(steps, std::max(step(e), -step(e)));
  // Two bases weigh the same only at a share whose denominator is at most that.
  const Price share = steps < largest_number
                          ? equivalent_price(plan.share, steps, static_cast<std::size_t>(steps))
                          : to_price(plan.share);
  return mapped(rules.origins, [&](Element e) {
    const Wide low = checked_add(instance.weights()[e], plan.lo.empty() ? 0 : plan.lo[e]);
    return checked_add(checked_multiply(low, share.q), checked_multiply(step(e), share.p));
  });
}

Elements lightest_of(const Rules& rules, std::vector<Wide> weights, std::vector<bool> preferred,
                     Observer& observer) {
  if (rules.is_directed) {
    std::vector<Wide> ranked = weights;
    for (Element e = 0; e < rules.size(); ++e) {
      // With room for the sums along a path.
      checked_multiply(weights[e], 4 * Wide{rules.rank + 1} * Wide{rules.rank + 1});
      ranked[e] = weights[e] * Wide{rules.rank + 1} - (!preferred.empty() && preferred[e] ? 1 : 0);
    }
    if (auto found = lightest_arborescence(rules.shores, ranked)) return std::move(found->arcs);
  }
  const Numbers numbers{weights, std::move(weights), std::vector<std::int64_t>(rules.size())};
  Packing packing(rules, numbers, observer, std::move(preferred));
  packing.best_at({1, 1});
  return packing.support();
}

}  // namespace

Base lightest(const Instance& instance, const Rules& rules, const Plan& plan, Observer& observer,
              const std::vector<bool>& preferred) {
  const std::vector<Wide> weights = whole_weights(instance, rules, plan);
  Elements found = lightest_of(
      rules, weights, preferred.empty() ? preferred : picked(preferred, rules.origins), observer);
  std::ranges::sort(found, {}, [&](Element e) { return std::pair(weights[e], e); });
  return base_after(instance, plan, picked(rules.origins, found));
}

Numbers far_numbers(const Instance& instance, const Rules& rules) {
  const auto top = [&](Element e) -> Wide { return instance.limits()[e] == no_limit ? 1 : 0; };
  return {std::vector<Wide>(rules.size()), mapped(rules.origins, top),
          picked(instance.costs(), rules.origins)};
}

Elements endless(const Instance& instance, const Rules& rules, bool only_free, Observer& observer) {
  Numbers numbers = far_numbers(instance, rules);
  for (Element e = 0; e < rules.size(); ++e) {
    if (std::exchange(numbers.costs[e], 0) > 0 && only_free) numbers.tops[e] = 0;
  }
  if (std::ranges::count(numbers.tops, 0) == 0) return rules.origins;
  if (std::ranges::count(numbers.tops, 1) == 0) return {};
  const Dual dual = Packing(rules, numbers, observer).best_at({1, 1});
  if (dual.totals.increase <= 0) return {};
  const Raises raises = raises_of(rules, numbers, dual);
  return picked(rules.origins,
                numbers_where(rules.size(), [&](Element e) { return raises[e] > 0; }));
}

Wide most_increase(const Instance& instance, const Rules& rules) {
  Wide least = 0;
  Wide most = 0;
  for (const Element e : rules.origins) {
    const std::int64_t limit = instance.limits()[e];
    least = std::min<Wide>(least, instance.weights()[e]);
    most = std::max<Wide>(most, instance.weights()[e] + (limit == no_limit ? 0 : limit));
  }
  return (most - least) * Wide{rules.rank} + 1;
}

Numbers numbers_for(const Instance& instance, const Rules& rules, const Goal& goal,
                    Observer& observer) {
  // No raise need be larger than the increase, to which a budget adds at most its amount.
  const bool is_budget = goal.kind == Goal::Kind::budget;
  Rational longest = is_budget ? Rational(most_increase(instance, rules)) : 1;
  if (!is_budget || !endless(instance, rules, false, observer).empty()) longest += goal.amount;
  Numbers numbers;
  for (const Element e : rules.origins) {
    const std::int64_t cost = instance.costs()[e];
    Wide limit = instance.limits()[e];
    if (limit == no_limit) {
      limit = (is_budget && cost > 0 ? std::min(longest, goal.amount / cost) : longest).to_wide();
      limit = checked_add(limit, 1);
    }
    numbers.weights.push_back(instance.weights()[e]);
    numbers.tops.push_back(checked_add(instance.weights()[e], limit));
    numbers.costs.push_back(cost);
  }
  return numbers;
}

}  // namespace matlift::common

matlift::Base matlift::lightest_base(const Instance& instance, const Quotas& quotas,
                                     const Plan& plan, const std::vector<bool>& preferred,
                                     Observer& observer) {
  return common::lightest(instance, {instance.matroid(), quotas}, plan, observer, preferred);
}
