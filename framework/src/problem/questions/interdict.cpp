#include <utility>

#include <fmt/format.h>

#include <matlift/analysis/interdict.hpp>
#include <matlift/problem/interdict.hpp>

#include "problem/problem_data.hpp"
#include "problem/questions/as_read.hpp"
#include "problem/run_observer.hpp"

namespace matlift {

InterdictAnswer interdict(const Problem& problem, const Goal& goal, const SolverOptions& solver,
                          const RunOptions& run) {
  if (goal.continuous || data_of(problem).asked.step) {
    throw InputError(
        fmt::format("a hit raises an element by its whole limit or removes it, so {} does not "
                    "apply; leave it out",
                    option(problem, goal.continuous ? "continuous" : "step")));
  }
  InterdictAnswer answer(read_for("interdict", problem));
  const Problem& as_read = answer.problem;
  answer.goal = goal;
  answer.solver = with_default("interdict", goal, solver);
  const host::Selection selection = select_solver(as_read, answer.solver);
  const auto method = spelling_errors(about(as_read).options.spelling,
                                      [&] { return selection.make_solver<Interdictor>(); });

  // A cost is paid once, and not for each unit of weight.
  const Rational& weight_unit = data_of(as_read).units().weight_unit;
  const Rational& cost_unit = data_of(as_read).units().cost_unit;
  const bool is_budget = goal.kind == Goal::Kind::budget;
  const Rational& bound_unit = is_budget ? weight_unit : cost_unit;
  RunObserver observer(run, bound_unit);
  const Goal scaled{goal.kind, goal.amount / (is_budget ? cost_unit : weight_unit)};
  Interdiction found = selection.with_blame(
      [&] { return interdict(instance_of(as_read), scaled, *method, observer); });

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
