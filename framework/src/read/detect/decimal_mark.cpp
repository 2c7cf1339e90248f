/// Tells whether a point or a comma marks the decimals, for "read/number_column.hpp".

#include "read/number_column.hpp"
#include "read/text.hpp"

namespace matlift::read {
namespace {

/// The first row of a column that reads only with a point, only with a comma, or both ways.
struct MarkEvidence {
  std::optional<std::size_t> point;
  std::optional<std::size_t> comma;
  std::optional<std::size_t> either;
};

MarkEvidence weigh_marks(const Column& column) {
  MarkEvidence evidence;
  const std::string_view text = column.text();
  if (text.find('.') == text.npos && text.find(',') == text.npos) return evidence;
  for (std::size_t row = 0; row < column.size() && !evidence.point && !evidence.comma; ++row) {
    const std::string_view number = split_unit(column[row]).number;
    if (number.find_first_of(".,") == number.npos) continue;
    const bool point = parse_decimal(number, '.').has_value();
    const bool comma = parse_decimal(number, ',').has_value();
    auto& first = point == comma ? evidence.either : point ? evidence.point : evidence.comma;
    if ((point || comma) && !first) first = row;
  }
  return evidence;
}

}  // namespace

char mark_of_table(const Table& table) {
  bool point = false;
  bool comma = false;
  for (const Column& column : table.columns()) {
    if (!is_numeric(column)) continue;
    const MarkEvidence evidence = weigh_marks(column);
    point |= evidence.point.has_value();
    comma |= evidence.comma.has_value();
  }
  return point == comma ? '\0' : point ? '.' : ',';
}

char choose_mark(const Column& column, const NumberRole& role, const Input& input) {
  if (std::ranges::count(input.added_columns, column.name()) > 0) return '.';
  if (input.decimal != 0) return input.decimal;
  const MarkEvidence evidence = weigh_marks(column);
  if (evidence.comma) return ',';
  if (evidence.point || !evidence.either) return '.';
  const std::string_view cell = column[*evidence.either];
  const bool has_point = cell.find('.') != cell.npos;
  if (has_point && !input.dialect) return '.';  // Programs write the graph formats.
  std::vector<Column> own = input.table.columns();
  std::erase_if(own,
                [&](auto& it) { return std::ranges::count(input.added_columns, it.name()) > 0; });
  const char elsewhere = mark_of_table(Table(own));
  if (elsewhere == (has_point ? '.' : ',')) return elsewhere;
  // Points between thousands come with semicolons between cells, or with decimal commas.
  const bool semicolons = input.dialect && input.dialect->delimiter == ';';
  if (has_point && !semicolons && elsewhere == 0) return '.';
  refuse_row(*evidence.either,
             "the {} {} is ambiguous: its {} may mark decimals or thousands; name the decimal mark "
             "with {} or {}",
             role.noun, shown(cell), has_point ? "point" : "comma", option("decimal", "point"),
             option("decimal", "comma"));
}

}  // namespace matlift::read
