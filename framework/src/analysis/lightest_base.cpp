#include <algorithm>

#include <matlift/analysis/lightest_base.hpp>
#include <matlift/core/detail/checked.hpp>

#include "analysis/order_by.hpp"
#include "analysis/plan_order.hpp"
#include "matroid/lists.hpp"
#include "matroid/operations.hpp"

namespace matlift {
namespace {

/// Orders the elements by their weights in a fractional plan.
Elements fractional_order(const Instance& instance, const Plan& plan) {
  const auto weights = instance.weights();
  // Each weight times the share's denominator is whole, and nearly always fits.
  const Rational room = Rational(Wide{1} << 120) / plan.share.denominator();
  const Wide highest = plan.hi.empty() ? 0 : *std::ranges::max_element(plan.hi);
  if (Rational(highest) + largest_number < room) {
    const Wide numerator = plan.share.numerator().to_wide();
    const Wide denominator = plan.share.denominator().to_wide();
    return order_by(instance.size(), [&](Element e) {
      return (weights[e] + plan.lo[e]) * denominator + (plan.hi[e] - plan.lo[e]) * numerator;
    });
  }
  std::vector<Rational> raised(instance.size());
  for (Element e = 0; e < instance.size(); ++e) raised[e] = plan.raise(e) + weights[e];
  Elements order = all_elements(instance.matroid());
  std::ranges::stable_sort(order, [&](Element a, Element b) { return raised[a] < raised[b]; });
  return order;
}

/// Evaluates a linear function of the raises on the two whole plans, and mixes the values.
template <class Sum>
Rational mixed(const Plan& plan, Sum sum) {
  const Rational low = sum(plan.lo);
  return plan.hi.empty() ? low : low + plan.share * (Rational(sum(plan.hi)) - low);
}

}  // namespace

Base lightest_base(const Instance& instance) {
  const Elements order =
      order_by(instance.size(), [&](Element e) { return instance.weights()[e]; });
  Base base{greedy(instance.matroid(), order), {}};
  base.weight = sum_over(base.elements, instance.weights());
  return base;
}

Elements order_after(const Instance& instance, const Plan& plan) {
  const auto raised = [&](Element e) { return checked_add(plan.lo[e], instance.weights()[e]); };
  return plan.hi.empty() ? order_by(instance.size(), raised) : fractional_order(instance, plan);
}

Base lightest_base(const Instance& instance, const Plan& plan) {
  Base base{greedy(instance.matroid(), order_after(instance, plan)), {}};
  base.weight = mixed(plan, [&](const Raises& raises) {
    Wide total = sum_over(base.elements, instance.weights());
    for (const Element element : base.elements) total = checked_add(total, raises[element]);
    return total;
  });
  return base;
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
