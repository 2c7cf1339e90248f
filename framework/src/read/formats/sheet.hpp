/// A worksheet becomes CSV, so that one set of rules reads every table.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <pugixml.hpp>

#include "read/read.hpp"

namespace matlift::read {

/// What the cells need from the rest of the workbook.
struct SheetContext {
  Column strings{"", std::span<const std::string>()};
  std::vector<bool> is_date_style;
  /// A program wrote the workbook, and left its formulas for a spreadsheet to calculate.
  bool awaits_calculation = false;
  /// The size of the sheets that have been read, which count towards one limit.
  std::uint64_t bytes = 0;
};

/// What stands in a cell whose value is not known. Excel makes a date of what looks like one, such
/// as 1.5 where decimals have a comma.
inline constexpr std::string_view unsaved_formula = "a formula with no saved value";
inline constexpr std::string_view stray_date = "a date among numbers";

struct SheetText {
  /// With commas and double quotes. Line N is row N, and empty columns are left out.
  std::string csv;
  std::size_t hidden_rows = 0;
  /// Edges cannot be in one column, so its cells are the lines of a text that the spreadsheet did
  /// not split. `csv` is then that text, in its own dialect.
  bool is_unsplit = false;
  std::string name = {};
};

/// The text of a shared or inline string, without its phonetic hints.
std::string rich_text(pugi::xml_node item);

/// Throws InputError.
SheetText sheet_text(pugi::xml_node worksheet, SheetContext& context, const Request& options);

}  // namespace matlift::read
