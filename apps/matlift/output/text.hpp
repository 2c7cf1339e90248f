/// Text for people, and users' own text made safe to show.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "output/output.hpp"

namespace matlift::app {

/// With U+FFFD in place of each byte that is not part of a UTF-8 character.
std::string valid_utf8(std::string_view text);
/// Valid UTF-8 on one line, with control characters spelt out, so that a terminal obeys none.
std::string printable(std::string_view text);

/// "1 edge", "1,200 edges".
std::string counted(std::size_t count, std::string_view noun);
/// "a, b and c"; where `total` is more than there are items, "a, b, c and 7 more".
std::string listed(std::span<const std::string> items, std::size_t total = 0,
                   std::string_view conjunction = "and");
/// Writes a paragraph, broken at spaces into lines that fit a terminal.
void write_paragraph(Output& out, std::string_view text);

/// Indented columns under a row of titles. Cells are made printable.
class TextTable {
 public:
  enum class Align { left, right };
  struct Column {
    std::string title;
    Align align = Align::right;
  };

  explicit TextTable(std::vector<Column> columns);
  /// One cell for each column.
  void add_row(std::vector<std::string> cells);
  void write(Output& out) const;

 private:
  std::vector<Column> columns_;
  std::vector<std::size_t> widths_;
  std::vector<std::vector<std::string>> rows_;
};

}  // namespace matlift::app
