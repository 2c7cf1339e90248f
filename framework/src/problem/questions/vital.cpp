#include <utility>

#include <fmt/format.h>

#include <matlift/analysis/interdict.hpp>
#include <matlift/problem/vital.hpp>

#include "problem/problem_data.hpp"
#include "problem/questions/solve.hpp"
#include "problem/run_observer.hpp"

namespace matlift {

std::optional<Rational> SensitivityAnswer::margin(const Margin& item) const {
  return item.swap ? std::optional(data_of(problem).units().weight(item.margin)) : std::nullopt;
}

SensitivityAnswer sensitivity(const Problem& problem, const RunOptions& run) {
  SensitivityAnswer answer(about(problem).options.for_cuts ? read_as(problem, Reading::continuous)
                                                           : problem);
  const Problem& as_read = answer.problem;
  RunObserver observer(run);
  answer.elements = data_of(as_read).selection.naming_culprit(
      [&] { return sensitivity(data_of(as_read).instance, observer); });
  Wide initial = 0;
  for (const Margin& item : answer.elements) {
    if (item.in_base) initial += data_of(as_read).instance.weights()[item.element];
  }
  answer.initial = data_of(as_read).units().weight(initial);
  return answer;
}

InterdictAnswer interdict(const Problem& problem, const Goal& goal, const SolverOptions& solver,
                          const RunOptions& run) {
  if (goal.continuous || about(problem).options.step) {
    throw InputError(
        fmt::format("a hit raises an element by its whole limit or removes it, so {} does not "
                    "apply; leave it out",
                    option(problem, goal.continuous ? "continuous" : "step")));
  }
  // Read as for continuous raises, no limit is rounded to a step.
  InterdictAnswer answer(read_as(problem, Reading::continuous));
  const Problem& as_read = answer.problem;
  answer.goal = goal;
  answer.solver = {solver.solver.empty() ? "descent" : solver.solver, solver.parameters};
  const host::Selection selection = select_solver(as_read, answer.solver);
  const auto method = spelling_errors(about(as_read).options.spelling,
                                      [&] { return selection.make_interdictor(); });

  // A cost is paid once, and not for each unit of weight.
  const Rational& weight_unit = data_of(as_read).units().weight_unit;
  const Rational& cost_unit = data_of(as_read).units().cost_unit;
  const bool is_budget = goal.kind == Goal::Kind::budget;
  const Rational& bound_unit = is_budget ? weight_unit : cost_unit;
  RunObserver observer(run, bound_unit);
  const Goal scaled{goal.kind, goal.amount / (is_budget ? cost_unit : weight_unit)};
  Interdiction found = selection.naming_culprit(
      [&] { return interdict(data_of(as_read).instance, scaled, *method, observer); });

  answer.status = found.status;
  answer.hits = std::move(found.hits);
  answer.initial = found.initial * weight_unit;
  if (found.increase) answer.increase = *found.increase * weight_unit;
  answer.rank_lost = found.rank_lost;
  answer.cost = found.cost * cost_unit;
  if (found.bound) {
    answer.bound = *found.bound * bound_unit;
    answer.gap = gap_between(is_budget ? *answer.increase : answer.cost, *answer.bound);
  }
  if (found.reachable) answer.reachable = *found.reachable * weight_unit;
  if (found.stopped) answer.stopped = observer.stop_reason();
  return answer;
}

}  // namespace matlift
