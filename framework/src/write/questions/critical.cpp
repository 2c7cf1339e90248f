#include <algorithm>

#include "core/number_text.hpp"
#include "write/csv_writer.hpp"
#include "write/describe.hpp"
#include "write/sentences.hpp"
#include "write/text_layout.hpp"
#include "write/writers.hpp"

namespace matlift {
namespace {

struct Row {
  Element element;
  /// Null if it has no price.
  const Critical::Group* group;
};

std::size_t count_priced(const CriticalAnswer& answer) {
  std::size_t count = 0;
  for (const Critical::Group& group : answer.critical.groups) count += group.elements.size();
  return count;
}

/// Every element: cheapest first, then those without a price, and otherwise in file order.
std::vector<Row> rows_of(const CriticalAnswer& answer) {
  std::vector<Row> rows;
  std::vector<bool> has_price(answer.problem.size());
  for (const Critical::Group& group : answer.critical.groups) {
    for (const Element element : group.elements) {
      rows.push_back({element, &group});
      has_price[element] = true;
    }
  }
  for (Element element = 0; element < has_price.size(); ++element) {
    if (!has_price[element]) rows.push_back({element, nullptr});
  }
  return rows;
}

std::string describe_end(const CriticalAnswer& answer) {
  if (answer.stopped) return describe_stop(*answer.stopped);
  if (answer.is_unbounded()) {
    return fmt::format(
        "The increase is unbounded: those of price 0 give any amount for nothing. {}.",
        bounding_advice(answer.problem));
  }
  if (count_priced(answer) == answer.problem.size()) return {};
  if (!answer.critical.final_price) return "No budget makes it pay to raise the others.";
  return fmt::format(
      "No budget reaches the others, because the increase has no end at a price of {}. A {} "
      "would rank more of them.",
      readable(*answer.critical.final_price), option(answer.problem, "limit"));
}

/// Says so where the ranking tells little, because one price has many of the elements.
std::optional<std::string> tie_hint(const CriticalAnswer& answer) {
  constexpr std::size_t many = 10;  // And a fifth of those ranked.
  const auto size = [](const Critical::Group& group) { return group.elements.size(); };
  const auto largest = std::ranges::max_element(answer.critical.groups, {}, size);
  if (largest == answer.critical.groups.end() ||
      size(*largest) < std::max(many, count_priced(answer) / 5))
    return std::nullopt;
  return fmt::format(
      "{} tie at a price of {}, so their order here means nothing. To see what losing each one "
      "costs, use 'sensitivity'.",
      counted(size(*largest), about(answer.problem).noun()), readable(largest->price));
}

}  // namespace

void write_json(Output& out, const CriticalAnswer& answer) {
  const Problem& problem = answer.problem;
  JsonWriter json = begin_answer(out, problem);
  json.key("priced").number(Wide{count_priced(answer)});
  json.figures({{"final_price", answer.critical.final_price}});
  json.key("stopped").text_or_null(stop_name(answer.stopped));
  json.key("warnings").texts(answer.warnings);
  json.key("hint").text_or_null(tie_hint(answer));
  json.key("elements").begin_array();
  for (const auto& [element, group] : rows_of(answer)) {
    json.begin_object(JsonWriter::Layout::one_line);
    write_element(json, problem, element);
    json.key("weight").number(problem.weight(element)).key("cost").number(problem.cost(element));
    json.figures({{"price", group != nullptr ? std::optional(group->price) : std::nullopt},
                  {"budget", group != nullptr ? std::optional(group->budget) : std::nullopt}});
    json.end();
  }
  json.end().end();
}

void write_csv(Output& out, const CriticalAnswer& answer) {
  const Problem& problem = answer.problem;
  CsvWriter csv(out);
  write_element_titles(csv, problem);
  csv.texts({"weight", "cost", "price", "budget", "exact_price"}).end_row();
  for (const auto& [element, group] : rows_of(answer)) {
    write_element(csv, problem, element);
    csv.number(problem.weight(element)).number(problem.cost(element));
    if (group != nullptr) {
      csv.number(group->price).number(group->budget).text(lossless(group->price));
    } else {
      csv.texts({"", "", ""});
    }
    csv.end_row();
  }
}

void write_text(Output& out, const CriticalAnswer& answer, std::size_t most_rows) {
  const Problem& problem = answer.problem;
  const std::size_t priced = count_priced(answer);
  write_paragraph(
      out, fmt::format("Raising pays for {} of {}. {}", readable(Wide{priced}),
                       counted(problem.size(), about(problem).noun()), describe_end(answer)));
  if (priced > 0) {
    write_paragraph(out,
                    "Each starts to rise when a unit of increase costs its price, which happens "
                    "once that budget has been spent.");
    if (const auto hint = tie_hint(answer)) write_paragraph(out, *hint);
    out.write('\n');
    if (priced > most_rows)
      out.print("The first {} ({} saves them all):\n", most_rows,
                option(problem, "output", "critical.csv"));
    TextTable table{
        {left_aligned(about(problem).noun()), {"weight"}, {"cost"}, {"price"}, {"budget"}}};
    const std::vector<Row> rows = rows_of(answer);
    for (const auto& [element, group] : first_of(rows, std::min(priced, most_rows))) {
      table.rows.push_back({problem.name(element), readable(problem.weight(element)),
                            readable(problem.cost(element)), readable(group->price),
                            readable(group->budget)});
    }
    table.write(out);
  }
  write_input_line(out, problem);
}

}  // namespace matlift
