#include "solvers/whole/bound.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "analysis/crude_plans.hpp"
#include "solvers/rounding/offers.hpp"

namespace matlift {
namespace {

/// A stopped search may have spent nothing of a budget, or may raise everything for a target.
/// Single shores give a plan of some use in linear time: for one more part of a graph, its cheapest
/// node.
void improve_by_lone_shores(const Instance& instance, const Goal& goal, Plan& plan) {
  const Wide cost = cost_of(instance, plan).to_wide();
  const bool is_budget = goal.kind == Goal::Kind::budget;
  // No set of shores can use more than this.
  const Rational amount =
      std::min(is_budget ? goal.amount - cost : goal.amount, Rational(Wide{1} << 125));
  const Aim aim{is_budget, (is_budget ? amount.floor() : amount.ceil()).to_wide()};
  const Totals so_far = is_budget ? Totals{} : Totals{cost, aim.amount};
  rounding::Incumbent best(aim, 0, 0, {so_far, {}});
  Raises raises = is_budget ? plan.lo : Raises(instance.size());
  rounding::offer_lone_shores(instance, raises, best);
  if (best.delta().edits.empty()) return;
  best.delta().apply_to(raises);
  plan.lo = std::move(raises);
}

}  // namespace

std::int64_t cost_unit(const Instance& instance) {
  std::int64_t unit = 0;
  for (std::size_t element = 0; element < instance.size() && unit != 1; ++element) {
    if (instance.limits()[element] > 0) unit = std::gcd(unit, instance.costs()[element]);
  }
  return unit == 0 ? 1 : unit;
}

Rational whole_bound(const Instance& instance, const Goal& goal, const Rational& bound) {
  if (goal.kind == Goal::Kind::budget) return bound.floor();
  const Rational unit = cost_unit(instance);
  return (bound / unit).ceil() * unit;
}

Rational whole_bound(const Instance& instance, const Goal& goal, const Bracket& bracket) {
  if (goal.kind != Goal::Kind::budget || !bracket.price || *bracket.price == 0) {
    return whole_bound(instance, goal, bracket.optimum);
  }
  // What can be spent is still at least the cost of `lo`, so it lies on the bracket's line.
  const Rational unit = cost_unit(instance);
  const Rational unspendable = goal.amount - (goal.amount / unit).floor() * unit;
  return (bracket.optimum - unspendable / *bracket.price).floor();
}

Solution stopped_answer(const Instance& instance, const Goal& goal, Solution best) {
  if (!goal.continuous) best.bound = whole_bound(instance, goal, best.bound);
  improve_by_lone_shores(instance, goal, best.plan);
  if (goal.kind == Goal::Kind::budget) flood_with_rest(instance, goal.amount, best.plan);
  return best;
}

}  // namespace matlift
