#include <algorithm>
#include <numeric>

#include "write/describe.hpp"
#include "write/report/changes.hpp"
#include "write/report/curve_picture.hpp"
#include "write/report/parts.hpp"
#include "write/writers.hpp"

namespace matlift {
namespace {

using namespace report;

/// Past this many elements the curve is kept short and coarse, to cost only a few solves.
constexpr std::size_t most_for_a_fine_curve = 50'000;

/// To twice the budget or the plan's cost. Where that is 0, all of the curve, if that is quick.
std::optional<CurveAnswer> curve_around(const Answer& answer, const RunOptions& run) {
  if (answer.status == Status::unbounded && answer.goal.kind == Goal::Kind::budget)
    return std::nullopt;
  const bool is_large = answer.problem.size() > most_for_a_fine_curve;
  CurveOptions options{.points = is_large ? std::size_t{12} : std::size_t{120}};
  const Rational reach = answer.goal.kind == Goal::Kind::budget ? answer.goal.amount : answer.cost;
  if (reach > 0) {
    options.budget = reach * (is_large ? Rational(9, 8) : Rational(2));
  } else if (is_large) {
    return std::nullopt;
  }
  try {
    return curve(answer.problem, options, run);
  } catch (const Stopped&) {
    return std::nullopt;  // Not even its first point was found, but the plan still gets its page.
  }
}

void add_plot(Report& report, const Answer& answer, const RunOptions& run) {
  std::optional<CurveAnswer> curve = curve_around(answer, run);
  if (!curve || !can_draw(*curve)) return;
  std::string note = curve->stopped ? describe_stop(*curve->stopped) + ' ' : "";
  if (!answer.goal.continuous) note += "Plans in whole steps lie on the curve or below it. ";
  if (curve->curve.largest_error() > 0) note += describe_accuracy(*curve, page_voice);
  report.plot = {note, std::move(*curve), {}};
  if (answer.has_plan()) report.plot->plan = {answer.cost, answer.increase};
}

/// The largest first. Limits make many equal, and of those the edges at the nodes with the most
/// raised around them say more than the first in the file.
Elements ranked_raises(const Answer& answer) {
  Elements raised = answer.raised();
  std::vector<Rational> raises(answer.problem.size());
  std::vector<double> around(answer.problem.size());
  for (const Element element : raised) raises[element] = answer.plan.raise(element);
  if (answer.problem.is_network()) {
    const Network& network = about(answer.problem).network();
    std::vector<double> totals(network.node_count());
    for (const Element edge : raised) {
      totals[network.sources[edge]] += raises[edge].to_double();
      totals[network.targets[edge]] += raises[edge].to_double();
    }
    for (const Element edge : raised)
      around[edge] = std::max(totals[network.sources[edge]], totals[network.targets[edge]]);
  }
  std::ranges::stable_sort(raised, [&](Element left, Element right) {
    return std::tie(raises[left], around[left]) > std::tie(raises[right], around[right]);
  });
  return raised;
}

void add_plan(Report& report, const Answer& answer) {
  add_outcome(report, answer.goal, answer.initial, answer.increase, answer.cost, answer.bound);
  report.exact.emplace_back("One more unit of increase costs", answer.price);
  add_changes(report,
              {.verb = "raised",
               .touched = ranked_raises(answer),
               .in_base = base_members(answer),
               .raise = [&](Element it) { return answer.raise(it); },
               .spent = [&](Element it) { return answer.raise(it) * answer.problem.cost(it); }});
  report.figures.push_back(gap_figure(answer.gap));
  add_ties(report, "plan", ties(answer));
}

}  // namespace

Report report_of(const Answer& answer) {
  const Problem& problem = answer.problem;
  Report report{answer, sentences_of(answer, page_voice)};
  report.explanations = {meaning_of(problem)};
  if (answer.has_plan()) {
    add_plan(report, answer);
  } else if (answer.status == Status::infeasible) {
    add_shortfall(report, answer.goal, answer.initial, answer.reachable.value_or(0));
  } else {
    add_selection(report, plural_title(problem) + " without a limit", answer.free_elements,
                  "rises without limit");
  }
  const auto step = problem.step();
  report.facts = {{"Goal", describe_goal(answer.goal)},
                  {"Raises", step ? "in steps of " + readable(*step) : "of any size"},
                  {"Solver", answer.solver.solver}};
  return report;
}

Report report_of(const Answer& answer, const RunOptions& run) {
  Report report = report_of(answer);
  add_plot(report, answer, run);
  return report;
}

Fields fields_of(const Answer& answer) {
  Fields fields = plan_fields(
      answer.problem, [&](Element element) { return answer.raise(element); }, base_members(answer));
  // A spreadsheet needs a decimal, which cannot hold 1/3; so such a raise is given both ways.
  if (answer.goal.continuous) {
    fields.push_back({std::string(plan_column::exact_raise), Field::Type::text,
                      [&](Element element) { return lossless(answer.raise(element)); }});
  }
  if (about(answer.problem).roles.has_long_decimals) {
    fields.push_back({std::string(plan_column::raise_cost), Field::Type::number, [&](Element it) {
                        return decimal(answer.raise(it) * answer.problem.cost(it));
                      }});
  }
  return fields;
}

}  // namespace matlift
