#include <algorithm>
#include <functional>
#include <utility>

#include <matlift/solvers/exact.hpp>

#include "analysis/allowance.hpp"
#include "matroid/operations.hpp"
#include "solvers/rounding.hpp"

namespace matlift {
namespace {

/// With equal weights, an increase of 1 is a minimum cut, which needs no price.
std::optional<Solution> solve_by_minimum_cut(const Instance& instance, const Goal& goal,
                                             Observer& observer) {
  const auto weights = instance.weights();
  if (goal.continuous || goal.kind != Goal::Kind::increase || goal.amount != 1 ||
      std::ranges::adjacent_find(weights, std::not_equal_to{}) != weights.end()) {
    return std::nullopt;
  }
  const Elements movable =
      numbers_where(instance.size(), [&](Element e) { return instance.limits()[e] > 0; });
  const Elements fixed = complement(movable, instance.size());
  const std::vector<std::int64_t> costs = picked(instance.costs(), movable);
  const auto minor = fixed.empty() ? nullptr : make_minor(instance.matroid(), movable, fixed);
  const auto* own = capability<CheapestCutCapability>(minor ? *minor : instance.matroid());
  if (own == nullptr) return std::nullopt;

  Solution solution{
      .plan = {Raises(instance.size())}, .bound = 0, .guarantee = {Guarantee::Kind::ratio, 1}};
  try {
    for (const Element element : own->cheapest_cut(costs, observer)) {
      solution.plan.lo[movable[element]] = 1;
      solution.bound += costs[element];
    }
  } catch (const Stopped&) {
    return std::nullopt;  // The price search has a plan to give when it is stopped.
  }
  return solution;
}

}  // namespace

ExactSolver::ExactSolver(Options options) : options_(std::move(options)) {
  if (options_.epsilon && (*options_.epsilon < 0 || *options_.epsilon >= Rational(1, 2))) {
    throw InputError("epsilon is " + options_.epsilon->to_string() +
                     ", but must be at least 0 and below 1/2; try 0.1");
  }
}

Solution ExactSolver::solve(const Instance& instance, const Goal& goal, Observer& observer) const {
  if (auto solution = solve_by_minimum_cut(instance, goal, observer)) return std::move(*solution);
  const Rational ratio = options_.epsilon ? Rational(1, 2) - *options_.epsilon : 1;
  return search_and_round(instance, goal, {.work = Allowance::endless, .ratio = ratio}, observer);
}

}  // namespace matlift
