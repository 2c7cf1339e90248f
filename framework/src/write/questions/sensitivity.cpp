#include <algorithm>

#include "write/csv_writer.hpp"
#include "write/describe.hpp"
#include "write/text_layout.hpp"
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
  Elements elements(items.size());
  std::ranges::transform(items, elements.begin(), &Margin::element);
  return fmt::format("Nothing can replace {}, whose loss would lower the rank: {}.",
                     counted(items.size(), "element"), list_elements(problem, elements, most));
}

/// Absent unless the item, which is one of the answer's, is a graph's bridge.
std::optional<Rational> cut_off_at(const SensitivityAnswer& answer, const Margin& item) {
  const auto place = static_cast<std::size_t>(&item - answer.elements.data());
  return place < answer.cut_off.size() ? std::optional(answer.cut_off[place]) : std::nullopt;
}

void write_losses_title(Output& out, const Problem& problem, std::string_view title,
                        bool is_whole) {
  const std::string flag = option(problem, "output", "margins.csv");
  out.print("\n{}, each on its own{}:\n", title, is_whole ? "" : " (" + flag + " saves them all)");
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
  const MarginSpan replaceable = split_base(answer).second;
  write_paragraphs(out, sentences_of(answer, text_voice, most_rows));
  if (answer.cut_off.size() > 1) {
    write_losses_title(out, problem, "The worst bridges", answer.cut_off.size() <= most_rows);
    TextTable table{{left_aligned("edge"), {"weight"}, {"cuts off"}}};
    for (const Margin& item :
         first_of(answer.elements, std::min(most_rows, answer.cut_off.size()))) {
      table.rows.push_back({problem.name(item.element), readable(problem.weight(item.element)),
                            readable(*cut_off_at(answer, item))});
    }
    table.write(out);
  }
  if (!replaceable.empty()) {
    write_losses_title(out, problem, "The costliest losses", replaceable.size() <= most_rows);
    TextTable table{{left_aligned(about(problem).noun()),
                     {"weight"},
                     {"loss adds"},
                     left_aligned("replaced by")}};
    for (const Margin& item : replaceable.first(std::min(most_rows, replaceable.size()))) {
      table.rows.push_back({problem.name(item.element), readable(problem.weight(item.element)),
                            '+' + readable(*answer.margin(item)), problem.name(*item.swap)});
    }
    table.write(out);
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
  const Problem& problem = answer.problem;
  CsvWriter csv(out);
  write_element_titles(csv, problem);
  csv.texts({"weight", "in_base", "margin", "swap", "swap_name", "cut_off"}).end_row();
  for (const Margin& item : answer.elements) {
    write_element(csv, problem, item.element);
    csv.number(problem.weight(item.element)).text(item.in_base ? "1" : "0");
    csv.number(answer.margin(item)).number(item.swap);
    csv.text(item.swap ? problem.name(*item.swap) : "");
    csv.number(cut_off_at(answer, item)).end_row();
  }
}

}  // namespace matlift
