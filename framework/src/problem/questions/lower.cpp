#include <matlift/analysis/lower.hpp>

#include "problem/questions/shared.hpp"

namespace matlift {
namespace {

/// The goal as a solver gets it, in the instance's units. Absent if it is out of reach, which the
/// view then says.
std::optional<Goal> goal_to_lower(const Instance& instance, Goal goal, const Units& units,
                                  PlanView& view) {
  if (view.is_budget()) {
    if (goal.amount < 0) throw InputError("the budget is negative; give 0 or more");
    goal = units.to_instance(goal);
    if (!goal.continuous) goal.amount = goal.amount.floor();
    return goal;
  }
  Plan lowest{Raises(instance.size())};
  for (Element e = 0; e < instance.size(); ++e) lowest.lo[e] = -room(instance, e);
  const Rational reachable = view.initial - units.weight(lightest_base(instance, lowest).weight);
  if (goal.kind == Goal::Kind::target) goal.amount = view.initial - goal.amount;
  if (goal.kind == Goal::Kind::most) goal.amount = reachable;
  if (goal.amount > reachable) {
    view.status = Status::infeasible;
    view.reachable = reachable;
    view.plan.lo.resize(instance.size());
    return std::nullopt;
  }
  const Rational wanted = std::max<Rational>(goal.amount, 0) / units.weight(1);
  return Goal{Goal::Kind::increase, goal.continuous ? wanted : wanted.ceil(), goal.continuous};
}

/// Checks a solver's drops, and turns them into what is added to the weights.
Plan changes_of(Plan drops, const Instance& instance, const Goal& goal, bool all_or_nothing) {
  const bool is_mixed = !drops.hi.empty();
  require(!is_mixed || (goal.continuous && 0 <= drops.share && drops.share <= 1),
          "the plan has fractions that the goal does not allow");
  Raises& highest = is_mixed ? drops.hi : drops.lo;
  for (Element e = 0; e < instance.size(); ++e) {
    require(0 <= drops.lo[e] && drops.lo[e] <= highest[e] && highest[e] <= room(instance, e),
            "the plan has a drop below 0, or past the room for it");
    require(!all_or_nothing || highest[e] == 0 || highest[e] == room(instance, e),
            "the plan has a drop that is neither all nor nothing");
    drops.lo[e] = -drops.lo[e];
    if (is_mixed) drops.hi[e] = -drops.hi[e];
  }
  return is_mixed ? Plan{std::move(drops.hi), std::move(drops.lo), 1 - drops.share}
                  : std::move(drops);
}

/// Works the figures out again. A drop outside the final base saves nothing, and is left out.
void take_changes(Plan changes, const Instance& instance, const Units& units, PlanView& view) {
  Plan& plan = view.plan = std::move(changes);
  const std::vector<bool>& after = view.bases().after;
  Wide final_weight = 0;
  for (Element e = 0; e < instance.size(); ++e) {
    if (after[e]) final_weight += instance.weights()[e];
    if (plan.lo[e] == 0) continue;
    if (after[e] && plan.raise(e) < 0) {
      view.changed.push_back(e);
      *view.gain -= plan.raise(e);
      view.cost += (view.model->pays_once() ? 1 : -plan.raise(e)) * instance.costs()[e];
    } else {
      plan.lo[e] = 0;
      if (!plan.hi.empty()) plan.hi[e] = 0;
    }
  }
  view.gain = view.initial + units.weight(*view.gain - final_weight);
  view.cost = units.cost(view.cost);
}

}  // namespace

PlanView lower(const Problem& problem, const Goal& goal, const SolverOptions& solver,
               const RunOptions& run, const LowerOptions& options) {
  const Model& model = options.model();
  if (options.all_or_nothing && (goal.continuous || data_of(problem).asked.step)) {
    throw InputError(option(problem, "all-or-nothing") + " has no steps to choose; leave out " +
                     option(problem, goal.continuous ? "continuous" : "step"));
  }
  PlanView view(read_for(model.name, problem, goal.continuous), model);
  const Instance& instance = instance_of(view.problem);
  const Units units = data_of(view.problem).units().paid_once(model.pays_once());
  view.goal = {goal.kind, goal.amount, !model.pays_once() && !view.problem.step()};
  view.solver = with_default(model.name, goal, solver);
  view.gain = 0;
  const host::Selection selection = select_solver(view.problem, view.solver);
  const auto method = spelling_errors(about(problem).options.spelling,
                                      [&] { return selection.make_solver(model.capability); });
  RunObserver observer(run, units.objective(goal.kind, 1));
  selection.with_blame([&] {
    Watch watch(instance, observer, Watch::Stage::setup);
    view.initial = units.weight(lightest_base(watch.instance()).weight);
    const auto plain = goal_to_lower(watch.instance(), view.goal, units, view);
    if (!plain) return;
    Solution found = method->solve(watch.instance(), *plain, observer);
    take_changes(changes_of(std::move(found.plan), instance, *plain, model.pays_once()), instance,
                 units, view);
    require(view.is_budget() ? view.cost <= goal.amount : *view.gain >= units.weight(plain->amount),
            "the plan does not meet the goal");
    if (found.stopped) view.stopped = observer.stop_reason();
    view.status = Status::feasible;
    if (found.bound < 0) return;
    view.bound = units.objective(goal.kind, found.bound);
    require(view.is_budget() ? view.gain <= view.bound : view.cost >= view.bound,
            "the plan does better than the bound allows");
    view.gap = gap_between(view.is_budget() ? *view.gain : view.cost, *view.bound);
    if (view.gap == Rational(0)) view.status = Status::optimal;
  });
  return view;
}

}  // namespace matlift
