/// A square matrix in delimited text, with the nodes' names above it, beside it, or both.

#include "core/name_index.hpp"
#include "read/decimal.hpp"
#include "read/detect/delimited_text.hpp"
#include "read/encoding.hpp"
#include "read/formats/readers.hpp"
#include "read/formats/records.hpp"
#include "read/formats/table_builder.hpp"

namespace matlift::read {
namespace {

using Cells = std::span<const std::string_view>;

/// Where the names stand.
struct Shape {
  bool above;
  bool beside;
};

/// In order of the evidence that they give.
constexpr std::array<Shape, 4> shapes{{{true, true}, {true, false}, {false, true}, {false, false}}};

bool is_no_edge(std::string_view cell) {
  if (cell == "0" || is_missing(cell)) return true;
  if (cell.find_first_of("123456789") != cell.npos) return false;
  return parse_decimal(cell, '.') || parse_decimal(cell, ',');
}

/// Walks through the rows of a text that is taken to be a matrix of one shape.
class MatrixRows {
 public:
  MatrixRows(const TableText& text, const Dialect& dialect, Shape shape)
      : records_(text.body, text.line, dialect), shape_(shape) {
    // With the wrong delimiter every row looks like a title, and a long table must not be walked.
    constexpr std::size_t most_titles = 20;
    for (std::size_t titles = 0; advance() && is_title(); ++titles) {
      if ((at_end_ = titles == most_titles)) return;
    }
    if (at_end_ || !shape.above) return;
    const Cells first = Cells(records_.cells()).first(used_width(records_.cells()));
    top.assign(first.begin(), first.end());
    advance();
  }

  bool at_end() const { return at_end_; }
  bool advance() {
    do {
      at_end_ = !records_.next();
    } while (!at_end_ && records_.is_comment());
    return !at_end_;
  }
  std::size_t line() const { return records_.line(); }
  std::string_view name() const { return records_.cells().front(); }
  Cells cells() const { return Cells(records_.cells()).subspan(shape_.beside ? 1 : 0); }

  /// The row of names, with its corner if it has one.
  std::vector<std::string> top;

 private:
  /// A lone number is the first row of a triangle.
  bool is_title() const { return used_width(records_.cells()) == 1 && !is_number(name()); }

