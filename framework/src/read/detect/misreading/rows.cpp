/// Rows among a table's data that only describe it.
#include <cmath>
#include <set>

#include "read/column_names.hpp"
#include "read/decimal.hpp"
#include "read/detect/misreading.hpp"
#include "read/formats/readers.hpp"

namespace matlift::read {
namespace {

/// As R, pandas, SQL and data portals write them: "<dbl>", "int64", "VARCHAR(20)".
bool is_type_name(std::string_view cell) {
  if (consume(cell, "<") && cell.ends_with('>')) cell.remove_suffix(1);
  cell = cell.substr(0, cell.find_first_of("([0123456789"));
  return is_one_of(trim(cell),
                   {"int",    "integer", "uint",     "long",      "bigint", "float",   "double",
                    "dbl",    "real",    "decimal",  "numeric",   "number", "num",     "str",
                    "string", "text",    "char",     "character", "chr",    "varchar", "object",
                    "factor", "fct",     "category", "bool",      "boolean"});
}

bool is_total_name(std::string_view cell) {
  if (cell.ends_with(':')) cell.remove_suffix(1);
  return is_one_of(cell, {"total", "totals", "grand total", "sum"});
}

class RowSieve {
 public:
  RowSieve(const Request& options, Input& input)
      : table_(input.table),
        format_(input.format),
        notes_(input.notes),
        may_guess_(may_guess(options)) {
    if (!options.wants_edges()) return;
    if (const auto ends = ends_among(column_names(table_), options))
      ends_ = {&table_.columns()[ends->front()], &table_.columns()[ends->back()]};
  }

  /// Joining files leaves the header of each.
  void drop_repeated_headers() {
    const Column& probe = ends_.empty() ? table_.columns().back() : *ends_.front();
    const auto is_name = [&](std::string_view cell) {
      consume(cell, "\uFEFF");
      return equals_ignoring_case(cell, probe.name()) ||
             (!ends_.empty() && equals_ignoring_case(cell, ends_.back()->name()));
    };
    const auto repeats = rows_where(
        table_.size(), [&](auto row) { return is_name(probe[row]) && holds_names(row); });
    if (repeats.empty()) return;
    dropped_.insert(repeats.begin(), repeats.end());
    // A header such as "u,v" may well be an edge too.
    if (!has_word_among_numbers(repeats.front()) && names_known_node(repeats.front())) {
      dropped_.clear();
      return;
    }
    for (const std::size_t row : repeats) refuse_other_order(row);
    notes_.push_back(lines_from(table_.line(repeats.front()), repeats.size()) +
                     " skipped as a repeat of the header");
  }

  /// Joining files that call their ends otherwise leaves a row such as "from,to".
  void refuse_other_header() const {
    for (std::size_t row = 0; row < table_.size() && !ends_.empty(); ++row) {
      const std::string_view source = (*ends_[0])[row];
      const std::string_view target = (*ends_[1])[row];
      if (!are_clearly_end_names(source, target) || dropped_.contains(row)) continue;
      if (names_known_node(row)) return;
      refuse_line(
          table_.line(row),
          "{} and {} seem to be a second header; delete the row, or give {} if it is an edge",
          shown(source), shown(target), option("header"));
    }
  }

  /// Rows of types or units stand right below the header, and below each repeat of it.
  void drop_types() {
    constexpr std::size_t most_rows = 3;  // Types, units and descriptions.
    std::size_t count = 0;
    for (; count < most_rows && count + 1 < table_.size(); ++count) {
      if (dropped_.contains(count) || !is_row_of_types(count)) break;
      dropped_.insert(count);
      notes_.push_back(
          fmt::format("line {} skipped as a row of types or units", table_.line(count)));
    }
    for (const std::size_t header : std::set(dropped_)) {
      for (std::size_t row = 0; row < count && header >= count; ++row) {
        const std::size_t below = header + 1 + row;
        if (below < table_.size() && is_like(below, row)) dropped_.insert(below);
      }
    }
  }

  /// A last row that is called a total, and is one.
  void drop_totals() {
    if (table_.size() < 3) return;  // A sum has two terms or more.
    const std::size_t last = table_.size() - 1;
    bool is_labelled = false;
    std::vector<const Column*> figures;
    for (const Column& column : table_.columns()) {
      if (is_number(column[last])) {
        figures.push_back(&column);
      } else if (is_total_name(column[last])) {
        is_labelled = true;
      } else if (!is_missing(column[last])) {
        return;
      }
    }
    const bool lacks_end =
        std::ranges::any_of(ends_, [&](const Column* end) { return (*end)[last].empty(); });
    if (!is_labelled || !(may_guess_ || lacks_end)) return;
    const auto is_sum = [](const Column* column) {
      return ends_in_sum(*column, '.') || ends_in_sum(*column, ',');
    };
    const auto sums = std::ranges::count_if(figures, is_sum);
    if (sums == 0) return;
    if (lacks_end || sums == std::ssize(figures)) {
      dropped_.insert(last);
      notes_.push_back(fmt::format("line {} skipped as a row of totals", table_.line(last)));
    } else if (const Column* weights = find_weights(table_);
               weights != nullptr && !is_sum(weights)) {
      notes_.push_back(fmt::format("line {} kept, as its weight is no total", table_.line(last)));
    } else {
      refuse_line(table_.line(last),
                  "some of the row's numbers are the sums of their columns; delete it if it is a "
                  "row of totals, or give {} if it is data",
                  option("format", format_));
    }
  }

