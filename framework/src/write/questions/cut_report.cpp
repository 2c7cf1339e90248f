#include <algorithm>
#include <memory>

#include "write/describe.hpp"
#include "write/report/changes.hpp"
#include "write/report/parts.hpp"
#include "write/writers.hpp"

namespace matlift {
namespace {

using namespace report;

/// The parts at an edge's ends, numbered as by part_numbers(). Cheap to copy.
class Parts {
 public:
  explicit Parts(const PlanView& view)
      : network_(&about(view.problem).network()), data_(std::make_shared<Data>()) {
    data_->part_of = part_numbers(view);
    data_->sizes.resize(view.parts.size() + 1);
    for (const std::uint32_t part : data_->part_of) ++data_->sizes[part];
  }

  std::size_t size(std::size_t part) const { return data_->sizes[part]; }
  std::size_t of_source(Element edge) const { return data_->part_of[network_->sources[edge]]; }
  std::size_t of_target(Element edge) const { return data_->part_of[network_->targets[edge]]; }
  std::size_t smaller(Element edge) const { return std::max(of_source(edge), of_target(edge)); }

 private:
  struct Data {
    std::vector<std::uint32_t> part_of;
    std::vector<std::size_t> sizes;
  };

  const Network* network_;
  std::shared_ptr<Data> data_;
};

/// Tells what the cut splits off from what was apart before.
void add_parts(Report& report, const PlanView& plan) {
  const Elements& cut = plan.changed;
  const Parts parts(plan);
  std::vector<bool> is_split_off(plan.parts.size() + 1);
  for (const Element edge : cut) is_split_off[parts.smaller(edge)] = true;
  View& view = report.drawing->views.front();
  view.strokes = {plain_edge, {colour::blue, 1.5}, red_edge};
  view.background = 2;
  view.stroke_of = [parts, is_split_off](Element edge) {
    if (parts.of_source(edge) != parts.of_target(edge)) return 2U;
    return is_split_off[parts.of_source(edge)] ? 1U : 0U;
  };
  view.legend = {red_edge.key("cut"), plain_edge.key("the rest")};
  if (std::ranges::any_of(cut, [&](Element edge) { return parts.size(parts.smaller(edge)) > 1; }))
    view.legend.insert(view.legend.begin() + 1, view.strokes[1].key("split off"));
  const auto nodes_split_off = [parts](Element edge) {
    const bool is_cut = parts.of_source(edge) != parts.of_target(edge);
    return Rational(Wide{is_cut ? parts.size(parts.smaller(edge)) : 0});
  };
  report.listing->columns.push_back(
      {"Nodes split off", Listing::Column::Kind::number, nodes_split_off});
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
  if (report.drawing && about(problem).is_graphic()) add_parts(report, view);
  if (!has_goal) return;
  report.figures.push_back(gap_figure(view.gap));
  report.exact.emplace_back(
      view.is_budget() ? "No cut leaves more parts than" : "No cut costs less than", view.bound);
}

}  // namespace matlift
