/// Lowering by enumeration of the bases, from the bare independence test.
#pragma once

#include <algorithm>
#include <bit>
#include <map>
#include <optional>

#include <matlift/analysis/lightest_base.hpp>

#include "support/brute_force.hpp"

namespace matlift::test {

enum class Lowering { steps, continuous, all_or_nothing };

inline std::int64_t deepest_drop(const Instance& instance, Element element) {
  const std::int64_t weight = instance.weights()[element];
  const std::int64_t limit = instance.limits()[element];
  if (weight >= 0) return std::min(weight, limit);
  return limit == no_limit ? 0 : limit;
}

/// Every plan on one base, as the most decrease for each cost. `spared` is not lowered.
inline std::map<Wide, Wide> plans_on(const Instance& instance, std::size_t base, Lowering model,
                                     std::optional<Element> spared = {}) {
  std::map<Wide, Wide> plans{{0, lightest_base(instance).weight.to_wide()}};
  for (Element e = 0; e < instance.size(); ++e) {
    if ((base >> e & 1) == 0) continue;
    const Wide deepest = e == spared ? 0 : deepest_drop(instance, e);
    const Wide stride = model == Lowering::steps ? 1 : std::max<Wide>(deepest, 1);
    std::map<Wide, Wide> longer;
    for (const auto& [cost, decrease] : plans) {
      for (Wide drop = 0; drop <= deepest; drop += stride) {
        const Wide paid = model == Lowering::all_or_nothing ? Wide{drop > 0} : drop;
        const Wide gain = decrease - instance.weights()[e] + drop;
        Wide& most = longer.try_emplace(cost + paid * instance.costs()[e], gain).first->second;
        most = std::max(most, gain);
      }
    }
    plans = std::move(longer);
  }
  return plans;
}

/// The most decrease for a budget, or else the least cost. Absent if the goal is out of reach.
inline std::optional<Rational> best_lowering(const Instance& instance, const Goal& goal,
                                             Lowering model) {
  const bool is_budget = goal.kind == Goal::Kind::budget;
  std::optional<Rational> best;
  const auto offer = [&](const Rational& cost, const Rational& decrease) {
    if (is_budget && cost <= goal.amount) best = std::max(best.value_or(decrease), decrease);
    if (!is_budget && decrease >= goal.amount) best = std::min(best.value_or(cost), cost);
  };
  const std::vector<int> ranks = all_ranks(instance.matroid());
  for (std::size_t base = 0; base < ranks.size(); ++base) {
    if (ranks[base] != ranks.back() || std::popcount(base) != ranks.back()) continue;
    for (const auto& [cost, decrease] : plans_on(instance, base, model)) offer(cost, decrease);
    // A vertex of a box that is cut by one plane has at most one fractional side.
    for (Element e = 0; model == Lowering::continuous && e < instance.size(); ++e) {
      const std::int64_t each = instance.costs()[e];
      if ((base >> e & 1) == 0 || (is_budget && each == 0)) continue;
      for (const auto& [cost, decrease] : plans_on(instance, base, model, e)) {
        const Rational drop = is_budget ? (goal.amount - cost) / each : goal.amount - decrease;
        if (0 <= drop && drop <= deepest_drop(instance, e))
          offer(cost + drop * each, decrease + drop);
      }
    }
  }
  return best;
}

}  // namespace matlift::test
