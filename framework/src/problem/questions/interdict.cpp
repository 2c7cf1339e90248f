#include <matlift/problem/interdict.hpp>

#include "problem/questions/attack.hpp"
#include "problem/questions/shared.hpp"

namespace matlift {

InterdictAnswer interdict(const Problem& problem, const Goal& goal, const SolverOptions& solver,
                          const RunOptions& run) {
  if (goal.continuous || data_of(problem).asked.step) {
    refuse_input(
        "a hit raises an element by its whole limit or removes it, so {} does not apply; leave it "
        "out",
        option(problem, goal.continuous ? "continuous" : "step"));
  }
  const Problem as_read = read_for("interdict", problem);
  const Attack attack(as_read);
  SolverOptions chosen = with_default("interdict", goal, solver);
  const host::Selection selection = select_solver(as_read, chosen);
  const auto method = attack.interdictor(selection);
  const bool is_budget = goal.kind == Goal::Kind::budget;
  const Goal scaled{goal.kind,
                    goal.amount / (is_budget ? attack.cost_unit() : attack.weight_unit())};
  RunObserver observer(run, is_budget ? attack.weight_unit() : attack.cost_unit());
  return selection.with_blame([&] {
    Interdiction found = about(as_read).options.keep_connected
                             ? interdict_connected(attack.instance(), scaled, *method, observer)
                             : interdict(attack.instance(), scaled, *method, observer);
    if (is_budget) attack.worsen_split(found, goal.amount);
    InterdictAnswer answer = attack.answer(found, goal);
    answer.solver = std::move(chosen);
    if (found.stopped) answer.stopped = observer.stop_reason();
    return answer;
  });
}

}  // namespace matlift
