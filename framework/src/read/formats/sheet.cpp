#include "read/formats/sheet.hpp"

#include <charconv>
#include <set>
#include <utility>

#include <fmt/format.h>

#include "read/decimal.hpp"
#include "read/formats/shapes.hpp"
#include "read/formats/xml.hpp"
#include "read/limits.hpp"
#include "read/text.hpp"

namespace matlift::read {
namespace {

// Excel's own bounds.
constexpr std::size_t last_row = 1 << 20;
constexpr std::size_t last_column = 1 << 14;
constexpr std::size_t letters = 26;

/// Counted from 1.
struct Address {
  std::size_t row = 0;
  std::size_t column = 0;

  std::string text() const {
    std::string name;
    for (std::size_t rest = column; rest > 0; rest = (rest - 1) / letters)
      name.insert(name.begin(), static_cast<char>('A' + (rest - 1) % letters));
    return name + std::to_string(row);
  }
};

/// "AB12". What is missing is 0, and what is out of range stays so.
Address parse_address(std::string_view text) {
  Address address;
  for (; !text.empty() && is_letter(text.front()); text.remove_prefix(1)) {
    const auto letter = static_cast<std::size_t>(text.front() - (text.front() < 'a' ? 'A' : 'a'));
    address.column = std::min(address.column * letters + letter + 1, last_column + 1);
  }
  address.row = parse_count(text).value_or(0);
  return address;
}

/// Characters that XML cannot hold are written as _x000D_, and so is an underscore before such
/// text.
std::string unescaped(std::string_view text) {
  constexpr std::size_t escape_length = 7;
  std::string plain;
  while (!text.empty()) {
    unsigned code = 0;
    const bool is_escape = text.size() >= escape_length && text.starts_with("_x") &&
                           text[escape_length - 1] == '_' &&
                           std::from_chars(&text[2], &text[escape_length - 1], code, 16).ptr ==
                               &text[escape_length - 1];
    if (is_escape) {
      append_utf8(plain, code);
    } else {
      plain += text.front();
    }
    text.remove_prefix(is_escape ? escape_length : 1);
  }
  return valid_utf8(plain);
}

/// Excel saves 4.1 as 4.0999999999999996. The shortest decimal of that double is what was typed.
std::string shortest(std::string_view digits) {
  double number = 0;
  const auto [end, error] = std::from_chars(digits.begin(), digits.end(), number);
  const bool is_whole = digits.find_first_of(".eE") == digits.npos;
  return is_whole || error != std::errc() || end != digits.end() ? std::string(digits)
                                                                 : fmt::to_string(number);
}

struct Cell {
  enum Kind { text, number, date };
  std::size_t column;
  Kind kind;
  std::string value;
};

/// The filled cells, from left to right.
using Row = std::vector<Cell>;

class SheetReader {
 public:
  SheetReader(SheetContext& context, const Request& options)
      : context_(context), options_(options) {}

  SheetText read(pugi::xml_node worksheet) {
    Address at;
    for (const pugi::xml_node row : children_named(child_named(worksheet, "sheetData"), "row")) {
      at = {parse_count(row.attribute("r").value()).value_or(at.row + 1), 0};
      for (const pugi::xml_node cell : row.children()) {
        if (!is_named(cell, "c")) continue;
        const Address given = parse_address(cell.attribute("r").value());
        at = {given.row > 0 ? given.row : at.row, given.column > 0 ? given.column : at.column + 1};
        read_cell(cell, at);
      }
      if (row.attribute("hidden").as_bool() && rows_.contains(at.row)) ++hidden_rows_;
    }
    for (auto& [number, row] : rows_) {
      std::ranges::sort(row, {}, &Cell::column);
      const auto twice = std::ranges::adjacent_find(row, {}, &Cell::column);
      if (twice != row.end()) refuse({number, twice->column}, "is saved twice");
    }
    fill_merged(child_named(worksheet, "mergeCells"));
    mark_stray_dates();
    return {csv(), hidden_rows_, is_unsplit()};
  }

 private:
  void read_cell(pugi::xml_node element, Address at) {
    const std::string_view type = element.attribute("t").as_string("n");
    const pugi::xml_node saved = child_named(element, "v");
    Cell cell{at.column, Cell::text, text_of(saved)};
    const bool is_placeholder = cell.value == "0" && context_.awaits_calculation;
    if (!child_named(element, "f").empty() && type == "n" &&
        (cell.value.empty() || is_placeholder)) {
      cell.value = unsaved_formula;
    } else if (type == "inlineStr") {
      cell.value = rich_text(child_named(element, "is"));
    } else if (cell.value.empty()) {
      return;
    } else if (type == "s") {
      const std::size_t index = parse_count(cell.value).value_or(context_.strings.size());
      if (index >= context_.strings.size()) refuse(at, "names a text that the workbook lacks");
      cell.value = context_.strings[index];
    } else if (type == "b") {
      cell.value = cell.value == "0" ? "FALSE" : "TRUE";
    } else if (type == "n") {
      const std::size_t style = element.attribute("s").as_uint();
      const bool is_date = style < context_.is_date_style.size() && context_.is_date_style[style];
      cell = {at.column, is_date ? Cell::date : Cell::number, shortest(cell.value)};
    } else {
      cell.value = unescaped(cell.value);
    }
    count_bytes(cell.value.size() + sizeof cell);
    if (cell.kind == Cell::text) tidy(cell.value);
    if (!cell.value.empty()) store(at, std::move(cell));
  }

