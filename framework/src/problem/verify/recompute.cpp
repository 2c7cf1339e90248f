#include "problem/verify/recompute.hpp"

#include <tuple>

namespace matlift {
namespace {

/// A base takes a removed element only for want of rank, since those come last.
Elements lightest(const Problem& problem, const std::vector<Rational>& weights,
                  const std::vector<bool>& is_removed) {
  Elements order(weights.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, [&](Element a, Element b) { return weights[a] < weights[b]; });
  std::stable_partition(order.begin(), order.end(),
                        [&](Element element) { return !is_removed[element]; });
  return plain_greedy(problem, order);
}

/// A removed element outweighs all others, so the total shows whether one is needed.
void recompute_with_quotas(const Problem& problem, std::vector<Rational> weights,
                           Recomputed& plan) {
  std::tie(plan.rank, plan.initial) = weigh_common_base(problem, weights);
  for (Element e = 0; e < problem.size(); ++e) weights[e] += plan.shifts[e];
  const Rational most = sum_of_sizes(weights);
  for (const Element element : plan.removed) weights[element] = 2 * most + 1;
  plan.final_weight = weigh_common_base(problem, weights).second;
  plan.rank_lost = plan.final_weight > most ? 1 : 0;
}

}  // namespace

Recomputed no_changes(const Problem& problem, const Model& model) {
  return {
      .shifts = std::vector<Rational>(problem.size()),
      .penalty = model.side != Model::Side::none ? about(problem).options.penalty : std::nullopt};
}

void recompute(const Problem& problem, Recomputed& plan) {
  std::vector<Rational> weights(problem.size());
  for (Element e = 0; e < problem.size(); ++e) weights[e] = problem.weight(e);
  if (about(problem).options.has_quotas())
    return recompute_with_quotas(problem, std::move(weights), plan);
  plan.initial = plan.final_weight = 0;
  plan.rank = plan.rank_lost = 0;
  for (const Element element : lightest(problem, weights, marks_of(problem, {}))) {
    plan.initial += weights[element];
    ++plan.rank;
  }
  for (Element e = 0; e < problem.size(); ++e) weights[e] += plan.shifts[e];
  const std::vector<bool> is_removed = marks_of(problem, plan.removed);
  for (const Element element : lightest(problem, weights, is_removed)) {
    plan.final_weight += is_removed[element] ? plan.penalty.value_or(0) : weights[element];
    if (is_removed[element]) ++plan.rank_lost;
  }
}

bool is_lightest_base(const Problem& problem, ElementSpan set, const Recomputed& plan,
                      bool is_after) {
  Rational weight;
  for (const Element e : set) weight += problem.weight(e) + (is_after ? plan.shifts[e] : 0);
  return set.size() == plan.rank && weight == (is_after ? plan.final_weight : plan.initial) &&
         is_allowed(problem, set);
}

std::optional<Rational> weight_at_the_limits(const Problem& problem, const Model& model) {
  Recomputed plan = no_changes(problem, model);
  for (Element e = 0; e < problem.size(); ++e) {
    if (const auto limit = model.room(problem, e)) {
      plan.shifts[e] = *limit * model.direction;
    } else {
      plan.removed.push_back(e);
    }
  }
  recompute(problem, plan);
  return plan.has_weight() ? std::optional(plan.final_weight) : std::nullopt;
}

}  // namespace matlift
