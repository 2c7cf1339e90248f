#include <algorithm>

#include "problem/description.hpp"
#include "read/column_names.hpp"
#include "read/decimal.hpp"
#include "read/text.hpp"

namespace matlift {
namespace {

/// OSMnx gives an edge along several streets a list in Python's syntax: ['Oak Road', "King's Way"].
std::string without_list_syntax(std::string_view cell) {
  std::string_view rest = cell;
  std::string names;
  for (std::string_view separator = "["; consume(rest, separator); separator = ", ") {
    if (!rest.starts_with('\'') && !rest.starts_with('"')) break;
    const std::size_t end = rest.find(rest.front(), 1);
    if (end == std::string_view::npos) break;
    names.append(names.empty() ? "" : " / ").append(rest.substr(1, end - 1));
    rest.remove_prefix(end + 1);
    if (rest == "]") return names;
  }
  return std::string(cell);
}

/// A column of mere numbers names nothing, and one with a role is shown for that role.
const Column* usual_labels(const Table& table, const UsedColumns& used) {
  for (const std::string_view name : {"label", "name"}) {
    const Column* column = read::find_column(table, name);
    if (column == nullptr || std::ranges::count(used.matroid, column->name()) > 0 ||
        column->name() == used.id.column)
      continue;
    for (std::size_t row = 0; row < column->size(); ++row) {
      if (!read::is_missing((*column)[row]) && !read::is_number((*column)[row])) return column;
    }
  }
  return nullptr;
}

}  // namespace

std::optional<Column> read_labels(const read::Input& input, const std::string& name,
                                  const UsedColumns& used) {
  const Column* column =
      name.empty() ? usual_labels(input.table, used) : read::find_column(input.table, name);
  if (column == nullptr) {
    if (name.empty() || name == "none") return std::nullopt;
    read::refuse_input("{}: there is no column {} for {}: the columns are {}; name one of them",
                       input.name, shown(name), option("label"),
                       listed_names(read::column_names(input.table)));
  }
  return read::make_column(column->name(), column->size(),
                           [&](std::size_t row) { return without_list_syntax((*column)[row]); });
}

}  // namespace matlift
