/// Delimited text, as spreadsheets and scripts save it.

#include "read/column_names.hpp"
#include "read/detect/delimited_text.hpp"
#include "read/detect/misreading.hpp"
#include "read/formats/readers.hpp"
#include "read/formats/records.hpp"

namespace matlift::read {
namespace {

std::vector<std::string> choose_names(const Layout& layout, const Request& options) {
  if (options.columns.size() > layout.width) {
    refuse_input("{} gives {} names, but the table has {}; give fewer, or name the {}",
                 option("columns"), options.columns.size(), counted(layout.width, "column"),
                 option("delimiter"));
  }
  std::vector<std::string> names = !options.columns.empty() ? options.columns
                                   : layout.names.empty()   ? options.default_columns
                                                            : layout.names;
  names.resize(layout.width);
  for (std::string& name : names) name = std::string(trim(name));
  return names;
}

/// The rows of one unusual kind.
struct Sightings {
  std::size_t count = 0;
  std::size_t first_line = 0;
  std::size_t first_width = 0;

  void note(const Records& row) {
    if (count++ == 0) *this = {1, row.line(), row.cells().size()};
  }
};

/// Stores the rows of a table, read in one way.
class TableReader {
 public:
  TableReader(const TableText& text, const Reading& reading, const Request& options)
      : text_(text),
        reading_(reading),
        options_(options),
        names_(choose_names(reading.layout, options)),
        needed_(reading.layout.names.empty() ? names_.size() : used_width(reading.layout.names)),
        columns_(names_.size()) {}

  void read(Input& input) {
    reserve();
    for_each_row([&](const Records& records) { take(records); });
    refuse_shifted_row();
    std::vector<Column> columns;
    for (std::size_t i = 0; i < names_.size(); ++i) {
      Column column =
          columns_[i].finish(names_[i].empty() ? fmt::format("column {}", i + 1) : names_[i]);
      if (!names_[i].empty() || !column.text().empty()) columns.push_back(std::move(column));
    }
    input.dialect = reading_.dialect;
    if (options_.wants_elements()) refuse_marked_row(columns);
    input.notes = reading_.layout.notes;
    const auto mention = [&](const Sightings& rows, const char* what) {
      if (rows.count > 0) input.notes.push_back(lines_from(rows.first_line, rows.count) + what);
    };
    mention(without_limit_, " without a last cell, and so without a limit");
    mention(commented_out_, " skipped as a comment");
    mention(footnotes_, " skipped as a footnote");
    const std::size_t rows = lines_.size();
    input.table = Table(rows, std::move(columns), std::move(lines_));
  }

 private:
  template <class Action>
  void for_each_row(Action action) const {
    for (Records records(text_.body, text_.line, reading_.dialect); records.next();) {
      if (records.line() >= reading_.layout.first_line) action(records);
    }
  }

  /// Also refuses too many rows, before any is stored.
  void reserve() {
    std::size_t rows = count_line_ends(text_.body) + 1;
    if (rows > most_elements(options_.limits)) {
      rows = 0;
      for_each_row(
          [&](const Records& row) { check_elements(++rows, "rows", row.line(), options_.limits); });
    }
    const std::size_t bytes_each = text_.body.size() / names_.size() + 1;
    for (ColumnBuilder& column : columns_)
      column.reserve(std::min(rows, bytes_each), 2 * bytes_each);
    lines_.reserve(std::min(rows, bytes_each));
  }

  void take(const Records& records) {
    const auto& cells = records.cells();
    if (options_.is_saved_plan && cells.size() == columns_.size()) {
      add(records);
    } else if (records.is_comment() && needed_ > 1) {
      if (cells.size() == columns_.size()) commented_out_.note(records);
    } else if (is_footnote(records)) {
      footnotes_.note(records);
    } else {
      if (footnotes_.count > 0) refuse_width(footnotes_.first_line, 1);
      if (records.is_marked()) marked_.note(records);
      if (records.loosely_quoted_cells() > loosely_quoted_cells_) look_for_swallowed_rows(records);
      add(records);
    }
  }

  /// A line of prose, below the data and a gap.
  bool is_footnote(const Records& records) const {
    if (needed_ < 2 || lines_.empty() || records.line() == lines_.back() + 1) return false;
    const std::string_view first = records.cells().front();
    return used_width(records.cells()) == 1 && first.find(' ') != first.npos &&
           !is_digit(first.front());
  }

  /// Two stray quotes, such as inch marks, make one cell of all that lies between them.
  void look_for_swallowed_rows(const Records& records) {
    loosely_quoted_cells_ = records.loosely_quoted_cells();
    const auto cuts = [&](std::string_view text) {
      return static_cast<std::size_t>(std::ranges::count(text, reading_.dialect.delimiter));
    };
    for (std::size_t i = 0; i < records.cells().size() && columns_.size() > 2 && !options_.quote;
         ++i) {
      const std::string_view cell = records.cells()[i];
      // Such a cell has the rest of its first row, and the start of its last.
      if (cell.find('\n') == cell.npos || cuts(cell.substr(cell.rfind('\n'))) != i ||
          cuts(cell.substr(0, cell.find('\n'))) + i + 1 != columns_.size())
        continue;
      refuse_line(records.line(),
                  "a cell in quotes seems to hold further rows; give {} if quotes are plain text, "
                  "or {} if it is one cell",
                  option("quote", "none"),
                  option("quote", reading_.dialect.quote == '"' ? "double" : "single"));
    }
  }