  Table rest() const {
    if (dropped_.empty()) return table_;
    return table_.with_rows(
        rows_where(table_.size(), [&](auto row) { return !dropped_.contains(row); }));
  }

 private:
  /// Whether each cell of the row is the name of a column. An index has no name.
  bool holds_names(std::size_t row) const {
    std::set<std::string> names{""};
    for (const Column& column : table_.columns()) names.insert(name_key(column.name()));
    return std::ranges::all_of(table_.columns(), [&](const Column& column) {
      const std::string key = name_key(column[row]);
      return key.empty() || names.erase(key) > 0;
    });
  }

  /// The ends may change places, since edges have no direction.
  void refuse_other_order(std::size_t row) const {
    for (const Column& column : table_.columns()) {
      const std::string key = name_key(column[row]);
      if (key.empty() || key == name_key(column.name()) || is_end(column)) continue;
      refuse_line(table_.line(row),
                  "the header is repeated with its columns in another order; put those of the rows "
                  "below it in the first order, and delete it");
    }
  }

  bool is_end(const Column& column) const { return std::ranges::count(ends_, &column) > 0; }

  /// Whether the rows below have only numbers in the column, judging by the first of them.
  bool has_numbers_below(const Column& column, std::size_t row) const {
    constexpr std::size_t sampled_rows = 100;
    std::size_t numbers = 0;
    for (std::size_t at = row + 1; at < std::min(table_.size(), row + sampled_rows); ++at) {
      if (dropped_.contains(at) || is_missing(column[at])) continue;
      if (is_number(column[at])) {
        ++numbers;
      } else if (numbers > 0) {
        return false;
      }
    }
    return numbers > 0;
  }

  /// Whether the row has a word where the others have a number that names no node.
  bool has_word_among_numbers(std::size_t row) const {
    return std::ranges::any_of(table_.columns(), [&](const Column& column) {
      return !is_end(column) && !is_missing(column[row]) && !is_number(column[row]) &&
             has_numbers_below(column, row);
    });
  }

  /// Whether one of the row's ends is an end in another row that is kept.
  bool names_known_node(std::size_t row) const {
    return std::ranges::any_of(ends_, [&](const Column* end) {
      return find_row(0, table_.size(),
                      [&](std::size_t at) {
                        return ((*end)[at] == (*ends_[0])[row] || (*end)[at] == (*ends_[1])[row]) &&
                               !dropped_.contains(at) && !is_like(at, row);
                      })
          .has_value();
    });
  }

  bool is_like(std::size_t left, std::size_t right) const {
    return std::ranges::all_of(table_.columns(),
                               [&](const Column& column) { return column[left] == column[right]; });
  }

  bool is_row_of_types(std::size_t row) const {
    const auto& columns = table_.columns();
    if (std::ranges::any_of(columns, [&](auto& column) { return is_number(column[row]); }))
      return false;
    if (ends_.size() < 2) {
      const auto is_type = [&](const Column& column) { return is_type_name(column[row]); };
      return std::ranges::all_of(columns, is_type) && has_word_among_numbers(row);
    }
    const auto at_ends = [&](const auto& test) { return test(*ends_[0]) && test(*ends_[1]); };
    const bool names_types = at_ends([&](const Column& end) { return is_type_name(end[row]); });
    const bool is_above_numbers = at_ends([&](auto& end) { return has_numbers_below(end, row); });
    if ((!names_types && !is_above_numbers) || names_known_node(row)) return false;
    if (names_types || has_word_among_numbers(row)) return true;
    refuse_line(table_.line(row),
                "the row joins {} to {}, but the nodes below it are numbers; delete it if it is a "
                "second header, or give {} if it is an edge",
                shown((*ends_[0])[row]), shown((*ends_[1])[row]), option("header"));
  }

  static bool ends_in_sum(const Column& column, char mark) {
    constexpr double tolerance = 1e-6;  // Spreadsheets round the sums that they save.
    double sum = 0;
    for (std::size_t row = 0; row < column.size(); ++row) {
      const auto number = parse_decimal(split_unit(column[row]).number, mark);
      if (!number) continue;
      const double value = static_cast<double>(number->digits) * std::pow(10.0, number->exponent) *
                           (number->negative ? -1 : 1);
      if (row + 1 == column.size()) return value != 0 && std::abs(sum / value - 1) < tolerance;
      sum += value;
    }
    return false;
  }

  const Table& table_;
  std::string_view format_;
  std::vector<std::string>& notes_;
  bool may_guess_;
  /// Empty unless the rows are edges.
  std::vector<const Column*> ends_;
  std::set<std::size_t> dropped_;
};

}  // namespace

void drop_rows_about_data(const Request& options, Input& input) {
  if (input.table.columns().empty()) return;
  RowSieve sieve(options, input);
  if (may_guess(options) && input.dialect->header) {
    sieve.drop_repeated_headers();
    sieve.drop_types();
    sieve.refuse_other_header();
  }
  sieve.drop_totals();
  input.table = sieve.rest();
}

}  // namespace matlift::read
