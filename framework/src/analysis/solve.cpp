#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include <matlift/analysis/common_bases.hpp>
#include <matlift/analysis/solve.hpp>

#include "analysis/common/bases.hpp"
#include "analysis/crude_plans.hpp"
#include "analysis/plans.hpp"
#include "analysis/price/terms.hpp"
#include "matroid/watch.hpp"

namespace matlift {
namespace {

void check_raises(const Instance& instance, const Goal& goal, const Plan& plan, bool is_nested) {
  require(plan.lo.size() == instance.size(), "the plan does not have one raise for each element");
  const bool is_mixed = !plan.hi.empty();
  require(!is_mixed || plan.hi.size() == instance.size(),
          "the plan does not have one raise for each element");
  require(!is_mixed || (0 <= plan.share && plan.share <= 1), "the plan's share is not from 0 to 1");
  const auto fault = [](Element element, const char* what) {
    return SolverError(fmt::format("the plan {} element {}", what, element));
  };
  for (Element e = 0; e < instance.size(); ++e) {
    const Wide highest = is_mixed ? plan.hi[e] : plan.lo[e];
    if (plan.lo[e] < 0 || highest < (is_nested ? plan.lo[e] : 0)) throw fault(e, "lowers");
    const std::int64_t limit = instance.limits()[e];
    if (limit != no_limit && std::max(highest, plan.lo[e]) > limit)
      throw fault(e, "passes the limit of");
    if (!goal.continuous && highest != plan.lo[e] && !plan.raise(e).is_whole()) {
      throw fault(e, "has a fraction of a step on");
    }
  }
}

/// A price is the cost of some set over the rank that it takes. A budget has had all that is free.
bool is_possible_price(const Instance& instance, const Goal& goal, const Rational& price) {
  const auto costs = instance.costs();
  return !costs.empty() && std::ranges::min(costs) <= price && price <= total_cost_of(costs) &&
         (price > 0 || goal.kind != Goal::Kind::budget);
}

bool guarantee_holds(const Goal& goal, const Solution& solution, const Result& result) {
  const auto& [kind, ratio] = solution.guarantee;
  if (kind == Guarantee::Kind::none) return true;
  const bool is_ratio = kind == Guarantee::Kind::ratio;
  if (goal.kind != Goal::Kind::budget) return is_ratio && result.cost <= ratio * solution.bound;
  return result.increase >= (is_ratio ? ratio * solution.bound : solution.bound / 2 - 1);
}

/// The goal as a solver gets it. Absent if there is no optimum, which `result` then explains.
template <class FindEndless, class FindReachable>
std::optional<Goal> plain_goal(const Goal& goal, Result& result, const FindEndless& find_endless,
                               const FindReachable& find_reachable) {
  const bool is_budget = goal.kind == Goal::Kind::budget;
  if (is_budget && goal.amount < 0) throw InputError("the budget is negative; give 0 or more");
  Elements endless = find_endless(is_budget);
  if (!endless.empty() && (is_budget || goal.kind == Goal::Kind::most)) {
    result.status = Status::unbounded;
    result.free_elements = std::move(endless);
    return std::nullopt;
  }
  if (is_budget) {
    return Goal{goal.kind, goal.continuous ? goal.amount : goal.amount.floor(), goal.continuous};
  }

  Rational wanted = goal.kind == Goal::Kind::target ? goal.amount - result.initial : goal.amount;
  wanted = std::max(Rational(0), goal.continuous ? wanted : wanted.ceil());
  if (endless.empty()) {
    const Rational reachable = find_reachable();
    if (goal.kind == Goal::Kind::most) wanted = reachable;
    if (wanted > reachable) {
      result.status = Status::infeasible;
      result.reachable = reachable;
      return std::nullopt;
    }
  }
  return Goal{Goal::Kind::increase, wanted, goal.continuous};
}

/// Falls back on a crude plan if the watch cuts the solver off.
Solution watched_solution(Watch& watch, const Base& base, const Goal& goal, const Solver& solver,
                          Observer& observer) {
  watch.begin(Watch::Stage::search);
  Solution solution;
  if (!watch.completes([&] { solution = solver.solve(watch.instance(), goal, observer); })) {
    solution = blind_solution(watch.instance(), goal);
  }
  if (solution.stopped && goal.kind != Goal::Kind::budget) {
    watch.completes(
        [&] { cheapen_capped_plan(watch.instance(), base, goal.amount, solution.plan); });
  }
  return solution;
}

/// Takes over the plan, the bound and what rests on that, unless they contradict each other. The
/// result has its increase, recomputed from the plan.
void accept(const Instance& instance, const Goal& goal, Solution solution, Result& result) {
  result.cost = cost_of(instance, solution.plan);
  if (solution.bound >= 0) result.bound = solution.bound;
  check_claims(goal, result.cost, result.increase, result.bound);
  const Rational& value = goal.kind == Goal::Kind::budget ? result.increase : result.cost;
  result.status = result.bound == value ? Status::optimal : Status::feasible;
  result.plan = std::move(solution.plan);
  result.stopped = solution.stopped;
  if (!result.bound) return;
  require(guarantee_holds(goal, solution, result),
          "the guarantee does not follow from the plan and the bound");
  require(!solution.price || is_possible_price(instance, goal, *solution.price),
          "no set of elements has the price that it gave");
  result.price = solution.price;
  result.guarantee = solution.guarantee;
}

}  // namespace

Result solve(const Instance& instance, const Goal& goal, const Solver& solver, Observer& observer) {
  Watch watch(instance, observer, Watch::Stage::setup);
  const Instance& watched = watch.instance();
  Result result;
  Base base = lightest_base(watched);
  base.elements.shrink_to_fit();  // It outlives the search.
  result.initial = base.weight;
  const std::optional<Goal> plain = plain_goal(
      goal, result, [&](bool only_free) { return endless_elements(watched, only_free); },
      [&] {
        return increase_of(watched, base, capped_plan(watched, highest_useful_raise(watched)));
      });
  if (!plain) {
    result.plan.lo.assign(instance.size(), 0);
    return result;
  }

  Solution solution = watched_solution(watch, base, *plain, solver, observer);
  check_raises(instance, *plain, solution.plan, true);
  // This pass is not watched: to cut it off would lose the plan.
  result.increase = increase_of(instance, base, solution.plan);
  accept(instance, *plain, std::move(solution), result);
  return result;
}

Result solve(const Instance& instance, const Quotas& quotas, const Goal& goal,
             const QuotaSolver& solver, Observer& observer) {
  Watch watch(instance, observer, Watch::Stage::setup);
  const common::Rules rules(instance.matroid(), quotas);
  Result result;
  result.initial = common::lightest(instance, rules, {}, watch).weight;
  const auto increase_by = [&](const Plan& plan, Observer& watcher) {
    const auto is_raised = [&](Element element) { return plan.is_raised(element); };
    if (std::ranges::none_of(rules.origins, is_raised)) return Rational();
    return common::lightest(instance, rules, plan, watcher).weight - result.initial;
  };
  const std::optional<Goal> plain = plain_goal(
      goal, result,
      [&](bool only_free) { return common::endless(instance, rules, only_free, watch); },
      [&] {
        return increase_by(capped_plan(instance, common::most_increase(instance, rules)), watch);
      });
  if (!plain) {
    result.plan.lo.assign(instance.size(), 0);
    return result;
  }

  Solution solution = solver.solve(instance, quotas, *plain, observer);
  check_raises(instance, *plain, solution.plan, false);
  result.increase = increase_by(solution.plan, detail::no_observer);
  accept(instance, *plain, std::move(solution), result);
  return result;
}

}  // namespace matlift
