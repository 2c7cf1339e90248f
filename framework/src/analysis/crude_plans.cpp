#include "analysis/crude_plans.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "core/axioms/axioms.hpp"
#include "matroid/operations.hpp"

namespace matlift {
namespace {

/// Above every weight and limit, and low enough that a cost times a raise is below 2^124.
constexpr Wide highest_level = Wide{1} << 62;

/// How much further a flood takes an element that has been raised by so much.
Wide rise(const Instance& instance, Element element, Wide raise, Wide level) {
  const std::int64_t limit = instance.limits()[element];
  const Wide depth = level - instance.weights()[element];
  return std::max<Wide>(0, (limit == no_limit ? depth : std::min<Wide>(depth, limit)) - raise);
}

void flood(const Instance& instance, Wide level, Raises& raises) {
  for (Element e = 0; e < instance.size(); ++e) raises[e] += rise(instance, e, raises[e], level);
}

/// The highest level that `is_low` holds for, by doubling and then halving. It must hold for the
/// least weight. A goal of `amount` never needs more than that above every weight and limit.
template <class IsLow>
Wide last_level(const Instance& instance, const Rational& amount, const IsLow& is_low) {
  Wide level = std::ranges::min(instance.weights());
  const Wide ceiling =
      std::min(amount.ceil() + highest_useful_raise(instance) + level, Rational(highest_level))
          .to_wide();
  const auto climb = [&](Wide step) {
    const bool fits = level + step <= ceiling && is_low(level + step);
    if (fits) level += step;
    return fits;
  };
  Wide step = 1;
  while (climb(step)) step *= 2;
  while ((step /= 2) > 0) climb(step);
  return level;
}

/// Whether each new weight is max(old + r, L), for one r and one L. That keeps their order.
bool keeps_order(const Instance& instance, const Plan& plan) {
  if (plan.lo.empty() || !plan.hi.empty()) return false;
  const auto weights = instance.weights();
  const Wide least_raise = std::ranges::min(plan.lo);
  std::optional<Wide> level;
  for (Element e = 0; e < instance.size(); ++e) {
    if (plan.lo[e] > 2 * highest_level) return false;
    const Wide weight = weights[e] + plan.lo[e];
    level = std::min(level.value_or(weight), weight);
  }
  for (Element e = 0; e < instance.size(); ++e) {
    if (plan.lo[e] != least_raise && weights[e] + plan.lo[e] != level) return false;
  }
  return true;
}

}  // namespace

Elements endless_elements(const Instance& instance, bool only_free) {
  const Elements chosen = numbers_where(instance.size(), [&](Element e) {
    return instance.limits()[e] == no_limit && (!only_free || instance.costs()[e] == 0);
  });
  if (chosen.empty()) return {};
  const Elements others = complement(chosen, instance.size());
  // At a price above every load, only the unbounded events span anything.
  std::vector<Event> events;
  events.reserve(instance.size());
  for (const Element element : others) events.push_back({element, 0, Event::unbounded});
  for (const Element element : chosen) events.push_back({element, 0, 0});
  const std::vector<Level> levels = sweep(instance.matroid(), {1, 1}, events);
  const auto is_left = [&](Place place) { return levels[others.size() + place] == never; };
  return picked(chosen, numbers_where(chosen.size(), is_left));
}

Plan capped_plan(const Instance& instance, Wide cap) {
  return {mapped(instance.limits(), [&](std::int64_t limit) {
    return limit == no_limit ? cap : std::min<Wide>(limit, cap);
  })};
}

Wide highest_useful_raise(const Instance& instance) {
  if (instance.size() == 0) return 0;
  Wide top = -largest_number;
  for (Element e = 0; e < instance.size(); ++e) {
    const std::int64_t limit = instance.limits()[e];
    top = std::max<Wide>(top, instance.weights()[e] + (limit == no_limit ? 0 : limit));
  }
  return top - *std::ranges::min_element(instance.weights());
}

Rational crude_bound(const Instance& instance, const Goal& goal) {
  const Plan highest = capped_plan(instance, highest_useful_raise(instance));
  Wide free_steps = 0;
  std::int64_t least_cost = largest_number;
  for (Element e = 0; e < instance.size(); ++e) {
    if (instance.costs()[e] == 0) {
      // It may gain without end. A budget never reaches a solver then, but a target does.
      if (goal.kind != Goal::Kind::budget && instance.limits()[e] == no_limit) return 0;
      free_steps += highest.lo[e];
    } else {
      least_cost = std::min(least_cost, instance.costs()[e]);
    }
  }
  if (goal.kind != Goal::Kind::budget) {
    return std::max(Rational(0), goal.amount - free_steps) * least_cost;
  }
  const Rational steps = goal.amount / least_cost + free_steps;
  return goal.continuous ? steps : steps.floor();
}

void flood_with_rest(const Instance& instance, const Rational& budget, Plan& plan) {
  if (instance.size() == 0) return;
  const Rational rest = std::min(budget - cost_of(instance, plan), Rational(Wide{1} << 126));
  const auto is_affordable = [&, most = rest.floor().to_wide()](Wide level) {
    Wide cost = 0;
    for (Element e = 0; e < instance.size() && cost <= most; ++e) {
      cost += rise(instance, e, plan.lo[e], level) * instance.costs()[e];
    }
    return cost <= most;
  };
  flood(instance, last_level(instance, rest, is_affordable), plan.lo);
}

Solution blind_solution(const Instance& instance, const Goal& goal) {
  const bool is_budget = goal.kind == Goal::Kind::budget;
  Plan plan = capped_plan(instance, is_budget ? 0 : goal.amount.ceil().to_wide());
  if (is_budget) flood_with_rest(instance, goal.amount, plan);
  return {.plan = std::move(plan), .bound = crude_bound(instance, goal), .stopped = true};
}

void cheapen_capped_plan(const Instance& instance, const Base& base, const Rational& increase,
                         Plan& plan) {
  if (increase <= 0 || !plan.hi.empty() ||
      plan.lo != capped_plan(instance, increase.ceil().to_wide()).lo) {
    return;
  }
  const auto offer = [&](Plan other) {
    const bool is_better = cost_of(instance, other) < cost_of(instance, plan) &&
                           increase_of(instance, base, other) >= increase;
    if (is_better) plan = std::move(other);
    return is_better;
  };
  // An element at its limit can take the place of one that rises, so aim higher if need be.
  for (const int factor : {1, 2, 4}) {
    const Rational aim = increase * factor;
    const auto falls_short = [&](Wide level) {
      Wide gain = 0;
      for (const Element e : base.elements) gain += rise(instance, e, 0, level);
      return gain < aim;
    };
    const Rational each = std::min(increase, aim / Wide{base.elements.size()});
    const bool equal_raises_do = offer(capped_plan(instance, each.ceil().to_wide()));
    Plan flooded{Raises(instance.size())};
    flood(instance, last_level(instance, aim, falls_short) + 1, flooded.lo);
    if (offer(std::move(flooded)) || equal_raises_do) return;
  }
}

Rational increase_of(const Instance& instance, const Base& base, const Plan& plan) {
  if (!keeps_order(instance, plan)) {
    const Base after = lightest_base(instance, plan);
    if (after.elements.size() != base.elements.size())
      throw_broken_axiom("two bases differ in size");
    if (after.weight < base.weight) throw_broken_axiom("raising made the lightest base lighter");
    return after.weight - base.weight;
  }
  Wide increase = 0;
  for (const Element element : base.elements) increase += plan.lo[element];
  return increase;
}

}  // namespace matlift
