/// Excel workbooks: chooses a sheet, and reads it by the rules of a table.
#include <algorithm>
#include <optional>
#include <tuple>
#include <vector>

#include <fmt/format.h>

#include "read/column_names.hpp"
#include "read/detect/delimited_text.hpp"
#include "read/detect/file_kind.hpp"
#include "read/encoding.hpp"
#include "read/formats/readers.hpp"
#include "read/formats/workbook.hpp"
#include "read/text.hpp"

namespace matlift::read {
namespace {

Request in_dialect_of(const SheetText& text, Request options) {
  if (text.is_unsplit) return options;
  options.delimiter = ',';
  options.quote = '"';
  return options;
}

/// How well a sheet has the columns needed; the earlier members count for more.
struct Fit {
  bool is_filled = false;
  bool has_edges = false;
  /// How many columns it has of those that the matroid and the options name.
  std::ptrdiff_t named = 0;
  bool has_roles = false;

  auto rank() const { return std::tuple(is_filled, has_edges, named, has_roles); }
};

Fit fit_of(const std::string& csv, const Request& options) {
  if (csv.empty()) return {};
  if (format_of_table(csv, options).name == "matrix") return {true, true, 0, true};
  const auto names = detect_dialect(split_comments(csv), options).layout.names;
  const auto has = [&](const std::string& known) {
    return std::ranges::count(names, name_key(known), name_key) > 0;
  };
  const bool has_lines = csv.find("LINESTRING") != csv.npos;
  return {true, options.wants_edges() && (has_lines || ends_among(names, options)),
          std::ranges::count_if(options.known_columns, has),
          count_role_names(names, options.known_columns) > 0};
}

struct Choice {
  std::string name;
  SheetText text;
};

Choice named_sheet(Workbook& workbook, const std::string& name) {
  std::vector<std::string> names;
  for (const Workbook::Tab& tab : workbook.tabs()) {
    // Excel itself tells no two sheets apart by letter case.
    if (fold(trim(tab.name)) == fold(trim(name))) return {tab.name, workbook.read(tab)};
    names.push_back(tab.name);
  }
  throw InputError(fmt::format("there is no sheet {}: the sheets are {}; name one of them with {}",
                               shown(name), listed_names(names), option("sheet")));
}

/// The first of the sheets that fit best, with hidden ones last. Refuses if another fits as well.
Choice best_sheet(Workbook& workbook, const Request& options) {
  std::vector<Workbook::Tab> tabs = workbook.tabs();
  std::ranges::stable_sort(tabs, {}, &Workbook::Tab::is_hidden);
  Choice best;
  Fit best_fit;
  std::optional<std::string> rival;
  for (const Workbook::Tab& tab : tabs) {
    if (tab.is_hidden && best_fit.has_edges) break;
    SheetText text = workbook.read(tab);
    const Fit fit = fit_of(text.csv, in_dialect_of(text, options));
    if (fit.rank() > best_fit.rank()) {
      best = {tab.name, std::move(text)};
      best_fit = fit;
      rival.reset();
    } else if (fit.rank() == best_fit.rank() && fit.is_filled && !rival && !tab.is_hidden) {
      rival = tab.name;
    }
  }
  if (rival) {
    throw InputError(
        fmt::format("the sheets {} and {} could both hold the data; choose one with {}",
                    shown(best.name), shown(*rival), option("sheet", "NAME")));
  }
  return best;
}

/// A cell of unknown value does no harm in a spare column, if another surely has the weights.
void refuse_unknown(std::string_view mark, std::string_view remedy, const Table& table,
                    const Request& options) {
  const auto names = column_names(table);
  const auto ends = ends_among(names, options);
  const auto is_there = [&](std::string_view name) { return find_column(table, name) != nullptr; };
  const bool has_weights =
      find_weights(table) != nullptr || std::ranges::any_of(options.known_columns, is_there);
  for (std::size_t place = 0; place < names.size(); ++place) {
    if (names[place] == mark) throw InputError(fmt::format("the header has {}; {}", mark, remedy));
    const bool is_used = (ends && std::ranges::count(*ends, place) > 0) ||
                         count_role_names({&names[place], 1}, options.known_columns) > 0;
    for (std::size_t row = 0; (is_used || !has_weights) && row < table.size(); ++row) {
      if (table.columns()[place][row] != mark) continue;
      throw LineError(table.line(row),
                      fmt::format("column {} has {}; {}", shown(names[place]), mark, remedy));
    }
  }
}

}  // namespace

void read_xlsx(std::string& bytes, const Request& options, Input& input) {
  Workbook workbook(bytes, options);
  auto [name, text] =
      options.sheet.empty() ? best_sheet(workbook, options) : named_sheet(workbook, options.sheet);
  if (text.csv.empty()) {
    throw InputError(name.empty() ? "the workbook is empty; check that it was saved in full"
                                  : fmt::format("sheet {} is empty; name another with {}",
                                                shown(name), option("sheet")));
  }
  input.sheet = name;
  const Request as_csv = in_dialect_of(text, options);
  format_of_table(text.csv, as_csv).read(text.csv, as_csv, input);
  refuse_unknown(unsaved_formula, "open the workbook in a spreadsheet and save it", input.table,
                 options);
  refuse_unknown(stray_date, "type the number again, or format the cell as a number", input.table,
                 options);
  if (workbook.tabs().size() > 1) input.notes.push_back("the sheet is " + shown(name));
  if (text.hidden_rows > 0)
    input.notes.push_back("with " + counted(text.hidden_rows, "hidden row"));
}

}  // namespace matlift::read
