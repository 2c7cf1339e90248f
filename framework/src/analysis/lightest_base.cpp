#include <algorithm>

#include <matlift/analysis/lightest_base.hpp>
#include <matlift/core/detail/checked.hpp>

#include "analysis/order_by.hpp"
#include "analysis/plans.hpp"
#include "matroid/operations.hpp"

namespace matlift {

namespace {

/// Evaluates a linear function of the raises on the two whole plans, and mixes the values.
Rational mixed(const Plan& plan, const auto& sum) {
  const Rational low = sum(plan.lo);
  return plan.hi.empty() ? low : low + plan.share * (Rational(sum(plan.hi)) - low);
}

}  // namespace

Base base_after(const Instance& instance, const Plan& plan, Elements elements) {
  const Rational weight = mixed(plan, [&](const Raises& raises) {
    Wide total = sum_over(elements, instance.weights());
    if (raises.empty()) return total;
    for (const Element element : elements) total = checked_add(total, raises[element]);
    return total;
  });
  return {std::move(elements), weight};
}

Base lightest_base(const Instance& instance) {
  return base_after(instance, {}, greedy(instance.matroid(), order_by(instance.weights())));
}

Elements order_after(const Instance& instance, const Plan& plan,
                     const std::vector<bool>& preferred) {
  const auto weights = instance.weights();
  const auto is_later = [&](Element e) { return !preferred.empty() && !preferred[e]; };
  const auto in_order = [&](const auto& weight) {
    if (preferred.empty()) return order_by(instance.size(), weight);
    std::vector<Wide> keys(instance.size());
    for (Element e = 0; e < keys.size(); ++e)
      keys[e] = checked_multiply(weight(e), 2) + is_later(e);
    return order_by(keys);
  };
  if (plan.hi.empty())
    return in_order([&](Element e) { return checked_add(plan.lo[e], weights[e]); });

  // Each weight times the share's denominator is whole, and nearly always fits.
  const Rational room = Rational(Wide{1} << 120) / plan.share.denominator();
  if (Rational(std::ranges::max(plan.hi)) + largest_number < room) {
    const Wide numerator = plan.share.numerator().to_wide();
    const Wide denominator = plan.share.denominator().to_wide();
    return in_order([&](Element e) {
      return (weights[e] + plan.lo[e]) * denominator + (plan.hi[e] - plan.lo[e]) * numerator;
    });
  }
  std::vector<std::pair<Rational, bool>> raised(instance.size());
  for (Element e = 0; e < instance.size(); ++e)
    raised[e] = {plan.raise(e) + weights[e], is_later(e)};
  Elements order = all_elements(instance.matroid());
  std::ranges::stable_sort(order, [&](Element a, Element b) { return raised[a] < raised[b]; });
  return order;
}

Base lightest_base(const Instance& instance, const Plan& plan) {
  return base_after(instance, plan, greedy(instance.matroid(), order_after(instance, plan)));
}

Rational cost_of(const Instance& instance, const Plan& plan) {
  return mixed(plan, [&](const Raises& raises) {
    Wide total = 0;
    for (Element e = 0; e < instance.size(); ++e) {
      if (raises[e] == 0) continue;
      total = checked_add(total, checked_multiply(raises[e], instance.costs()[e]));
    }
    return total;
  });
}

}  // namespace matlift
