#include <algorithm>

#include "write/report/parts.hpp"
#include "write/writers.hpp"

namespace matlift {
namespace {

using namespace report;

/// Marks the edges within what is cut off, and counts its nodes.
void mark_cut_off(Report& report, const PlanView& plan) {
  const Network& network = about(plan.problem).network();
  const std::vector<std::uint32_t> part_of = part_numbers(plan);
  std::vector<std::size_t> cut_off_in(plan.parts.size() + 1);
  for (const std::uint32_t node : plan.cut_off) ++cut_off_in[part_of[node]];
  const auto parts_at = [&network, part_of](Element edge) {
    return std::pair(part_of[network.sources[edge]], part_of[network.targets[edge]]);
  };
  View& view = report.drawing->views.front();
  view.strokes = {plain_edge, {colour::purple, 1.5}, red_edge};
  view.background = 2;
  view.stroke_of = [parts_at, cut_off_in](Element edge) {
    const auto [first, second] = parts_at(edge);
    return first != second ? 2U : cut_off_in[first] > 0 ? 1U : 0U;
  };
  view.legend = {red_edge.key("cut"), plain_edge.key("the rest")};
  if (plan.cut_off.size() > plan.rank_lost)
    view.legend.push_back(view.strokes[1].key("within what is cut off"));
  const auto count = [parts_at, cut_off_in](Element edge) {
    const auto [first, second] = parts_at(edge);
    return Rational(Wide{first != second ? cut_off_in[std::max(first, second)] : 0});
  };
  report.listing->columns.push_back({"Nodes cut off", Listing::Column::Kind::number, count});
}

void add_strength(Report& report, const PlanView& view) {
  const bool graphic = about(view.problem).is_graphic();
  report.explanations = {
      graphic
          ? "The strength is the least that a cut can cost for each part that it adds. The cut "
            "shown is the largest that costs so little, so it holds all the weakest places."
          : "The rank is the most elements that the matroid's rules allow together. The strength "
            "is the least that a deletion can cost for each unit of rank that it takes away."};
  report.figures = {{"Strength", page_voice.number(*view.price)},
                    {graphic ? "Parts gained" : "Rank lost", readable(Wide{view.rank_lost})}};
  report.exact = {{"Strength", view.price}};
}

}  // namespace

void report::add_cut(Report& report, const PlanView& view) {
  const Problem& problem = view.problem;
  const bool has_goal = view.model->goals != Model::Goals::none;
  if (has_goal)
    report.explanations = {"A part is a group of nodes that can still reach each other."};
  if (!view.has_plan()) {
    if (!has_goal) return;
    report.figures = {
        {"Parts asked for", readable(view.goal.amount)},
        {"Within reach", readable(view.initial + *view.reachable), "one for each node"}};
    return;
  }
  if (has_goal) {
    report.figures = {
        {"Parts", readable(std::ssize(view.parts)), readable(view.initial) + " before the cut"}};
  } else {
    add_strength(report, view);
  }
  report.figures.push_back({"Cost", page_voice.number(view.cost)});
  report.figures.push_back({plural_title(problem) + " cut", readable(Wide{view.changed.size()}),
                            "of " + readable(Wide{problem.size()})});
  report.exact.emplace_back("Cost", view.cost);
  add_selection(report, view, "The cut", view.changed, "cut");
  if (report.drawing && about(problem).is_graphic()) mark_cut_off(report, view);
  if (!has_goal) return;
  report.figures.push_back(gap_figure(view.gap));
  report.exact.emplace_back(
      view.is_budget() ? "No cut leaves more parts than" : "No cut costs less than", view.bound);
}

}  // namespace matlift