  Records records_;
  Shape shape_;
  bool at_end_ = false;
};

/// A way to read the text in which it is square, and its names agree.
struct Square {
  Dialect dialect;
  Shape shape;
  std::vector<std::string> columns = {};
  /// For each row, the column that stands for the same node.
  std::vector<std::size_t> diagonal = {};
  std::string corner = {};
  bool has_only_numbers = true;
  bool has_empty_diagonal = true;
};

/// Settles which column goes with each row. False if the names differ, or repeat.
bool match_names(std::vector<std::string> beside, Square& square) {
  std::vector<std::string>& names = square.columns;
  // R leaves the corner out.
  if (square.shape.above && square.shape.beside && names.size() == beside.size() + 1) {
    square.corner = names.front();
    names.erase(names.begin());
  }
  if (!square.shape.above) names = beside;
  if (names.size() != beside.size()) return false;
  if (!square.shape.beside) beside = names;
  std::ranges::for_each(names, compose_accents);
  std::ranges::for_each(beside, compose_accents);
  NameIndex index;
  for (const std::string& name : names) index.insert(name);
  if (index.size() != names.size() || index.find("")) return false;
  std::vector<bool> is_taken(names.size());
  for (const std::string& name : beside) {
    const auto column = index.find(name);
    if (!column || is_taken[*column]) return false;
    is_taken[*column] = true;
    square.diagonal.push_back(*column);
  }
  return true;
}

std::optional<Square> find_square(const TableText& text, const Dialect& dialect, Shape shape) {
  MatrixRows rows(text, dialect, shape);
  if (rows.at_end()) return std::nullopt;
  Square square{dialect, shape, rows.top};
  // A long table is given up after as many rows as it has columns.
  const std::size_t most_rows = shape.above ? rows.top.size() : rows.cells().size();
  std::vector<std::string> beside;
  std::size_t width = 0;
  for (; !rows.at_end(); rows.advance()) {
    if (beside.size() == most_rows) return std::nullopt;
    beside.push_back(shape.beside ? std::string(rows.name()) : std::to_string(beside.size() + 1));
    width = std::max(width, used_width(rows.cells()));
  }
  if (beside.size() < 2 || width > beside.size()) return std::nullopt;
  if (!match_names(std::move(beside), square)) return std::nullopt;
  MatrixRows again(text, dialect, shape);
  for (const std::size_t own : square.diagonal) {
    const Cells cells = again.cells();
    square.has_empty_diagonal &= own >= cells.size() || is_no_edge(cells[own]);
    square.has_only_numbers &=
        std::ranges::all_of(cells, [](auto cell) { return is_number(cell) || is_missing(cell); });
    again.advance();
  }
  return square;
}

/// Whether a square is more than a list of edges that happens to be as long as it is wide.
bool is_evident(const Square& square, const Request& options) {
  constexpr std::size_t fewest_nodes = 3;  // Two columns are an edge list.
  const bool has_words = !std::ranges::all_of(square.columns, is_number);
  const bool is_like_distances =
      square.has_only_numbers && square.has_empty_diagonal && square.columns.size() >= fewest_nodes;
  if (square.shape.above && square.shape.beside) {
    if (has_words) return square.corner.empty() || square.has_only_numbers;
    // Pandas numbers the rows and the columns of a list of edges in just this way.
    const bool is_wide = square.columns.size() > options.default_columns.size();
    return square.dialect.delimiter != ' ' && !is_number(square.corner) &&
           (is_like_distances || (is_wide && square.corner.empty() && square.has_only_numbers));
  }
  return is_like_distances && std::ranges::none_of(square.columns, is_number) &&
         !ends_among(square.columns, options);
}

/// A symmetric matrix without names starts with equal row and column, so a number in the corner
/// makes them no names.
bool is_possible(const Square& square, const Request& options) {
  if (!square.shape.above && !square.shape.beside) return square.has_only_numbers;
  return options.header || !is_number(square.corner);
}

/// The first reading that is evident, or else the first that is possible, if that will do.
std::optional<Square> choose_square(const TableText& text, const Request& options,
                                    bool needs_evidence) {
  std::optional<Square> possible;
  for (const Shape shape : shapes) {
    if (options.header.value_or(shape.above) != shape.above) continue;
    for (const char delimiter : text.delimiters(options)) {
      try {
        auto square = find_square(text, {delimiter, options.quote.value_or('"'), true}, shape);
        if (square && is_evident(*square, options)) return square;
        if (square && !possible && !needs_evidence && is_possible(*square, options))
          possible = std::move(square);
      } catch (const LineError&) {
        // A quote that is open with one delimiter may be closed with another.
      }
    }
  }
  return possible;
}

}  // namespace

void read_matrix(std::string& text, const Request& options, Input& input) {
  const TableText table = split_comments(text);
  const auto square = choose_square(table, options, false);
  if (!square) {
    refuse_input(
        "the table is not a square matrix of numbers; give it one row and one column for each "
        "node, and the same names above it as beside it");
  }
  TableBuilder edges("edges", options.limits, {"source", "target", "weight"});
  const std::vector<std::string>& names = square->columns;
  bool has_upper = false;
  bool has_lower = false;
  MatrixRows rows(table, square->dialect, square->shape);
  for (const std::size_t own : square->diagonal) {
    const Cells cells = rows.cells();
    for (std::size_t column = 0; column < cells.size(); ++column) {
      if (column == own || is_no_edge(cells[column])) continue;
      edges.add_row(rows.line(), {names[own], names[column], cells[column]});
      (column > own ? has_upper : has_lower) = true;
    }
    rows.advance();
  }
  input.directed = has_upper && has_lower;  // A triangle has each edge once.
  input.dialect = square->dialect;
  attach_nodes(edges.finish(), Table({Column("id", names)}), input);
}

bool looks_like_matrix(std::string_view text, const Request& options) {
  return choose_square(split_comments(text), options, true).has_value();
}

}  // namespace matlift::read
