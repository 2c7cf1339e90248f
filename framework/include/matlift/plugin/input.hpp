/// What a plugin's factory is given. The text lasts only until the factory returns.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <string>
#include <string_view>
#include <utility>

#include <matlift/core/numbers.hpp>
#include <matlift/core/table.hpp>

namespace matlift::plugin {

inline constexpr std::int64_t lowest_whole = std::numeric_limits<std::int64_t>::min();
inline constexpr std::int64_t highest_whole = std::numeric_limits<std::int64_t>::max();

/// One declared column: column[row] is a cell's text.
class Column : public matlift::Column {
 public:
  explicit Column(matlift::Column cells) : matlift::Column(std::move(cells)) {}

  /// The cell as a whole number from `low` to `high`, such as "12", "12.0" or "1e3". Otherwise
  /// throws InputError with the row.
  std::int64_t whole(std::size_t row, std::int64_t low = lowest_whole,
                     std::int64_t high = highest_whole) const;

  /// Throws InputError with the row: "column 'NAME' has 'CELL'; expected EXPECTED".
  [[noreturn]] void reject(std::size_t row, std::string_view expected) const;
};

/// The columns that the plugin declared. Row i is element i.
class Rows {
 public:
  explicit Rows(Table table) : table_(std::move(table)) {}

  std::size_t size() const { return table_.size(); }
  /// Throws std::logic_error if the plugin did not declare `name`.
  Column column(std::string_view name) const;
  const Table& table() const { return table_; }

 private:
  Table table_;
};

/// A value for every declared parameter: the user's, or else the default. Asking for any other
/// name throws std::logic_error, and a value of the wrong form throws InputError.
class Parameters {
 public:
  using Values = std::map<std::string, std::string, std::less<>>;

  explicit Parameters(Values values) : values_(std::move(values)) {}

  const std::string& text(std::string_view name) const;
  std::int64_t whole(std::string_view name, std::int64_t low = lowest_whole,
                     std::int64_t high = highest_whole) const;
  /// A decimal or a fraction, read exactly.
  Rational number(std::string_view name) const;
  /// yes or no; also true, false, on, off, 1 and 0.
  bool flag(std::string_view name) const;

  /// Throws InputError: "parameter 'NAME' is 'VALUE'; expected EXPECTED".
  [[noreturn]] void reject(std::string_view name, std::string_view expected) const;

 private:
  Values values_;
};

}  // namespace matlift::plugin
