#include <matlift/analysis/protect.hpp>

#include "problem/questions/attack.hpp"
#include "problem/questions/shared.hpp"

namespace matlift {

PlanView protect(const Problem& problem, const Rational& budget, const SolverOptions& solver,
                 const RunOptions& run) {
  const Problem as_read = read_for("protect", problem);
  const ProblemOptions& options = about(as_read).options;
  if (!options.against)
    throw InputError("the attacker has no budget; give " + option(problem, "against", "3"));
  const Attack attack(as_read);
  const Rational& unit = attack.weight_unit();
  ProtectionCosts costs = protection_costs(as_read);
  SolverOptions chosen = with_default("protect", Goal::budget(budget), solver);
  const host::Selection selection = select_solver(as_read, chosen);
  const ProtectionGoal goal{.costs = std::move(costs.of_elements),
                            .budget = budget / costs.unit,
                            .against = *options.against / attack.cost_unit(),
                            .keeps_rank = options.keep_connected,
                            .proves = selection.solver()->offers(plugin::finds_optimum)};
  const auto interdictor = attack.interdictor(selection);
  RunObserver observer(run, unit);
  Protection found;
  PlanView view = selection.with_blame([&] {
    found = protect(attack.instance(), goal, *interdictor, observer);
    if (found.elements.empty()) attack.worsen_split(found.attack, *options.against);
    return attack.answer(found.attack, Goal::budget(*options.against));
  });

  const auto in_units = [&](const std::optional<Rational>& increase) {
    return increase ? std::optional(*increase * unit) : std::nullopt;
  };
  view.model = &model_of("protect");
  view.goal = Goal::budget(budget);
  view.solver = std::move(chosen);
  view.status = found.status;
  view.defence = {std::move(found.elements), view.gain, in_units(found.unprotected.increase)};
  view.cost = found.cost * costs.unit;
  view.gain = in_units(found.increase);
  view.bound = in_units(found.bound);
  view.gap = view.gain && view.bound ? gap_between(*view.gain, *view.bound) : std::nullopt;
  if (found.stopped) view.stopped = observer.stop_reason();
  return view;
}

}  // namespace matlift
