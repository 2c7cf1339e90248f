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

/// The sums fit, since solve() has formed them over all elements.
Rational spent_on(const Answer& answer, ElementSpan elements) {
  const auto costs = instance_of(answer.problem).costs();
  const auto sum = [&](const Raises& raises) {
    Wide total = 0;
    for (const Element element : elements) total += raises[element] * costs[element];
    return total;
  };
  const auto& [lo, hi, share] = answer.plan;
  const Rational low = sum(lo);
  return data_of(answer.problem).units().cost(hi.empty() ? low : low + share * (sum(hi) - low));
}

/// The candidates that the greedy still needs when they come after all the rest.
Elements needed_last(const Problem& problem, const Elements& candidates) {
  const Matroid& matroid = instance_of(problem).matroid();
  const std::vector<bool> is_candidate = marks_of(problem, candidates);
  Elements order = complement(candidates, matroid.size());
  order.insert(order.end(), candidates.begin(), candidates.end());
  Elements base = greedy(matroid, order);
  std::erase_if(base, [&](Element element) { return !is_candidate[element]; });
  return base;
}

/// The bridges among the candidates, or nothing as soon as it is clear that they get no more than
/// half of the spending.
Elements costly_bridges(const Answer& answer, Elements candidates) {
  const auto are_costly = [&] { return spent_on(answer, candidates) * 2 > answer.cost; };
  if (!are_costly()) return {};
  const Matroid& matroid = instance_of(answer.problem).matroid();
  if (capability<ComponentsCapability>(matroid) == nullptr) {
    // Finding the components from the bare independence test can take longer than the solve.
    const auto spent = [&](Element it) { return spent_on(answer, {&it, 1}); };
    candidates = needed_last(answer.problem, {std::ranges::max(candidates, {}, spent)});
    return are_costly() ? candidates : Elements();
  }
  // A bridge is in every base, so two greedy passes rule out nearly all else, and cost less.
  for (int pass = 0; pass < 2; ++pass) {
    candidates = needed_last(answer.problem, candidates);
    if (!are_costly()) return {};
  }
  const std::vector<std::uint32_t> labels = components(matroid);
  std::vector<std::uint32_t> sizes(labels.size());
  for (const std::uint32_t label : labels) ++sizes[label];
  std::erase_if(candidates, [&](Element element) { return sizes[labels[element]] > 1; });
  return are_costly() ? candidates : Elements();
}

/// A bridge is in every base, so one without a limit pays off for ever. If such bridges take more
/// than half of the spending, this says so and advises a limit.
std::optional<std::string> bridge_hint(const Answer& answer) {
  const Problem& problem = answer.problem;
  Elements unlimited = answer.raised();
  std::erase_if(unlimited, [&](Element element) {
    return instance_of(problem).limits()[element] != no_limit;
  });
  const Elements bridges = costly_bridges(answer, std::move(unlimited));
  if (bridges.empty()) return std::nullopt;
  const Rational share = spent_on(answer, bridges) / answer.cost;

  const bool graphic = about(problem).is_graphic();
  return fmt::format(
      "{} of the spending goes to {} without a limit ({}). {}, so raising it pays off for ever. To "
      "spread the raises, cap them with {}, as in {}.",
      share == 1 ? "All" : fmt::format("{}%", readable((share * 100).floor())),
      counted(bridges.size(), graphic ? "bridge" : "irreplaceable element"),
      list_elements(problem, bridges),
      graphic ? "There is no way around a bridge" : "Such an element is in every base",
      option(problem, "limit"), option(problem, "limit", "50%"));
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
