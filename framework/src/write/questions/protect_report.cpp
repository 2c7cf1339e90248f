#include <algorithm>

#include "write/report/parts.hpp"

namespace matlift::report {
namespace {

std::string added_or_split(const std::optional<Rational>& gain) {
  return gain ? '+' + page_voice.number(*gain) : "unbounded";
}

View protection_view(const PlanView& plan, const std::vector<bool>& is_protected) {
  constexpr Stroke shield{colour::blue, 3.4};
  return {.title = "Protection",
          .strokes = {idle_edge, red_edge, shield},
          .stroke_of =
              [is_protected, is_hit = marks_of(plan.problem, plan.changed)](Element edge) {
                return is_protected[edge] ? 2U : is_hit[edge] ? 1U : 0U;
              },
          .legend = {shield.key("protected"), red_edge.key("hit by the worst attack found"),
                     idle_edge.key("the rest")}};
}

}  // namespace

void add_protection(Report& report, const PlanView& plan) {
  const Problem& problem = plan.problem;
  const auto& [elements, attack_gain, unprotected] = plan.defence;
  report.figures = {{"An attack adds at most", added_or_split(plan.gain)},
                    {"With nothing protected", added_or_split(unprotected)},
                    {plural_title(problem) + " protected", readable(std::ssize(elements)),
                     fmt::format("for {} of a budget of {}", page_voice.number(plan.cost),
                                 page_voice.number(plan.goal.amount))}};
  report.exact = {{"Weight before", plan.initial},
                  {"No attack adds more than", plan.gain},
                  {"The worst attack found adds", attack_gain},
                  {"With nothing protected", unprotected},
                  {"Cost", plan.cost},
                  {"No protection holds it below", plan.bound}};
  report.facts.emplace_back("Against", "a budget of " + readable(*about(problem).options.against));
  if (!report.listing) return;

  const std::vector<bool> is_protected = marks_of(problem, elements);
  Listing& listing = *report.listing;
  listing.title = "What to protect, and the worst attack found on that";
  listing.rows.insert(listing.rows.begin(), elements.begin(), elements.end());
  Listing::Column& first = listing.columns.front();
  first.title = "Protected or hit";
  first.cell = [is_protected, hit = first.cell](Element it) {
    return is_protected[it] ? Cell(std::string("protected")) : hit(it);
  };
  std::ranges::find(listing.columns, "Spent", &Listing::Column::title)->title = "The attack spends";
  if (!report.drawing) return;

  Drawing& drawing = *report.drawing;
  drawing.title = "What to protect";
  drawing.measure = "the marked edges";
  drawing.labelled = {0, listing.rows.size()};
  for (const Element edge : listing.rows) drawing.amounts[edge] = 1;
  drawing.views.insert(drawing.views.begin(), protection_view(plan, is_protected));
}

}  // namespace matlift::report