  /// A row must stay one line.
  void tidy(std::string& text) {
    std::erase(text, '\r');
    std::ranges::replace(text, '\n', ' ');
    text = std::string(trim(text));
    has_typed_comma_ |= text.find(',') != text.npos && is_number(text);
  }

  [[noreturn]] static void refuse(Address at, std::string_view fault) {
    refuse_input("cell {} {}; save the workbook again", at.text(), fault);
  }

  void store(Address at, Cell cell) {
    if (at.row == 0 || at.row > last_row || at.column > last_column)
      refuse(at, "is outside the sheet");
    rows_[at.row].push_back(std::move(cell));
    columns_.emplace(at.column, 0);
  }

  /// Shared texts, merged cells and gaps take more room than the file gives them.
  void count_bytes(std::uint64_t bytes) {
    check_bytes(context_.bytes += bytes, "the sheet, with its gaps filled,", options_.limits);
  }

  static const Cell* find(const Row& row, std::size_t column) {
    const auto place = std::ranges::lower_bound(row, column, {}, &Cell::column);
    return place != row.end() && place->column == column ? &*place : nullptr;
  }

  /// Merged cells all hold the value of the first, in each row and column that has other cells.
  void fill_merged(pugi::xml_node merges) {
    std::set<std::string_view> ranges;
    for (const pugi::xml_node merge : merges.children())
      ranges.insert(merge.attribute("ref").value());
    std::map<std::size_t, Row> filled;
    for (const std::string_view range : ranges) {
      const Address first = parse_address(range.substr(0, range.find(':')));
      const Address last = parse_address(range.substr(range.find(':') + 1));
      auto row = rows_.find(first.row);
      const Cell* cell = row == rows_.end() ? nullptr : find(row->second, first.column);
      if (cell == nullptr || last.column < first.column) continue;
      if (row->second.size() == 1 && last.column > first.column) continue;  // A title.
      for (; row != rows_.end() && row->first <= last.row; ++row) {
        for (auto column = columns_.find(first.column);
             column != columns_.end() && column->first <= last.column; ++column) {
          count_bytes(cell->value.size() + sizeof *cell);
          filled[row->first].push_back({column->first, cell->kind, cell->value});
        }
      }
    }
    for (auto& [number, cells] : filled) {
      Row& row = rows_[number];
      row.insert(row.begin(), cells.begin(), cells.end());
      std::ranges::stable_sort(row, {}, &Cell::column);
      const auto same_place = [](const Cell& a, const Cell& b) { return a.column == b.column; };
      row.erase(std::unique(row.begin(), row.end(), same_place), row.end());
    }
  }

  void mark_stray_dates() {
    std::map<std::size_t, std::ptrdiff_t> lead_of_numbers;
    for (const auto& [number, row] : rows_) {
      for (const Cell& cell : row) {
        if (cell.kind != Cell::text)
          lead_of_numbers[cell.column] += cell.kind == Cell::date ? -1 : 1;
      }
    }
    for (auto& [number, row] : rows_) {
      for (Cell& cell : row) {
        if (cell.kind == Cell::date && lead_of_numbers[cell.column] >= 0) cell.value = stray_date;
      }
    }
  }

  /// A stored number is not ambiguous, so it is written in a way that no typed one can make so.
  std::string spelled(const Cell& cell) const {
    std::string value = cell.value;
    const std::size_t point = value.find('.');
    if (cell.kind == Cell::text || point == value.npos) return value;
    if (options_.decimal == ',') value[point] = ',';
    const bool reads_as_thousands = parse_decimal(cell.value, ',').has_value();
    return reads_as_thousands && has_typed_comma_ && !options_.decimal ? value + '0' : value;
  }

  bool is_unsplit() const {
    return columns_.size() == 1 && options_.wants_edges() &&
           !parse_wkt(rows_.rbegin()->second.front().value);
  }

  void append_cell(std::string& text, std::string_view value) const {
    // An error such as #N/A is no comment.
    const bool is_error = value.starts_with('#') && value.find(' ') == value.npos;
    if (is_unsplit() || (!is_error && value.find_first_of(",\"") == value.npos)) {
      text += value;
      return;
    }
    text += '"';
    for (const char c : value) text.append(c == '"' ? 2 : 1, c);
    text += '"';
  }

  std::string csv() {
    std::size_t width = 0;
    for (auto& [column, place] : columns_) place = width++;
    count_bytes(rows_.size() * width * sizeof(std::uint64_t) +
                (rows_.empty() ? 0 : rows_.rbegin()->first));
    std::string text;
    std::size_t line = 1;
    for (const auto& [number, row] : rows_) {
      text.append(number - std::exchange(line, number), '\n');
      std::size_t commas = 0;
      for (const Cell& cell : row) {
        const std::size_t place = columns_.at(cell.column);
        text.append(place - std::exchange(commas, place), ',');
        append_cell(text, spelled(cell));
      }
      text.append(width - 1 - commas, ',');
    }
    return text;
  }

  SheetContext& context_;
  const Request& options_;
  std::map<std::size_t, Row> rows_;
  /// Each column that has a cell, and its place in the CSV.
  std::map<std::size_t, std::size_t> columns_;
  std::size_t hidden_rows_ = 0;
  bool has_typed_comma_ = false;
};

}  // namespace

std::string rich_text(pugi::xml_node item) {
  std::string text = untrimmed_text_of(child_named(item, "t"));
  for (const pugi::xml_node run : children_named(item, "r"))
    text += untrimmed_text_of(child_named(run, "t"));
  return unescaped(text);
}

SheetText sheet_text(pugi::xml_node worksheet, SheetContext& context, const Request& options) {
  return SheetReader(context, options).read(worksheet);
}

}  // namespace matlift::read
