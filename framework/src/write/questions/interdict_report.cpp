#include <algorithm>

#include "problem/problem_data.hpp"
#include "write/describe.hpp"
#include "write/report/changes.hpp"
#include "write/report/parts.hpp"
#include "write/writers.hpp"

namespace matlift {
namespace {

/// Absent for an element that is removed.
std::function<std::optional<Rational>(Element)> raises_of(const InterdictAnswer& answer) {
  return [&answer](Element element) {
    return std::ranges::binary_search(answer.hits, element) ? answer.problem.limit(element)
                                                            : Rational();
  };
}

}  // namespace

report::Report report_of(const InterdictAnswer& answer) {
  using namespace report;
  const Problem& problem = answer.problem;
  Report report{answer, sentences_of(answer, page_voice)};
  report.explanations = {
      fmt::format("{} A hit raises an {} by its whole limit, or removes one that has none.",
                  meaning_of(problem), about(problem).noun())};
  report.facts = {{"Goal", describe_goal(answer.goal)}, {"Solver", answer.solver.solver}};
  if (answer.status == Status::infeasible) {
    add_shortfall(report, answer.goal, answer.initial, *answer.reachable);
    return report;
  }
  Elements hits = answer.hits;
  std::ranges::stable_sort(hits, std::greater(),
                           [&](Element hit) { return data_of(problem).instance.limits()[hit]; });
  const auto spent = [&](Element element) {
    return std::ranges::binary_search(answer.hits, element) ? problem.cost(element) : Rational();
  };
  add_outcome(report, answer.goal, answer.initial, answer.increase, answer.cost, answer.bound);
  add_changes(report, {"hit", std::move(hits), base_members(answer), raises_of(answer), spent});
  if (answer.has_plan()) report.figures.push_back(gap_figure(answer.gap));
  add_ties(report, "plan", ties(answer));
  return report;
}

Fields fields_of(const InterdictAnswer& answer) {
  Fields fields = plan_fields(answer.problem, raises_of(answer), base_members(answer));
  fields.push_back(Field::flag(plan_column::interdicted, marks_of(answer.problem, answer.hits)));
  return fields;
}

}  // namespace matlift
