#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "matroid/operations.hpp"
#include "problem/questions/shared.hpp"

namespace matlift {
namespace {

/// Puts each lift in the user's units, and keeps it if the answer has a trace.
class LiftObserver final : public RunObserver {
 public:
  LiftObserver(const RunOptions& run, Answer& answer)
      : RunObserver(run, data_of(answer.problem).units().objective(answer.goal.kind, 1)),
        answer_(answer) {}

  void on_lift(const Lift& found) override {
    const Units& units = data_of(answer_.problem).units();
    Lift lift = found;
    if (lift.tolerance) lift.tolerance = units.weight(*lift.tolerance);
    lift.inc_cost = units.price(lift.inc_cost);
    lift.amount = units.weight(lift.amount);
    lift.balance = answer_.goal.kind == Goal::Kind::budget ? units.cost(lift.balance)
                                                           : units.weight(lift.balance);
    RunObserver::on_lift(lift);
    if (answer_.trace) answer_.trace->push_back(std::move(lift));
  }

 private:
  Answer& answer_;
};

std::optional<std::string> describe(const Guarantee& guarantee, bool is_budget,
                                    const Units& units) {
  if (guarantee.kind == Guarantee::Kind::none) return std::nullopt;
  if (guarantee.kind == Guarantee::Kind::half_less_one) {
    return fmt::format("increase >= opt/2 - {}", lossless(units.weight(1)));
  }
  return fmt::format("{} {}opt", is_budget ? "increase >=" : "cost <=",
                     guarantee.ratio == 1 ? "" : fmt::format("{} * ", guarantee.ratio.to_string()));
}

void take_result(Result result, Answer& answer) {
  const Units& units = data_of(answer.problem).units();
  const bool is_budget = answer.goal.kind == Goal::Kind::budget;
  answer.status = result.status;
  answer.initial = units.weight(result.initial);
  answer.increase = units.weight(result.increase);
  answer.cost = units.cost(result.cost);
  if (result.bound) {
    answer.bound = units.objective(answer.goal.kind, *result.bound);
    answer.gap = gap_between(is_budget ? answer.increase : answer.cost, *answer.bound);
  }
  if (result.price) answer.price = units.price(*result.price);
  if (result.reachable) answer.reachable = units.weight(*result.reachable);
  answer.guarantee = describe(result.guarantee, is_budget, units);
  answer.free_elements = std::move(result.free_elements);
  answer.plan = std::move(result.plan);
}

/// Says so if the quotas leave a slot empty, or a network in pieces.
std::optional<std::string> quota_hint(const Problem& problem) {
  if (about(problem).is_directed()) return std::nullopt;
  const Structure& structure = *data_of(problem).structure;
  const std::size_t size = structure.lightest().elements.size();
  const std::size_t full = rank(structure.without_quotas().matroid());
  if (size == full) return std::nullopt;
  return fmt::format(
      "The quotas leave room for only {}, where a base has {} without them. For a full base, allow "
      "more with {}.",
      counted(size, about(problem).noun()), readable(Wide{full}), option(problem, "quota"));
}

}  // namespace

Rational Answer::raise(Element element) const {
  return data_of(problem).units().weight(plan.raise(element));
}

Elements Answer::raised() const {
  Elements elements(problem.size());
  std::size_t count = 0;
  for (Element element = 0; element < elements.size(); ++element) {
    elements[count] = element;
    count += plan.is_raised(element) ? 1U : 0U;
  }
  elements.resize(count);
  return elements;
}

Goal increase_by_share(const Problem& problem, const Rational& share) {
  const Base base =
      data_of(problem).selection.with_blame([&] { return data_of(problem).structure->lightest(); });
  const Rational weight = data_of(problem).units().weight(base.weight);
  return Goal::increase(share * std::max(weight, -weight));
}

Answer solve_as_read(const Problem& problem, const Goal& goal, const SolverOptions& solver,
                     const RunOptions& run, bool trace) {
  Answer answer(problem);
  answer.goal = about(problem).options.continuous ? goal.continuously() : goal;
  answer.solver = solver;
  if (trace) answer.trace.emplace();
  const host::Selection selection = select_solver(problem, answer.solver);
  LiftObserver observer(run, answer);
  const Goal scaled = data_of(problem).units().to_instance(answer.goal);
  Result result = spelling_errors(about(problem).options.spelling, [&] {
    return selection.with_blame(
        [&] { return data_of(problem).structure->solve(selection, scaled, observer); });
  });
  if (result.stopped) answer.stopped = observer.stop_reason();
  take_result(std::move(result), answer);
  return answer;
}

Answer solve(const Problem& problem, const Goal& goal, const SolverOptions& solver,
             const RunOptions& run, bool trace) {
  const Problem as_read = read_for("solve", problem, goal.continuous);
  Answer answer = solve_as_read(as_read, goal, with_default("solve", goal, solver), run, trace);
  const bool has_quotas = about(as_read).options.has_quotas();
  if (!answer.stopped) {
    answer.hint = data_of(as_read).selection.with_blame(
        [&] { return has_quotas ? quota_hint(as_read) : bridge_hint(answer); });
  }
  if (trace && answer.trace->empty() && answer.increase > 0) {
    answer.warnings.push_back(
        fmt::format("the solver '{}' reported no lifts to trace{}", answer.solver.solver,
                    has_quotas ? "" : "; try " + option(as_read, "solver", "lift")));
  }
  return answer;
}

std::optional<Rational> gap_between(const Rational& value, const Rational& bound) {
  if (value == bound) return 0;
  if (bound == 0) return std::nullopt;
  return std::max(value - bound, bound - value) / bound;
}

}  // namespace matlift
