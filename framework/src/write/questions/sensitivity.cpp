#include <algorithm>

#include <range/v3/range/conversion.hpp>
#include <range/v3/view/take.hpp>
#include <range/v3/view/transform.hpp>

#include "write/csv_writer.hpp"
#include "write/describe.hpp"
#include "write/text_layout.hpp"
#include "write/writers.hpp"

namespace matlift {
namespace {

namespace views = ranges::views;
using Align = TextTable::Align;
using MarginSpan = std::span<const Margin>;

/// The base's elements, as the answer orders them: those without a swap, and then the others.
std::pair<MarginSpan, MarginSpan> split_base(const SensitivityAnswer& answer) {
  const auto begin = answer.elements.begin();
  const auto end = std::ranges::partition_point(answer.elements, &Margin::in_base);
  const auto middle =
      std::partition_point(begin, end, [](const Margin& item) { return !item.swap; });
  return {{begin, middle}, {middle, end}};
}

std::string describe_irreplaceable(const Problem& problem, MarginSpan items, std::size_t most) {
  const bool graphic = about(problem).is_graphic();
  if (items.empty())
    return graphic ? "There is no bridge, so no single loss splits the network."
                   : "Each of them can be replaced.";
  const Elements elements = items | views::transform(&Margin::element) | ranges::to<Elements>;
  return fmt::format("Nothing can replace {}, whose loss would {}: {}.",
                     counted(items.size(), graphic ? "bridge" : "element"),
                     graphic ? "split the network" : "lower the rank",
                     list_elements(problem, elements, most));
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
          describe_irreplaceable(problem, irreplaceable, most_names)};
}

void write_text(Output& out, const SensitivityAnswer& answer, std::size_t most_rows) {
  const Problem& problem = answer.problem;
  const MarginSpan replaceable = split_base(answer).second;
  for (const std::string& text : sentences_of(answer, text_voice, most_rows))
    write_paragraph(out, text);
  if (!replaceable.empty()) {
    out.print("\nThe costliest losses, each on its own{}:\n",
              replaceable.size() <= most_rows
                  ? ""
                  : fmt::format(" ({} saves them all)", option(problem, "output", "margins.csv")));
    TextTable table({{std::string(about(problem).noun()), Align::left},
                     {"weight"},
                     {"loss adds"},
                     {"replaced by", Align::left}});
    for (const Margin& item : replaceable | views::take(std::min(most_rows, replaceable.size()))) {
      table.add_row({problem.name(item.element), readable(problem.weight(item.element)),
                     '+' + readable(*answer.margin(item)), problem.name(*item.swap)});
    }
    table.write(out);
  }
  out.write('\n');
  write_paragraph(out, describe_input(problem, Steps::do_not_apply));
}

void write_json(Output& out, const SensitivityAnswer& answer) {
  const Problem& problem = answer.problem;
  const auto [irreplaceable, replaceable] = split_base(answer);
  JsonWriter json(out);
  json.begin_result();
  write_problem(json, problem, {}, nullptr, Steps::do_not_apply);
  json.key("rank").number(Wide{irreplaceable.size() + replaceable.size()});
  json.key("irreplaceable").number(Wide{irreplaceable.size()});
  json.figures({{"initial", answer.initial}});
  json.key("warnings").texts(answer.warnings).key("elements").begin_array();
  for (const Margin& item : answer.elements) {
    json.begin_object(JsonWriter::Layout::one_line);
    write_element(json, problem, item.element);
    json.key("weight").number(problem.weight(item.element)).key("in_base").boolean(item.in_base);
    json.key("swap").number_or_null(item.swap);
    json.figures({{"margin", answer.margin(item)}}).end();
  }
  json.end().end();
}

void write_csv(Output& out, const SensitivityAnswer& answer) {
  const Problem& problem = answer.problem;
  CsvWriter csv(out);
  write_element_titles(csv, problem);
  csv.text("weight").text("in_base").text("margin").text("swap").text("swap_name").end_row();
  for (const Margin& item : answer.elements) {
    write_element(csv, problem, item.element);
    csv.number(problem.weight(item.element)).text(item.in_base ? "1" : "0");
    if (item.swap) {
      csv.number(*answer.margin(item)).number(*item.swap).text(problem.name(*item.swap));
    } else {
      csv.text("").text("").text("");
    }
    csv.end_row();
  }
}

}  // namespace matlift
