#include "write/report/parts.hpp"
#include "write/writers.hpp"

namespace matlift {
namespace {

using MarginSpan = std::span<const Margin>;

/// The base's elements, as the answer orders them: those without a swap, and then the others.
std::pair<MarginSpan, MarginSpan> split_base(const SensitivityAnswer& answer) {
  const auto begin = answer.elements.begin();
  const auto end = std::ranges::partition_point(answer.elements, &Margin::in_base);
  const auto middle =
      std::partition_point(begin, end, [](const Margin& item) { return !item.swap; });
  return {{begin, middle}, {middle, end}};
}

Elements elements_of(MarginSpan items) {
  Elements elements(items.size());
  std::ranges::transform(items, elements.begin(), &Margin::element);
  return elements;
}

std::string describe_irreplaceable(const SensitivityAnswer& answer, MarginSpan items, Voice voice,
                                   std::size_t most) {
  const Problem& problem = answer.problem;
  if (items.empty())
    return about(problem).is_graphic() ? "There is no bridge, so no single loss splits the network."
                                       : "Each of them can be replaced.";
  if (!answer.cut_off.empty()) {
    return fmt::format(
        "Nothing can replace {}, whose loss would split the network. The worst is {}, which cuts "
        "off {}.",
        counted(items.size(), "bridge"), problem.name(items[0].element),
        describe_load(problem, answer.cut_off[0], voice));
  }
  return fmt::format("Nothing can replace {}, whose loss would lower the rank: {}.",
                     counted(items.size(), "element"),
                     list_elements(problem, elements_of(items), most));
}

/// Absent unless the item, which is one of the answer's, is a graph's bridge.
std::optional<Rational> cut_off_at(const SensitivityAnswer& answer, const Margin& item) {
  const auto place = static_cast<std::size_t>(&item - answer.elements.data());
  return place < answer.cut_off.size() ? std::optional(answer.cut_off[place]) : std::nullopt;
}

using namespace report;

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
    return cut_off_at(*answer_, (*this)[element]);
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
      .rows = elements_of(answer.elements)};
  if (!answer.cut_off.empty()) {
    listing.columns.insert(listing.columns.begin() + 2,
                           {"Cuts off", Kind::number,
                            [margins](Element it) { return or_word(margins.cut_off(it), ""); }});
  }
  // There may be thousands without a margin, which would bury the base's largest.
  const auto in_base = [&](Element element) { return margins[element].in_base; };
  std::stable_partition(listing.rows.begin(), std::ranges::partition_point(listing.rows, in_base),
                        [&](Element element) { return margins[element].swap.has_value(); });
  return listing;
}

Drawing draw(const SensitivityAnswer& answer, const Margins& margins, std::size_t replaceable) {
  const Problem& problem = answer.problem;
  Drawing drawing{.title = "What each loss would add",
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
  for (const Element element : first_of(rows, Chart::most_lines)) {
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

std::vector<std::string> sentences_of(const SensitivityAnswer& answer, Voice voice,
                                      std::size_t most_names) {
  const Problem& problem = answer.problem;
  const auto [irreplaceable, replaceable] = split_base(answer);
  return {fmt::format("The {} weighs {}, and has {} of the {}.", base_name(problem),
                      voice.number(answer.initial),
                      readable(Wide{irreplaceable.size() + replaceable.size()}),
                      counted(problem.size(), about(problem).noun())),
          describe_irreplaceable(answer, irreplaceable, voice, most_names)};
}

void write_text(Output& out, const SensitivityAnswer& answer, std::size_t most_rows) {
  const Problem& problem = answer.problem;
  const Margins margins(answer);
  const auto write_losses = [&](std::string_view title, MarginSpan items, const Fields& fields) {
    out.print("\n{}, each on its own{}:\n", title,
              saves_them_all(problem, "margins.csv", items.size() > most_rows));
    write_table(out, problem, fields, elements_of(first_of(items, most_rows)));
  };
  const auto cut_off = [&](Element it) { return *margins.cut_off(it); };
  const auto added = [&](Element it) { return with_sign(*margins.margin(it)); };
  const auto swap = [&](Element it) { return problem.name(*margins[it].swap); };
  const auto [bridges, others] = split_base(answer);
  write_paragraphs(out, sentences_of(answer, text_voice, most_rows));
  if (answer.cut_off.size() > 1)
    write_losses("The worst bridges", bridges, {Field::figure("cuts off", cut_off)});
  if (!others.empty()) {
    write_losses("The costliest losses", others,
                 {Field::figure("loss adds", added), Field::text("replaced by", swap)});
  }
  write_input_line(out, problem, Steps::do_not_apply);
}

void write_json(Output& out, const SensitivityAnswer& answer) {
  const Problem& problem = answer.problem;
  const auto [irreplaceable, replaceable] = split_base(answer);
  JsonWriter json = begin_answer(out, problem, {}, nullptr, Steps::do_not_apply);
  json.key("rank").number(Wide{irreplaceable.size() + replaceable.size()});
  json.key("irreplaceable").number(Wide{irreplaceable.size()});
  json.figures({{"initial", answer.initial}});
  json.key("warnings").texts(answer.warnings).key("elements").begin_array();
  for (const Margin& item : answer.elements) {
    json.begin_object(JsonWriter::Layout::one_line);
    write_element(json, problem, item.element);
    json.key("weight").number(problem.weight(item.element)).key("in_base").boolean(item.in_base);
    json.key("swap").number_or_null(item.swap);
    if (const auto cut_off = cut_off_at(answer, item)) json.key("cut_off").number(*cut_off);
    json.figures({{"margin", answer.margin(item)}}).end();
  }
  json.end().end();
}

void write_csv(Output& out, const SensitivityAnswer& answer) {
  const Fields fields = fields_of(answer);
  write_ranking(out, answer.problem, {fields.begin() + 1, fields.end()},
                elements_of(answer.elements));
}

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
  const auto [bridges, others] = split_base(answer);
  const auto rank = std::ssize(bridges) + std::ssize(others);
  report.figures = {{"Weight", page_voice.number(answer.initial), "of the " + base_noun(problem)},
                    {"In the " + base_noun(problem), readable(rank),
                     "of " + counted(problem.size(), about(problem).noun())},
                    {about(problem).is_graphic() ? "Bridges" : "Irreplaceable",
                     readable(std::ssize(bridges)), "nothing can replace them"}};
  if (!answer.cut_off.empty()) {
    report.figures.push_back({"The worst bridge cuts off", page_voice.number(answer.cut_off[0]),
                              problem.name(answer.elements[0].element)});
  }
  if (!others.empty()) lead_with_costliest_loss(report, margins, !bridges.empty());
  if (problem.is_network()) {
    report.drawing = draw(answer, margins, others.size());
  } else {
    report.chart = chart_of(problem, margins, rows);
  }
  return report;
}

Fields fields_of(const SensitivityAnswer& answer) {
  const Margins margins(answer);
  const auto swap_name = [&answer, margins](Element it) {
    return margins[it].swap ? answer.problem.name(*margins[it].swap) : "";
  };
  return {Field::number("element", std::identity()),
          {"in_base", Field::Type::boolean,
           [margins](Element it) { return margins[it].in_base ? "1" : "0"; }},
          Field::number("margin", [margins](Element it) { return margins.margin(it); }),
          Field::number("swap", [margins](Element it) { return margins[it].swap; }),
          Field::text("swap_name", swap_name),
          Field::number("cut_off", [margins](Element it) { return margins.cut_off(it); })};
}

}  // namespace matlift
