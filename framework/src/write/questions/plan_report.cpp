#include <algorithm>

#include "write/describe.hpp"
#include "write/report/parts.hpp"
#include "write/report/pictures.hpp"
#include "write/writers.hpp"

namespace matlift {
namespace {

using namespace report;

std::string describe_goal(const PlanView& view) {
  const Goal& goal = view.goal;
  const std::string amount = readable(goal.amount);
  if (view.is_budget()) return "a budget of " + amount;
  if (view.model->is_cut()) return fmt::format("at least {} parts", amount);
  if (goal.kind == Goal::Kind::target) return "a weight of " + amount;
  const std::string_view gain = view.model->words.gain;
  return goal.kind == Goal::Kind::most ? fmt::format("all the {} that the limits allow", gain)
                                       : fmt::format("{} by {}", view.model->words.move, amount);
}

/// The largest parts, as the text has them, and then more of those that are cut off.
void add_parts(Report& report, const PlanView& view) {
  constexpr std::size_t largest = 10;
  constexpr std::size_t most_parts = 40;
  constexpr std::size_t most_names = 20;
  for (const std::size_t index : largest_first(view.parts)) {
    const std::vector<std::uint32_t>& part = view.parts[index];
    const bool is_cut_off = std::ranges::binary_search(view.cut_off, part.front());
    if (report.parts.size() >= (is_cut_off ? most_parts : largest)) continue;
    report.parts.emplace_back(counted(part.size(), "node") + (is_cut_off ? ", cut off" : ""),
                              list_nodes(view.problem, part, is_cut_off ? most_names : 5));
  }
  if (const std::size_t others = view.parts.size() - report.parts.size(); others > 0)
    report.parts.emplace_back("Not listed", counted(others, "more part"));
}

void add_plot(Report& report, const PlanView& view, const Outlook& outlook) {
  const CurveAnswer& curve = *outlook.curve;
  std::string note = curve.stopped ? describe_stop(*curve.stopped) + ' ' : "";
  if (!view.goal.continuous && !view.model->lowers())
    note += "Plans in whole steps lie on the curve or below it. ";
  if (curve.curve.largest_error() > 0 || view.model->lowers())
    note += describe_accuracy(curve, page_voice);
  report.plot = {note, curve, {}};
  if (view.has_plan()) report.plot->mark = {{view.cost, *view.gain}, "this plan"};
  if (const auto& ceiling = outlook.ceiling; ceiling && ceiling->has_plan()) {
    report.plot->mark = {
        {ceiling->cost, *ceiling->gain},
        fmt::format("the ceiling: {}{} for {}", sign_of(*view.model),
                    page_voice.at_least(*ceiling->gain), page_voice.number(ceiling->cost))};
  }
}

void add_weights(Report& report, const PlanView& view, const Outlook& outlook) {
  const Problem& problem = view.problem;
  const Model::Words& words = view.model->words;
  report.explanations = {meaning_of(problem)};
  if (!words.meaning.empty())
    report.explanations[0] += fmt::format(" A {} {}.", words.act, words.meaning);
  if (view.status == Status::infeasible) {
    add_shortfall(report, view, outlook.ceiling);
  } else if (view.status == Status::unbounded && view.gain) {
    add_selection(report, view, plural_title(problem) + " without a limit", view.free_elements,
                  "rises without limit");
  } else {
    add_outcome(report, view);
    add_changes(report, view);
    if (view.model->protects()) add_protection(report, view);
    if (view.has_plan()) report.figures.push_back(gap_figure(view.gap));
  }
  if (const ProblemOptions& options = about(problem).options; view.model->removes()) {
    if (options.keep_connected) report.facts.emplace_back("Splits", "are not allowed");
    if (options.penalty)
      report.facts.emplace_back("Splits", "weigh " + readable(*options.penalty) + " each");
  } else {
    const auto step = problem.step();
    report.facts.emplace_back(capitalised(words.change) + 's',
                              view.model->pays_once() ? "all or nothing"
                              : step                  ? "in steps of " + readable(*step)
                                                      : "of any size");
  }
  if (outlook.curve && can_draw(*outlook.curve)) add_plot(report, view, outlook);
}

}  // namespace

Report report_of(const PlanView& view, const Outlook& outlook) {
  Report report{view, sentences_of(view, page_voice)};
  if (view.model->goals != Model::Goals::none) report.facts = {{"Goal", describe_goal(view)}};
  if (view.model->is_cut()) {
    add_cut(report, view);
  } else {
    add_weights(report, view, outlook);
  }
  if (!view.model->solver.empty()) report.facts.emplace_back("Solver", view.solver.solver);
  if (view.has_plan() || !view.cut_off.empty()) add_parts(report, view);
  add_ties(report, view);
  return report;
}

}  // namespace matlift
