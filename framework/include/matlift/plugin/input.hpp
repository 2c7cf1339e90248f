/// What a plugin's factory is given. The text lasts only until the factory returns.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <matlift/core/numbers.hpp>

namespace matlift::plugin {

inline constexpr std::int64_t lowest_whole = std::numeric_limits<std::int64_t>::min();
inline constexpr std::int64_t highest_whole = std::numeric_limits<std::int64_t>::max();

/// A view of one declared column. All its cells lie in `text`, and each ends at its entry of
/// `ends`.
class Column {
 public:
  Column(std::string name, std::string_view text, std::span<const std::uint64_t> ends)
      : name_(std::move(name)), text_(text), ends_(ends) {}

  const std::string& name() const { return name_; }
  std::size_t size() const { return ends_.size(); }
  std::string_view text() const { return text_; }
  std::span<const std::uint64_t> ends() const { return ends_; }

  std::string_view operator[](std::size_t row) const {
    const std::uint64_t begin = row == 0 ? 0 : ends_[row - 1];
    return {text_.data() + begin, ends_[row] - begin};
  }

  /// The cell as a whole number from `low` to `high`, such as "12", "12.0" or "1e3". Otherwise
  /// throws InputError with the row.
  std::int64_t whole(std::size_t row, std::int64_t low = lowest_whole,
                     std::int64_t high = highest_whole) const;

  /// Throws InputError with the row: "column 'NAME' has 'CELL'; expected EXPECTED".
  [[noreturn]] void reject(std::size_t row, std::string_view expected) const;

 private:
  std::string name_;
  std::string_view text_;
  std::span<const std::uint64_t> ends_;
};

/// The columns that the plugin declared. Row i is element i.
class Rows {
 public:
  Rows(std::size_t size, std::vector<Column> columns) : size_(size), columns_(std::move(columns)) {}

  std::size_t size() const { return size_; }
  /// Throws std::logic_error if the plugin did not declare `name`.
  Column column(std::string_view name) const;

 private:
  std::size_t size_;
  std::vector<Column> columns_;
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
