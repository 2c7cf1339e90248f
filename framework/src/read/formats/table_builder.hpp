#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/name_index.hpp"
#include "core/table.hpp"
#include "read/read.hpp"

namespace matlift::read {

/// Makes a Table from the attributes of edges or nodes, which any row may have or lack. Gaps take
/// no memory until the end, so a table that would be too large is refused before it exists.
class TableBuilder {
 public:
  /// What a second value for one cell does. Joining makes a list such as "1 0 -2" or "s1|s4", which
  /// no one can mistake for a number.
  enum class Repeat { replace, join };

  /// `nouns` names the rows in messages. `first_columns` get the numbers 0, 1 and so on.
  TableBuilder(std::string_view nouns, const ReadLimits& limits,
               std::initializer_list<std::string_view> first_columns = {},
               Repeat repeat = Repeat::join);

  std::size_t size() const { return lines_.size(); }
  /// Starts a row that begins on `line` of the file, with `cells` in the first columns, and
  /// returns its number.
  std::size_t add_row(std::size_t line, std::initializer_list<std::string_view> cells = {});
  /// The number of a column, which is added if it is new.
  std::size_t column(std::string_view name);
  void set(std::size_t row, std::size_t column, std::string_view text);
  /// Sets a cell of the last row.
  void set(std::string_view name, std::string_view text) { set(size() - 1, column(name), text); }
  /// Whether the last row has a value in a column of this name.
  bool is_set(std::string_view name) const;
  /// What fills the column's gaps.
  void set_default(std::size_t column, std::string_view text);
  /// A weight is 1 unless given. If none is given, another column may be the weight.
  void weigh_the_rest() {
    if (const auto weights = names_.find("weight")) set_default(*weights, "1");
  }

  Table finish();

 private:
  struct Cells {
    ColumnBuilder values;
    /// The row of each value; empty for as long as value i is in row i.
    std::vector<std::uint32_t> rows;
    std::string fallback;
  };

  Column spread(const Column& values, const Cells& cells) const;
  void count_bytes(std::uint64_t bytes);

  std::string_view nouns_;
  Repeat repeat_;
  ReadLimits limits_;
  NameIndex names_;
  std::vector<Cells> columns_;
  std::vector<std::uint32_t> lines_;
  std::uint64_t bytes_ = 0;
};

/// Table::with_rows for rows that may come many times. Refuses a table that would be too large.
Table repeat_rows(const Table& table, std::span<const std::uint32_t> rows,
                  const ReadLimits& limits);

/// The column for an attribute: its own name, unless an edge's ends or a node's id have that name.
std::string_view attribute_column(std::string_view name, bool of_edge = true);

}  // namespace matlift::read
