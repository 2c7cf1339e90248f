/// Looks at a table that could be read, for signs that it means something else. Where a sign is
/// sure, the rows that are no data are dropped, with a note. Where it is not, an InputError names
/// the option that settles it.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "read/detect/delimited_text.hpp"

namespace matlift::read {

/// Whether the options leave it open how the file is laid out. If not, a row is dropped only where
/// it cannot be an element, and no sign that is unsure is looked for.
inline bool may_guess(const ReadOptions& options) {
  return !options.header && options.columns.empty() && options.format.empty();
}

/// "line 7", or "line 7 (and 2 more)".
inline std::string lines_from(std::size_t first, std::size_t count) {
  return fmt::format("line {}{}", first, count > 1 ? fmt::format(" (and {} more)", count - 1) : "");
}

/// For delimited text: both of the next two, and rows that are wrapped in quotes or brackets.
void look_for_misreading(const Request& options, const Layout& layout, Input& input);

/// Repeats of the header, rows of types, and a row of totals.
void drop_rows_about_data(const Request& options, Input& input);

/// Without a header: a matrix, a row of counts, and columns that may not mean what custom says.
void check_headerless(const Request& options, Input& input);

/// What all spellings of a name share.
std::string likeness(std::string_view name);

/// Refuses a missing value as a node, and two spellings of one, unless the `rule` or a declaration
/// of the nodes settles it. If loose names join nodes, gives the input's table with only the ends,
/// and each node spelt one way. An error blames a row.
std::optional<Table> settle_names(const std::array<const Column*, 2>& ends, const Input& input,
                                  std::optional<NodeNames> rule, std::vector<std::string>& notes);

}  // namespace matlift::read
