#include "read/number_column.hpp"

#include <algorithm>
#include <limits>
#include <map>

#include <fmt/format.h>

#include "read/text.hpp"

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

bool counts_rows(const Column& column) {
  if (column.size() == 0) return false;
  const std::size_t first = column[0] == "0" ? 0 : 1;
  for (std::size_t row = 0; row < column.size(); ++row) {
    if (parse_count(column[row]) != first + row) return false;
  }
  return true;
}

}  // namespace matlift::read
