#include "write/elements/fields.hpp"

#include <boost/algorithm/string/replace.hpp>
#include <boost/locale/utf.hpp>

namespace matlift {
namespace {

std::size_t width_of(std::string_view text) {
  using utf8 = boost::locale::utf::utf_traits<char>;
  return static_cast<std::size_t>(std::ranges::count_if(text, utf8::is_lead));
}

void write_cell(Output& out, std::string_view text) {
  if (std::ranges::all_of(text, [](char c) { return is_digit(c) || is_letter(c) || c == '.'; }))
    return out.write(text);
  const std::string cell = spreadsheet_text(text);
  // Also what other programs take for a delimiter or a comment, or would trim.
  const bool needs_quotes = cell.find_first_of(",\"\n\r;\t|'") != cell.npos ||
                            cell.find_first_of("#% ") == 0 || cell.ends_with(' ');
  out.write(needs_quotes ? '"' + boost::replace_all_copy(cell, "\"", "\"\"") + '"' : cell);
}

}  // namespace

std::string name_beside(const Fields& fields, const Problem& problem, const InputColumn& column) {
  std::string name = column.name();
  if (std::ranges::count(fields, name, &Field::name) == 0) return name;
  do {
    name.insert(0, "input_");
  } while (about(problem).input.table.find(name) != nullptr);
  return name;
}

void write_table(Output& out, const Fields& fields, ElementSpan rows) {
  std::vector<std::string> lines(rows.size() + 1);
  for (const auto& [name, type, value] : fields) {
    std::vector<std::string> cells{printable(name)};
    for (const Element row : rows) cells.push_back(printable(value(row)));
    const std::size_t width = width_of(std::ranges::max(cells, {}, width_of));
    for (std::size_t line = 0; line < lines.size(); ++line) {
      const std::string gap(width - width_of(cells[line]), ' ');
      lines[line] += "  " + (type == Field::Type::text ? cells[line] + gap : gap + cells[line]);
    }
  }
  for (const std::string& line : lines)
    out.print("{}\n", line.substr(0, line.find_last_not_of(' ') + 1));
}

void write_table(Output& out, const Problem& problem, Fields fields, ElementSpan rows) {
  const auto name = [&](Element it) { return problem.name(it); };
  const auto weight = [&](Element it) { return problem.weight(it); };
  if (!about(problem).is_cut()) fields.insert(fields.begin(), Field::figure("weight", weight));
  fields.insert(fields.begin(), Field::text(std::string(about(problem).noun()), name));
  write_table(out, fields, rows);
}

void write_csv(Output& out, const Fields& fields, ElementSpan rows) {
  const auto write_row = [&](const auto& cell_of) {
    for (const Field& field : fields) {
      write_cell(out, cell_of(field));
      out.write(&field == &fields.back() ? '\n' : ',');
    }
  };
  write_row([](const Field& field) { return field.name; });
  for (const Element row : rows) write_row([&](const Field& field) { return field.value(row); });
}

void write_ranking(Output& out, const Problem& problem, const Fields& fields, ElementSpan order) {
  Fields all{Field::number("element", std::identity())};
  const auto add = [&](const char* name, const Column& cells) {
    all.push_back(Field::text(name, [&cells](Element it) { return cells[it]; }));
  };
  if (about(problem).ids) add("id", *about(problem).ids);
  if (about(problem).labels) add("label", *about(problem).labels);
  for (const char* end : {"source", "target"}) {
    if (problem.is_network()) add(end, about(problem).roles.matroid_table.column(end));
  }
  all.push_back(Field::number("weight", [&](Element it) { return problem.weight(it); }));
  all.insert(all.end(), fields.begin(), fields.end());
  write_csv(out, all, order);
}

void write_csv(Output& out, const Problem& problem, const Fields& fields) {
  Fields all;
  for (const InputColumn& column : input_columns(problem))
    all.push_back({name_beside(fields, problem, column), Field::Type::text,
                   [column](Element it) { return column.cell(it); }});
  all.insert(all.end(), fields.begin(), fields.end());
  write_csv(out, all, all_rows(problem.size()));
}

}  // namespace matlift
