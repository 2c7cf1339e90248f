/// The guesses about delimited text: its comments, layout and dialect.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "read/read.hpp"
#include "read/text.hpp"

namespace matlift::read {

/// A table's text without the comments and the "sep=" line above it.
struct TableText {
  std::string_view body;
  std::size_t line = 1;
  std::vector<std::string_view> comments;
  /// What a "sep=" line names.
  std::optional<char> delimiter;

  /// Those to try. In a tie the earlier wins: commas and spaces are common inside cells.
  std::string delimiters(const Request& options) const {
    const auto given = options.delimiter ? options.delimiter : delimiter;
    return given ? std::string(1, *given) : "\t;|, ";
  }
};

/// A line that starts with # or % is a comment, unless it has a node with such a name, as hashtags
/// are.
TableText split_comments(std::string_view text);

struct SampleRow {
  std::size_t line = 0;
  std::vector<std::string> cells;
};

/// Where a table's data starts, and what its columns are called.
struct Layout {
  /// The header's cells; empty if there is none.
  std::vector<std::string> names;
  /// The number of cells in a row.
  std::size_t width = 0;
  /// Rows that start before this line are no data.
  std::size_t first_line = 0;
  /// The whole numbers in short rows right above data without a header, which may count it.
  std::vector<std::uint64_t> counts;
  std::size_t counts_line = 0;
  std::vector<std::string> notes;
};

/// Tells titles, the header and a row of units from the data. `rows` is not empty.
Layout find_layout(std::span<const SampleRow> rows, char delimiter, const Request& options);

/// The number of cells, not counting empty ones at the end.
template <class Cells>
std::size_t used_width(const Cells& cells) {
  std::size_t width = cells.size();
  while (width > 0 && cells[width - 1].empty()) --width;
  return width;
}

/// One way to read a table.
struct Reading {
  Dialect dialect;
  Layout layout;
};

/// Cuts the first rows in each way that the options allow, and keeps the one that makes most sense.
Reading detect_dialect(const TableText& text, const Request& options);

/// A shape tells data from a header, and the right delimiter, as well as a number does.
bool is_number_or_shape(std::string_view cell);

}  // namespace matlift::read
