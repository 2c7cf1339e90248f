/// Delimited text, as spreadsheets and scripts save it.
#include <algorithm>
#include <cmath>
#include <numeric>

#include <fmt/core.h>

#include "io/column_names.hpp"
#include "io/dialect.hpp"
#include "io/encoding.hpp"
#include "io/formats.hpp"
#include "io/limits.hpp"
#include "io/number_column.hpp"
#include "io/records.hpp"
#include "io/text.hpp"

namespace matlift::io {
namespace {

std::vector<std::string> choose_names(const Layout& layout, const ReadOptions& options) {
  if (options.columns.size() > layout.width) {
    throw InputError(
        fmt::format("--columns gives {} names, but the table has {}; give fewer, or "
                    "name the --delimiter",
                    options.columns.size(), counted(layout.width, "column")));
  }
  std::vector<std::string> names = !options.columns.empty() ? options.columns
                                   : layout.names.empty()   ? options.default_columns
                                                            : layout.names;
  names.resize(layout.width);
  for (std::string& name : names) name = std::string(trim(name));
  return names;
}

/// Stores the rows of a table, read in one way.
class TableReader {
 public:
  TableReader(const TableText& text, const Reading& reading, const ReadOptions& options)
      : text_(text),
        reading_(reading),
        limits_(options.limits),
        names_(choose_names(reading.layout, options)),
        needed_(reading.layout.names.empty() ? names_.size() : used_width(reading.layout.names)),
        columns_(names_.size()) {}

  void read(Input& input) {
    reserve();
    for_each_row([&](const Records& records) { add(records); });
    std::vector<Column> columns;
    for (std::size_t i = 0; i < names_.size(); ++i) {
      Column column =
          columns_[i].finish(names_[i].empty() ? fmt::format("column {}", i + 1) : names_[i]);
      if (!names_[i].empty() || !column.text().empty()) columns.push_back(std::move(column));
    }
    const std::size_t rows = lines_.size();
    input.table = Table(rows, std::move(columns), std::move(lines_));
    input.dialect = reading_.dialect;
    input.warnings = reading_.layout.warnings;
    if (without_limit_ > 0) {
      input.warnings.push_back(fmt::format("took the missing last cell of {} for no limit",
                                           counted(without_limit_, "row")));
    }
  }

 private:
  template <class Action>
  void for_each_row(Action action) const {
    for (Records records(text_.body, text_.line, reading_.dialect); records.next();) {
      const bool is_comment = records.is_marked() && records.cells().size() == 1 && needed_ > 1;
      if (records.line() >= reading_.layout.first_line && !is_comment) action(records);
    }
  }

  /// Also refuses too many rows, before any is stored.
  void reserve() {
    std::size_t rows = count_line_ends(text_.body) + 1;
    if (rows > most_elements(limits_)) {
      rows = 0;
      for_each_row(
          [&](const Records& row) { check_elements(++rows, "rows", row.line(), limits_); });
    }
    rows = std::min(rows, text_.body.size() / std::max<std::size_t>(names_.size(), 1) + 1);
    for (ColumnBuilder& column : columns_) column.reserve(rows, 0);
    lines_.reserve(rows);
  }

  void add(const Records& records) {
    const auto& cells = records.cells();
    if (cells.size() != columns_.size()) check_uneven(records);
    for (std::size_t i = 0; i < columns_.size(); ++i) {
      columns_[i].push_back(i < cells.size() ? cells[i] : "");
    }
    lines_.push_back(static_cast<std::uint32_t>(records.line()));
  }

  /// Lets a row have empty cells too many, or lack those of nameless columns.
  void check_uneven(const Records& records) {
    const std::size_t count = records.cells().size();
    padding_ += columns_.size() - std::min(count, columns_.size());
    check_bytes(padding_ * sizeof(std::uint64_t), "the table, with its gaps filled,", limits_);
    if (count >= needed_ && used_width(records.cells()) <= columns_.size()) return;
    // Spaces cannot show an empty cell, and editors remove tabs from the end of a line.
    if (is_blank(reading_.dialect.delimiter) && count + 1 == needed_ &&
        name_key(names_[count]) == "limit") {
      ++without_limit_;
      return;
    }
    throw LineError(
        records.line(),
        fmt::format("the row has {}, but {} {}; {}", counted(count, "cell"),
                    reading_.dialect.header ? "the header has" : "the other rows have", needed_,
                    count < needed_ ? "complete it or delete it"
                                    : "put cells that hold the delimiter in quotes, or name the "
                                      "dialect with --delimiter and --quote"));
  }

