#include <algorithm>
#include <memory>

#include "write/describe.hpp"
#include "write/report/parts.hpp"
#include "write/writers.hpp"

namespace matlift {
namespace {

using namespace report;

/// What a cut leaves of a network. Parts are numbered from 1, the largest first. Cheap to copy.
class Parts {
 public:
  Parts(const Problem& problem, ElementSpan cut) : network_(&about(problem).network()) {
    auto parts = network_->without(cut).parts;
    std::ranges::stable_sort(parts, std::greater(), [](const auto& part) { return part.size(); });
    Data data{std::vector<std::size_t>(network_->node_count()), {0}};
    for (const auto& part : parts) {
      for (const std::uint32_t node : part) data.part_of[node] = data.sizes.size();
      data.sizes.push_back(part.size());
    }
    data_ = std::make_shared<const Data>(std::move(data));
  }

  std::size_t count() const { return data_->sizes.size() - 1; }
  std::size_t size(std::size_t part) const { return data_->sizes[part]; }
  std::size_t of_source(Element edge) const { return data_->part_of[network_->sources[edge]]; }
  std::size_t of_target(Element edge) const { return data_->part_of[network_->targets[edge]]; }
  std::size_t smaller(Element edge) const { return std::max(of_source(edge), of_target(edge)); }

 private:
  struct Data {
    std::vector<std::size_t> part_of;
    std::vector<std::size_t> sizes;
  };

  const Network* network_;
  std::shared_ptr<const Data> data_;
};

/// Tells what the cut splits off from what was apart before.
void add_parts(Report& report, ElementSpan cut) {
  const Parts parts(report.answer.problem, cut);
  std::vector<bool> is_split_off(parts.count() + 1);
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

void add_cut(Report& report, const Elements& cut, const Rational& cost) {
  const Problem& problem = report.answer.problem;
  report.figures.push_back({"Cost", page_voice.number(cost)});
  report.figures.push_back({plural_title(problem) + " cut", readable(Wide{cut.size()}),
                            "of " + readable(Wide{problem.size()})});
  report.exact.emplace_back("Cost", cost);
  add_selection(report, "The cut", cut, "cut");
  if (report.drawing && about(problem).is_graphic()) add_parts(report, cut);
}

Fields cut_fields(const Problem& problem, ElementSpan cut) {
  Fields fields{Field::flag("cut", marks_of(problem, cut))};
  if (!about(problem).is_graphic()) return fields;
  const Parts parts(problem, cut);
  fields.push_back({"source_part", Field::Type::number,
                    [parts](Element edge) { return std::to_string(parts.of_source(edge)); }});
  fields.push_back({"target_part", Field::Type::number,
                    [parts](Element edge) { return std::to_string(parts.of_target(edge)); }});
  return fields;
}

}  // namespace

Report report_of(const CutAnswer& answer) {
  Report report{answer, sentences_of(answer, page_voice)};
  const Network& network = about(answer.problem).network();
  report.explanations = {"A part is a group of nodes that can still reach each other."};
  report.facts = {{"Goal", answer.k ? "at least " + counted(*answer.k, "part")
                                    : "a budget of " + readable(*answer.budget)},
                  {"Solver", answer.solver.solver}};
  if (answer.status == Status::infeasible) {
    report.figures = {{"Parts asked for", readable(Wide{*answer.k})},
                      {"Within reach", readable(Wide{network.node_count()}), "one for each node"}};
    return report;
  }
  report.figures = {{"Parts", readable(std::ssize(answer.parts)),
                     readable(std::ssize(network.without({}).parts)) + " before the cut"}};
  add_cut(report, answer.cut, answer.cost);
  report.figures.push_back(gap_figure(answer.gap));
  report.exact.emplace_back(answer.k ? "No cut costs less than" : "No cut leaves more parts than",
                            answer.bound);
  add_ties(report, "cut", ties(answer));
  return report;
}

Report report_of(const StrengthAnswer& answer) {
  Report report{answer, sentences_of(answer, page_voice)};
  if (!answer.strength) return report;
  const auto& [value, elements, rank_lost] = *answer.strength;
  report.explanations = {
      answer.parts_before
          ? "The strength is the least that a cut can cost for each part that it adds. The cut "
            "shown is the largest that costs so little, so it holds all the weakest places."
          : "The rank is the most elements that the matroid's rules allow together. The strength "
            "is the least that a deletion can cost for each unit of rank that it takes away."};
  report.figures = {
      {"Strength", page_voice.number(value)},
      {answer.parts_before ? "Parts gained" : "Rank lost", readable(Wide{rank_lost})}};
  report.exact = {{"Strength", value}};
  add_cut(report, elements, value * Wide{rank_lost});
  return report;
}

Fields fields_of(const CutAnswer& answer) {
  return cut_fields(answer.problem, answer.cut);
}

Fields fields_of(const StrengthAnswer& answer) {
  return cut_fields(answer.problem, answer.strength.value_or(Strength{}).elements);
}

}  // namespace matlift
