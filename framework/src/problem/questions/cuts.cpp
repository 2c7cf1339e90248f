// With weights 0 and limits 1 a plan is a cut, and its increase is the number of parts gained
// (Lemma 3), so any solver answers `kcut` and `components`.

#include <matlift/problem/cuts.hpp>

#include "problem/questions/shared.hpp"

namespace matlift {
namespace {

/// A weight of 0 often stands for a change of trains or a missing value, and not for a price.
void mention_free_elements(ElementSpan cut, BasicAnswer& answer) {
  const Problem& problem = answer.problem;
  const auto count = std::ranges::count_if(
      cut, [&](Element edge) { return instance_of(problem).costs()[edge] == 0; });
  if (count == 0 || !about(problem).roles.used.is_priced_by_weight) return;
  answer.warnings.push_back(fmt::format(
      "{} is free, because the weights in {} are its price, and {} a weight of 0; {} prices all "
      "alike",
      count == std::ssize(cut) ? "the cut" : "part of the cut",
      shown(about(problem).roles.used.cost.column->name()),
      counted(static_cast<std::size_t>(count), about(problem).noun()) +
          (count == 1 ? " has" : " have"),
      option(problem, "cost", "1")));
}

void set_parts(CutAnswer& answer, const Elements& deleted) {
  Network::Split split = about(answer.problem).network().without(deleted);
  answer.cut = std::move(split.cut);
  answer.parts = std::move(split.parts);
  answer.cost = 0;
  for (const Element edge : answer.cut) answer.cost += answer.problem.cost(edge);
}

/// The optimum for two parts of a connected graph, without the passes around a solve,
/// which take longer than the cut. The parts are its check. Returns false if the graph is not
/// connected.
bool find_minimum_cut(CutAnswer& answer, const CheapestCutCapability& graph, Observer& observer) {
  const Problem& problem = answer.problem;
  Elements cut = data_of(problem).selection.with_blame(
      [&] { return graph.cheapest_cut(instance_of(problem).costs(), observer); });
  std::ranges::sort(cut);
  set_parts(answer, cut);
  // Two parts with a cut between them were one before.
  if (answer.parts.size() != 2 || answer.cut.empty()) return false;
  answer.initial = 1;
  answer.bound = answer.cost;
  answer.gap = 0;
  answer.guarantee = "cost <= opt";
  mention_free_elements(answer.cut, answer);
  return true;
}

/// Completes `answer`, of which the solver and `k` or `budget` are set.
CutAnswer find_cut(CutAnswer answer, const RunOptions& run) {
  const Wide parts_before = std::ssize(about(answer.problem).network().without({}).parts);
  const Goal goal =
      answer.k ? Goal::increase(std::max<Wide>(0, *answer.k - parts_before)) : answer.goal;
  const Answer solved = solve_as_read(answer.problem, goal, answer.solver, run);
  set_parts(answer, solved.raised());
  answer.solver = solved.solver;
  answer.status = solved.status;
  answer.stopped = solved.stopped;
  answer.initial = parts_before;
  answer.reachable = solved.reachable;
  if (!solved.bound) return answer;

  answer.bound = answer.k ? *solved.bound : *solved.bound + parts_before;
  answer.gap = gap_between(answer.k ? answer.cost : std::ssize(answer.parts), *answer.bound);
  answer.status = answer.gap == Rational(0) ? Status::optimal : Status::feasible;
  answer.guarantee = solved.guarantee;
  mention_free_elements(answer.cut, answer);
  return answer;
}

}  // namespace

StrengthAnswer strength(const Problem& problem, const RunOptions& run) {
  StrengthAnswer answer(read_for("strength", problem));
  const Problem& as_read = answer.problem;
  RunObserver observer(run, data_of(as_read).units().cost(1));
  answer.strength = data_of(as_read).selection.with_blame(
      [&] { return strength(instance_of(as_read), observer); });
  if (answer.strength) {
    answer.strength->value = data_of(as_read).units().price(answer.strength->value);
    mention_free_elements(answer.strength->elements, answer);
  }
  if (about(as_read).is_graphic())
    answer.parts_before = about(as_read).network().without({}).parts.size();
  return answer;
}

CutAnswer kcut(const Problem& problem, std::uint64_t k, const SolverOptions& solver,
               const RunOptions& run) {
  CutAnswer answer(read_for("kcut", problem));
  answer.k = k;
  answer.goal = Goal::target(Wide{k});
  answer.solver = with_default("kcut", answer.goal, solver);
  const auto* graph = capability<CheapestCutCapability>(instance_of(answer.problem).matroid());
  if (k != 2 || !solver.parameters.empty() || graph == nullptr ||
      !select_solver(answer.problem, answer.solver).solver()->offers(plugin::finds_optimum)) {
    return find_cut(std::move(answer), run);
  }
  RunObserver observer(run);
  try {
    if (find_minimum_cut(answer, *graph, observer)) return answer;
  } catch (const Stopped&) {
    // A solver that is stopped at once still has a cut to give.
  }
  return find_cut(std::move(answer), observer.remaining());
}

CutAnswer components(const Problem& problem, const Rational& budget, const SolverOptions& solver,
                     const RunOptions& run) {
  CutAnswer answer(read_for("components", problem));
  answer.budget = budget;
  answer.goal = Goal::budget(budget);
  answer.solver = with_default("components", answer.goal, solver);
  return find_cut(std::move(answer), run);
}

}  // namespace matlift