  const TableText& text_;
  const Reading& reading_;
  const Limits& limits_;
  std::vector<std::string> names_;
  std::size_t needed_;
  std::vector<ColumnBuilder> columns_;
  std::vector<std::uint32_t> lines_;
  std::size_t without_limit_ = 0;
  std::uint64_t padding_ = 0;
};

bool ends_in_sum(const Column& column, char mark) {
  double sum = 0;
  for (std::size_t row = 0; row < column.size(); ++row) {
    const auto number = parse_decimal(split_unit(column[row]).number, mark);
    if (!number) continue;
    const double value = static_cast<double>(number->digits) * std::pow(10.0, number->exponent) *
                         (number->negative ? -1 : 1);
    if (row + 1 == column.size()) return value != 0 && std::abs(sum / value - 1) < 1e-6;
    sum += value;
  }
  return false;
}

/// Drops a last row that is called a total, and is one.
void drop_totals(Input& input) {
  const Table& table = input.table;
  if (table.size() < 3) return;
  const std::size_t last = table.size() - 1;
  bool labelled = false;
  for (const Column& column : table.columns()) {
    if (column[last].empty() || is_number(column[last])) continue;
    labelled = is_one_of(column[last], {"total", "totals", "total:", "grand total", "sum"});
    if (!labelled) return;
  }
  if (!labelled || std::ranges::none_of(table.columns(), [](const Column& column) {
        return ends_in_sum(column, '.') || ends_in_sum(column, ',');
      })) {
    return;
  }
  input.warnings.push_back(fmt::format("line {} is skipped as a row of totals", table.line(last)));
  std::vector<std::uint32_t> rows(last);
  std::iota(rows.begin(), rows.end(), 0);
  input.table = table.with_rows(rows);
}

bool is_distance_matrix(const Table& table) {
  const auto& columns = table.columns();
  if (columns.size() < 3 || columns.size() != table.size()) return false;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    for (std::size_t j = 0; j <= i; ++j) {
      if (!same_number(columns[i][j], i == j ? "0" : columns[j][i])) return false;
    }
  }
  return true;
}

/// Without a header the columns' meaning is only a custom, so say when it looks wrong.
void question_default_names(const ReadOptions& options, Input& input) {
  const auto& columns = input.table.columns();
  if (input.dialect->header || !options.columns.empty() || columns.size() < 2) return;
  if (options.default_columns.front() == "source" && is_distance_matrix(input.table)) {
    throw InputError(
        "the table looks like a matrix; list one edge in each row, or name its columns "
        "with --columns if it does so already");
  }
  const std::size_t rows = input.table.size();
  const std::size_t named = std::min(columns.size(), options.default_columns.size());
  const std::string taken = listed(std::span(options.default_columns).first(named));
  constexpr std::size_t beyond_chance = 10;
  if (columns.size() > named ||
      (columns.size() > 3 && rows > beyond_chance && counts_rows(columns[0]))) {
    input.warnings.push_back(fmt::format(
        "there is no header, so the first columns are taken as {}; --columns names them otherwise",
        taken));
  } else if (rows > beyond_chance && parse_count(columns[1][0]) == rows - 1) {
    input.warnings.push_back(
        fmt::format("line {} is read as an element; delete it if it only counts the others",
                    input.table.line(0)));
  }
}

}  // namespace

void read_table(std::string& text, const ReadOptions& options, Input& input) {
  compose_accents(text);
  const TableText table = split_comments(text);
  Reading reading = detect_dialect(table, options);
  if (reading.layout.width == 0) return;
  try {
    TableReader(table, reading, options).read(input);
  } catch (const LineError&) {
    // The first cell in single quotes may come after the rows that were sampled.
    if (!options.quote.empty() || !uses_single_quotes(table, reading.dialect.delimiter)) throw;
    reading.dialect.quote = '\'';
    TableReader(table, reading, options).read(input);
  }
  drop_totals(input);
  question_default_names(options, input);
}

bool looks_like_table(std::string_view text) {
  const Reading reading = detect_dialect(split_comments(text), {});
  return find_ends(reading.layout.names).has_value();
}

}  // namespace matlift::io
