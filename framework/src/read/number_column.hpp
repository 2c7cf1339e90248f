/// A column of text as exact numbers. Errors blame a row.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "read/decimal.hpp"
#include "read/read.hpp"
#include "read/text.hpp"

namespace matlift::read {

/// What a role asks of its cells.
struct NumberRole {
  std::string_view noun;
  bool may_be_negative;
  bool may_be_missing;
};

inline constexpr NumberRole weight_role{"weight", true, false};
inline constexpr NumberRole cost_role{"cost", false, false};
inline constexpr NumberRole limit_role{"limit", false, true};

/// The decimal mark on which the table's numeric columns agree, or 0.
char mark_of_table(const Table& table);
/// The input's decimal mark, or else the one that the cells call for.
char choose_mark(const Column& column, const NumberRole& role, const Input& input);

/// Reads every cell with the mark that choose_mark gives, and changes each sign if `negated`.
std::vector<Decimal> read_numbers(const Column& column, bool negated, const NumberRole& role,
                                  const Input& input, std::vector<std::string>& notes);

/// The most decimal places in use.
int most_places(const std::vector<Decimal>& numbers);
/// Six places, or as many as give the median six significant digits, whichever is more.
int usual_places(const std::vector<Decimal>& numbers);
/// The largest absolute value.
Rational largest_absolute(const std::vector<Decimal>& numbers);

/// Whether the first cells are numbers, gaps aside.
bool is_numeric(const Column& column);
/// Whether most of them are, if "12km", "5%" and "0:12:30" count too.
bool is_mostly_numeric(const Column& column);
/// Whether the cells are like "7", "8", "9", or like "e1", "e2", "e3". There must be one.
bool counts_up(const Column& column);

}  // namespace matlift::read
