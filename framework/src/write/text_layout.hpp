/// Paragraphs and tables for a terminal, with users' own text made safe to show.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "write/output.hpp"

namespace matlift {

/// The first few of a list, or all of a short one.
template <class Item>
std::span<const Item> first_of(const std::vector<Item>& items, std::size_t most) {
  return std::span(items).first(std::min(items.size(), most));
}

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

}  // namespace matlift
