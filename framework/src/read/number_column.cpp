#include "read/number_column.hpp"

namespace matlift::read {
namespace {

constexpr std::size_t sampled_numbers = 1000;  // A column of words shows one long before.

[[noreturn]] void refuse_cell(const Column& column, std::size_t row, const NumberRole& role,
                              char mark, const Input& input) {
  const std::string_view cell = trim(column[row]);
  const std::string place = fmt::format("in column {}", shown(column.name()));
  if (cell.empty()) {
    refuse_row(row, "the {} {} is missing; fill it in, or give every element the same with {}",
               role.noun, place, option(role.noun, "1"));
  }
  if (is_number(cell)) {
    refuse_row(row,
               "the {} {} {} does not fit the decimal mark '{}'; write all numbers one way, or "
               "name the mark with {}",
               role.noun, shown(cell), place, mark, option("decimal"));
  }
  const std::string other_remedy =
      input.dialect && !input.dialect->header
          ? "name the columns with " + option("columns") + ", since there is no header"
          : "choose another column with " + option(role.noun);
  refuse_row(row, "the {} {} {} is not a finite number; correct it, or {}", role.noun, shown(cell),
             place, other_remedy);
}

/// The quick way for the usual cell, which is a few digits and nothing else.
std::optional<std::uint64_t> parse_plain(std::string_view cell) {
  if (cell.empty() || cell.size() > std::numeric_limits<std::int64_t>::digits10)
    return std::nullopt;
  std::uint64_t value = 0;
  for (const char c : cell) {
    if (!is_digit(c)) return std::nullopt;
    value = value * 10 + static_cast<unsigned>(c - '0');
  }
  return value;
}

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

std::vector<Decimal> read_numbers(const Column& column, bool negated, const NumberRole& role,
                                  const Input& input, std::vector<std::string>& notes) {
  const char mark = choose_mark(column, role, input);
  std::vector<Decimal> numbers;
  numbers.reserve(column.size());
  std::optional<std::string_view> first_unit;
  for (std::size_t row = 0; row < column.size(); ++row) {
    if (const auto whole = parse_plain(column[row]); whole && !negated && first_unit == "") {
      numbers.push_back({*whole});
      continue;
    }
    if (column[row].empty() && role.may_be_missing) {
      numbers.push_back({.missing = true});
      continue;
    }
    const auto [text, unit] = split_unit(column[row]);
    auto number = parse_decimal(text, mark);
    if (!number) {
      if (!role.may_be_missing || !is_missing(column[row]))
        refuse_cell(column, row, role, mark, input);
      numbers.push_back({.missing = true});
      continue;
    }
    if (negated && number->digits != 0) number->negative = !number->negative;
    if (number->negative && !role.may_be_negative) {
      refuse_row(row,
                 "the {0} {1} in column {2} is negative{4}; make it 0 or more, or choose another "
                 "{0} with {3}",
                 role.noun, shown(text), shown(column.name()), option(role.noun),
                 negated ? " once its sign is changed" : "");
    }
    if (!first_unit) first_unit = unit;
    if (unit != *first_unit) {
      refuse_row(
          row,
          "the {} {} is not in the unit of the rows above; write plain numbers, all in one unit",
          role.noun, shown(column[row]));
    }
    numbers.push_back(*number);
  }
  if (first_unit && !first_unit->empty()) {
    notes.push_back(fmt::format("{}s in {}", role.noun, shown(*first_unit)));
  }
  return numbers;
}

int most_places(const std::vector<Decimal>& numbers) {
  int places = 0;
  for (const Decimal& number : numbers) places = std::max(places, number.places());
  return places;
}

int usual_places(const std::vector<Decimal>& numbers) {
  constexpr int usual = 6;
  if (most_places(numbers) <= usual) return usual;
  std::vector<int> magnitudes;
  for (const Decimal& number : numbers) {
    if (number.digits != 0) magnitudes.push_back(number.magnitude());
  }
  const auto median = magnitudes.begin() + (std::ssize(magnitudes) - 1) / 2;
  std::ranges::nth_element(magnitudes, median);
  return std::max(usual, usual - 1 - *median);
}

Rational largest_absolute(const std::vector<Decimal>& numbers) {
  // Fractions are slow, so the numbers of one exponent are compared by their digits.
  std::map<std::int16_t, std::uint64_t> most_digits;
  for (const Decimal& number : numbers) {
    std::uint64_t& most = most_digits[number.exponent];
    most = std::max(most, number.digits);
  }
  Rational largest;
  for (const auto& [exponent, digits] : most_digits)
    largest = std::max(largest, Decimal{digits, exponent}.value());
  return largest;
}

bool is_numeric(const Column& column) {
  bool found = false;
  for (std::size_t row = 0; row < std::min(column.size(), sampled_numbers); ++row) {
    if (is_number(column[row])) {
      found = true;
    } else if (!is_missing(column[row])) {
      return false;
    }
  }
  return found;
}

bool is_mostly_numeric(const Column& column) {
  std::ptrdiff_t balance = 0;
  for (std::size_t row = 0; row < std::min(column.size(), sampled_numbers); ++row) {
    std::string_view cell = column[row];
    if (is_missing(cell)) continue;
    while (!cell.empty() && (is_letter(cell.back()) || cell.ends_with('%'))) cell.remove_suffix(1);
    balance += is_number(cell.substr(0, cell.find(':'))) ? 1 : -1;
  }
  return balance > 0;
}

bool counts_up(const Column& column) {
  const std::string_view prefix = column[0].substr(0, column[0].find_first_of("0123456789"));
  const auto first = parse_count(column[0].substr(prefix.size()));
  return first && !find_row(1, column.size(), [&](std::size_t row) {
           std::string_view cell = column[row];
           return !consume(cell, prefix) || parse_count(cell) != *first + row;
         });
}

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
