/// What all readers do with text. Line ends are "\n" by the time that a reader sees them.
#pragma once

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <new>
#include <numeric>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <fmt/format.h>

#include <matlift/core/errors.hpp>

#include "core/option_names.hpp"
#include "core/table.hpp"
#include "core/text.hpp"

namespace matlift::read {

/// A fault at a line of the text, counted from 1. read_bytes adds the file's name.
class LineError : public InputError {
 public:
  LineError(std::size_t line, const std::string& message) : InputError(message), line_(line) {}
  std::size_t line() const { return line_; }

 private:
  std::size_t line_;
};

/// Each throws an error that blames the whole input, a line of its text, or a row of its table.
template <class... Args>
[[noreturn]] void refuse_input(fmt::format_string<Args...> message, Args&&... args) {
  throw InputError(fmt::format(message, std::forward<Args>(args)...));
}
template <class... Args>
[[noreturn]] void refuse_line(std::size_t line, fmt::format_string<Args...> message,
                              Args&&... args) {
  throw LineError(line, fmt::format(message, std::forward<Args>(args)...));
}
template <class... Args>
[[noreturn]] void refuse_row(std::size_t row, fmt::format_string<Args...> message, Args&&... args) {
  throw InputError(row, fmt::format(message, std::forward<Args>(args)...));
}

/// Runs `work`, and puts the file's name, and the line if there is one, before any error.
template <class Work>
auto naming_file(const std::string& name, Work work) {
  try {
    return work();
  } catch (const LineError& error) {
    throw InputError(fmt::format("{}, line {}: {}", name, error.line(), error.what()));
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", name, error.what()));
  } catch (const std::bad_alloc&) {
    throw InputError(
        fmt::format("{}: the file is too large for this machine's memory; use a part of it", name));
  }
}

using Words = std::vector<std::string_view>;

/// Removes and returns the first run of characters that are not blank; empty if there is none.
inline std::string_view take_word(std::string_view& text) {
  const auto* begin = std::ranges::find_if_not(text, is_blank);
  const auto* end = std::find_if(begin, text.end(), is_blank);
  text = {end, text.end()};
  return {begin, end};
}

inline void split_words(std::string_view text, Words& words) {
  words.clear();
  for (auto word = take_word(text); !word.empty(); word = take_word(text)) words.push_back(word);
}

inline bool starts_ignoring_case(std::string_view text, std::string_view prefix) {
  return equals_ignoring_case(text.substr(0, prefix.size()), prefix);
}

/// Digits only. A number past 64 bits gives the largest that fits, which is past every limit.
inline std::optional<std::uint64_t> parse_count(std::string_view text) {
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
  if (text.empty() || end != text.end()) return std::nullopt;
  return error == std::errc() ? value : std::numeric_limits<std::uint64_t>::max();
}

inline std::size_t count_line_ends(std::string_view text) {
  std::size_t count = 0;
  for (auto at = text.find('\n'); at != text.npos; at = text.find('\n', at + 1)) ++count;
  return count;
}

/// The name at `place`, or past the end of `names` one such as "column 4".
template <class Names>
std::string column_name(const Names& names, std::size_t place) {
  return place < names.size() ? std::string(names[place]) : fmt::format("column {}", place + 1);
}

/// The column whose cells are `cell_at(row)`.
template <class CellAt>
Column make_column(std::string name, std::size_t rows, CellAt cell_at) {
  ColumnBuilder cells;
  cells.reserve(rows, 0);
  for (std::size_t row = 0; row < rows; ++row) cells.push_back(cell_at(row));
  return cells.finish(std::move(name));
}

/// The first row, from `first` and below `end`, that passes the test.
template <class Test>
std::optional<std::size_t> find_row(std::size_t first, std::size_t end, Test test) {
  while (first < end && !test(first)) ++first;
  return first < end ? std::optional(first) : std::nullopt;
}

template <class Test>
bool all_cells(const Column& column, Test test) {
  return !find_row(0, column.size(), [&](std::size_t row) { return !test(column[row]); });
}

/// Those below `end` that pass the test, ascending.
template <class Test>
std::vector<std::uint32_t> rows_where(std::size_t end, Test test) {
  std::vector<std::uint32_t> rows;
  for (std::uint32_t row = 0; row < end; ++row) {
    if (test(row)) rows.push_back(row);
  }
  return rows;
}

inline std::vector<std::uint32_t> all_rows(std::size_t end) {
  std::vector<std::uint32_t> rows(end);
  std::iota(rows.begin(), rows.end(), 0);
  return rows;
}

/// Walks through a text line by line.
class Lines {
 public:
  explicit Lines(std::string_view text, std::size_t first = 1) : rest_(text), number_(first - 1) {}

  /// Moves to the next line, if there is one.
  bool next() {
    if (rest_.empty()) return false;
    const std::size_t length = std::min(rest_.find('\n'), rest_.size());
    line_ = trim(rest_.substr(0, length));
    rest_.remove_prefix(std::min(length + 1, rest_.size()));
    ++number_;
    return true;
  }
  /// Moves to the next line that is not blank and starts with none of `comment_marks`.
  bool next_filled(std::string_view comment_marks = "") {
    while (next()) {
      if (!line_.empty() && comment_marks.find(line_.front()) == std::string_view::npos)
        return true;
    }
    return false;
  }
  /// The same, and splits it. At the end there are no words.
  bool next_words(Words& words, std::string_view comment_marks) {
    split_words(next_filled(comment_marks) ? line_ : "", words);
    return !words.empty();
  }
  /// Takes a word off the current line, or else off the next filled one. Empty at the end.
  std::string_view next_word(std::string_view comment_marks = "") {
    return line_.empty() && !next_filled(comment_marks) ? "" : take_word(line_);
  }
  /// The current line, trimmed.
  std::string_view text() const { return line_; }
  std::size_t number() const { return number_; }
  /// All that follows the current line.
  std::string_view rest() const { return rest_; }

 private:
  std::string_view rest_;
  std::string_view line_;
  std::size_t number_;
};

/// The first line that is not blank and starts with none of `comment_marks`, trimmed; or nothing.
inline std::string_view first_line(std::string_view text, std::string_view comment_marks = "") {
  Lines lines(text);
  return lines.next_filled(comment_marks) ? lines.text() : "";
}

}  // namespace matlift::read