  void add(const Records& records) {
    const auto& cells = records.cells();
    if (cells.size() != columns_.size()) {
      check_uneven(records);
    } else {
      has_even_row_ = true;
      has_empty_end_ |= cells.back().empty();
    }
    for (std::size_t i = 0; i < columns_.size(); ++i) {
      columns_[i].push_back(i < cells.size() ? cells[i] : "");
    }
    lines_.push_back(static_cast<std::uint32_t>(records.line()));
  }

  /// Lets a row have empty cells too many, or lack those of nameless columns.
  void check_uneven(const Records& records) {
    const std::size_t count = records.cells().size();
    const std::size_t used = used_width(records.cells());
    padding_ += columns_.size() - std::min(count, columns_.size());
    check_bytes(padding_ * sizeof(std::uint64_t), "the table, with its gaps filled,",
                options_.limits);
    if (count > used && used == columns_.size()) overlong_.note(records);
    if (count >= needed_ && used <= columns_.size()) return;
    // Spaces cannot show an empty cell, and editors remove tabs from the end of a line.
    if (!is_blank(reading_.dialect.delimiter) || count + 1 != needed_ ||
        name_key(names_[count]) != "limit") {
      refuse_width(records.line(), count);
    }
    without_limit_.note(records);
  }

  /// Where the last cell may be empty, an empty one too many can mean that the others have moved.
  void refuse_shifted_row() const {
    if (overlong_.count == 0 || !has_even_row_ || is_blank(reading_.dialect.delimiter)) return;
    if (has_empty_end_ || name_key(names_.back()) == "limit") {
      refuse_width(overlong_.first_line, overlong_.first_width);
    }
  }

  /// "#a,b,4" may be a row that was commented out, unless such names are the rule or end edges too.
  void refuse_marked_row(const std::vector<Column>& columns) const {
    if (marked_.count == 0 || marked_.count == lines_.size() || options_.names) return;
    const auto is_bare = [](std::string_view cell) { return cell.find_first_of("#%") != 0; };
    if (columns.size() > 1 && !all_cells(columns[1], is_bare)) return;
    refuse_line(marked_.first_line,
                "the row starts with the mark of a comment; put a space after the mark if it is "
                "one, or give {} if the mark is part of a name",
                option("names", "exact"));
  }

  [[noreturn]] void refuse_width(std::size_t line, std::size_t count) const {
    refuse_line(line, "the row has {}, but {} {}; {}", counted(count, "cell"),
                reading_.dialect.header ? "the header has" : "the other rows have", needed_,
                count < needed_
                    ? "complete it or delete it"
                    : "put cells that hold the delimiter in quotes, or name the dialect with " +
                          option("delimiter") + " and " + option("quote"));
  }

  const TableText& text_;
  const Reading& reading_;
  const Request& options_;
  std::vector<std::string> names_;
  std::size_t needed_;
  std::vector<ColumnBuilder> columns_;
  std::vector<std::uint32_t> lines_;
  std::uint64_t padding_ = 0;
  std::size_t loosely_quoted_cells_ = 0;
  bool has_even_row_ = false;
  bool has_empty_end_ = false;
  Sightings without_limit_;
  Sightings commented_out_;
  Sightings marked_;
  Sightings footnotes_;
  Sightings overlong_;
};

/// Whether the whole text has cells in single quotes, and no sign of any other quoting.
bool uses_single_quotes(const TableText& text, char delimiter) try {
  const auto has_double_quotes = [](std::string_view cell) {
    return cell.starts_with('"') && cell.ends_with('"') && std::ranges::count(cell, '"') == 2;
  };
  Records records(text.body, text.line, {delimiter, '\''});
  while (records.next()) {
    if (std::ranges::any_of(records.cells(), has_double_quotes)) return false;
  }
  return records.quoted_cells() > 0 && records.loosely_quoted_cells() == 0;
} catch (const LineError&) {
  return false;
}

}  // namespace

void read_table(std::string& text, const Request& options, Input& input) {
  const TableText table = split_comments(text);
  Reading reading = detect_dialect(table, options);
  if (reading.layout.width == 0) return;
  try {
    TableReader(table, reading, options).read(input);
  } catch (const LineError&) {
    // The first cell in single quotes may come after the rows that were sampled.
    if (options.quote || !uses_single_quotes(table, reading.dialect.delimiter)) throw;
    reading.dialect.quote = '\'';
    TableReader(table, reading, options).read(input);
  }
  if (!options.is_saved_plan) look_for_misreading(options, reading.layout, input);
}

}  // namespace matlift::read
