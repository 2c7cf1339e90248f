#include <algorithm>
#include <memory>

#include "write/report/parts.hpp"
#include "write/writers.hpp"

namespace matlift {
namespace {

using namespace report;
using Kind = Listing::Column::Kind;

/// The answer's items by element. Cheap to copy.
class Margins {
 public:
  explicit Margins(const SensitivityAnswer& answer)
      : answer_(&answer), places_(std::make_shared<Elements>(answer.elements.size())) {
    for (Element place = 0; place < answer.elements.size(); ++place)
      (*places_)[answer.elements[place].element] = place;
  }

  const Margin& operator[](Element element) const { return answer_->elements[(*places_)[element]]; }
  std::optional<Rational> margin(Element element) const {
    return answer_->margin((*this)[element]);
  }
  /// Absent but for a graph's bridge.
  std::optional<Rational> cut_off(Element element) const {
    const Element place = (*places_)[element];
    return place < answer_->cut_off.size() ? std::optional(answer_->cut_off[place]) : std::nullopt;
  }

 private:
  const SensitivityAnswer* answer_;
  std::shared_ptr<Elements> places_;
};

std::string irreplaceable_word(const Problem& problem) {
  return about(problem).is_graphic() ? "bridge" : "irreplaceable";
}

/// A margin means one thing in the base and another outside it, so each has its own columns.
Listing list(const SensitivityAnswer& answer, const Margins& margins) {
  const Problem& problem = answer.problem;
  const auto margin = [margins](bool in_base, const std::string& word) {
    return [=](Element it) {
      return margins[it].in_base == in_base ? or_word(margins.margin(it), word) : std::string();
    };
  };
  const auto swap = [margins](bool in_base, const std::string& word) {
    return [=](Element it) -> Cell {
      if (margins[it].in_base != in_base) return std::string();
      return margins[it].swap ? Cell(*margins[it].swap) : word;
    };
  };
  Listing listing{
      .title = "The costliest losses",
      .note = fmt::format("The rows of the {} come first. Losing any other {} adds nothing.",
                          base_noun(problem), about(problem).noun()),
      .columns = {{"Loss adds", Kind::rise, margin(true, irreplaceable_word(problem))},
                  {"Replaced by", Kind::element, swap(true, "nothing")},
                  {"Weight", Kind::number, [&](Element it) { return problem.weight(it); }},
                  {"Enters if lighter by", Kind::number, margin(false, "never")},
                  {"In place of", Kind::element, swap(false, "")}},
      .rows = {}};
  if (!answer.cut_off.empty()) {
    listing.columns.insert(listing.columns.begin() + 2,
                           {"Cuts off", Kind::number,
                            [margins](Element it) { return or_word(margins.cut_off(it), ""); }});
  }
  for (const Margin& item : answer.elements) listing.rows.push_back(item.element);
  // There may be thousands without a margin, which would bury the base's largest.
  const auto in_base = [&](Element element) { return margins[element].in_base; };
  std::stable_partition(listing.rows.begin(), std::ranges::partition_point(listing.rows, in_base),
                        [&](Element element) { return margins[element].swap.has_value(); });
  return listing;
}

Drawing draw(const SensitivityAnswer& answer, const Margins& margins, std::size_t replaceable) {
  const Problem& problem = answer.problem;
  Drawing drawing{.title = "What each loss would add",
                  .views = {},
                  .amounts = std::vector<double>(problem.size()),
                  .measure = "the margins",
                  .skeleton = std::vector<bool>(problem.size()),
                  .labelled = {0, replaceable}};
  for (const Margin& item : answer.elements) {
    if (!item.in_base) break;
    drawing.skeleton[item.element] = true;
    drawing.amounts[item.element] = answer.margin(item).value_or(0).to_double();
  }
  const Shades shades(drawing.amounts);
  const auto stroke_of = [margins, shades](Element edge) -> std::size_t {
    if (!margins[edge].in_base) return 0;
    if (!margins[edge].swap) return 2;
    return margins[edge].margin == 0 ? 1 : 3 + shades.of(margins.margin(edge)->to_double());
  };
  View view{
      "Losses", {idle_edge, plain_edge, blue_edge}, 2, stroke_of, shades.legend("A loss adds:")};
  view.strokes.insert(view.strokes.end(), shades.strokes().begin(), shades.strokes().end());
  view.legend.insert(view.legend.end(),
                     {plain_edge.key("nothing"), blue_edge.key(irreplaceable_word(problem)),
                      idle_edge.key("outside the " + base_noun(problem))});
  drawing.views = {std::move(view)};
  return drawing;
}

Chart chart_of(const Problem& problem, const Margins& margins, ElementSpan rows) {
  Chart chart{.title = "How far each weight is from a change",
              .note = describe_first_lines(rows.size()),
              .axis = "weight",
              .from = "weight",
              .to = "where it swaps",
              .between = "margin",
              .hollow = "outside the base"};
  for (const Element element : rows.first(std::min(rows.size(), Chart::most_lines))) {
    const bool in_base = margins[element].in_base;
    Chart::Line line{element,
                     {problem.weight(element), in_base},
                     {},
                     in_base ? "irreplaceable" : "never enters"};
    if (const auto swap = margins[element].swap) {
      line.to = {problem.weight(*swap), !in_base};
      line.tag = page_voice.number(*margins.margin(element));
    }
    chart.lines.push_back(std::move(line));
  }
  return chart;
}

void lead_with_costliest_loss(Report& report, const Margins& margins, bool has_irreplaceable) {
  const Problem& problem = report.answer.problem;
  const Element lost = report.listing->rows.front();
  const std::string added = page_voice.number(*margins.margin(lost));
  const std::string_view which = has_irreplaceable ? " that can be replaced" : "";
  report.sentences.insert(
      report.sentences.begin(),
      {fmt::format("The costliest loss{} is {}, which adds {} to the {}.", which,
                   problem.name(lost), added, base_noun(problem)),
       fmt::format("{} would take its place.", problem.name(*margins[lost].swap))});
  report.figures.insert(report.figures.begin(),
                        {"Costliest loss", '+' + added, problem.name(lost)});
}

}  // namespace

Report report_of(const SensitivityAnswer& answer) {
  constexpr std::size_t most_names = 10;  // As in the text.
  const Problem& problem = answer.problem;
  const Margins margins(answer);
  Report report{answer, sentences_of(answer, page_voice, most_names)};
  report.explanations = {
      meaning_of(problem),
      fmt::format(
          "What the loss of an {} adds to the {} is also its margin: how far its weight can "
          "rise before another replaces it.",
          about(problem).noun(), base_noun(problem))};
  report.exact = {{"Weight", answer.initial}};
  if (problem.size() == 0) return report;

  report.listing = list(answer, margins);
  const Elements& rows = report.listing->rows;
  const auto rank = std::ranges::count_if(answer.elements, &Margin::in_base);
  const auto replaceable = std::ranges::count_if(
      answer.elements, [](const Margin& item) { return item.in_base && item.swap; });
  report.figures = {{"Weight", page_voice.number(answer.initial), "of the " + base_noun(problem)},
                    {"In the " + base_noun(problem), readable(rank),
                     "of " + counted(problem.size(), about(problem).noun())},
                    {about(problem).is_graphic() ? "Bridges" : "Irreplaceable",
                     readable(rank - replaceable), "nothing can replace them"}};
  if (!answer.cut_off.empty()) {
    report.figures.push_back({"The worst bridge cuts off", page_voice.number(answer.cut_off[0]),
                              problem.name(answer.elements[0].element)});
  }
  if (replaceable > 0) lead_with_costliest_loss(report, margins, replaceable < rank);
  if (problem.is_network()) {
    report.drawing = draw(answer, margins, static_cast<std::size_t>(replaceable));
  } else {
    report.chart = chart_of(problem, margins, rows);
  }
  return report;
}

Fields fields_of(const SensitivityAnswer& answer) {
  using Type = Field::Type;
  const Margins margins(answer);
  const auto of_swap = [margins](auto text_of) {
    return [margins, text_of](Element it) { return margins[it].swap ? text_of(margins[it]) : ""; };
  };
  return {
      {"element", Type::number, [](Element it) { return std::to_string(it); }},
      {"in_base", Type::boolean, [margins](Element it) { return margins[it].in_base ? "1" : "0"; }},
      {"margin", Type::number,
       of_swap([&](const Margin& it) { return decimal(*answer.margin(it)); })},
      {"swap", Type::number, of_swap([](const Margin& it) { return std::to_string(*it.swap); })},
      {"swap_name", Type::text,
       of_swap([&](const Margin& it) { return answer.problem.name(*it.swap); })},
      {"cut_off", Type::number,
       [margins](Element it) { return margins.cut_off(it) ? decimal(*margins.cut_off(it)) : ""; }}};
}

}  // namespace matlift
