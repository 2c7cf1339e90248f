#include "problem/geography/node_file.hpp"

#include <algorithm>
#include <limits>

#include <fmt/format.h>

#include "core/name_index.hpp"
#include "core/text.hpp"
#include "problem/geography/points.hpp"
#include "problem/network.hpp"
#include "read/column_names.hpp"

namespace matlift {
namespace {

constexpr std::uint32_t no_row = std::numeric_limits<std::uint32_t>::max();

/// The column that names the most nodes. Numbered nodes may be matched by a mere count of the rows
/// as well, so a usual name decides between equals.
const Column& id_column(const Table& table, const NameIndex& nodes) {
  const Column* best = nullptr;
  std::pair<std::size_t, bool> best_score{0, true};
  for (const Column& column : table.columns()) {
    std::vector<bool> is_named(nodes.size());
    for (std::size_t row = 0; row < column.size(); ++row) {
      if (const auto node = nodes.find(column[row])) is_named[*node] = true;
    }
    const std::string key = read::name_key(column.name());
    const std::pair<std::size_t, bool> score{
        std::ranges::count(is_named, true),
        key.ends_with("id") || is_one_of(key, {"node", "name", "bus", "vertex"})};
    if (score <= best_score) continue;
    best = &column;
    best_score = score;
  }
  if (best != nullptr) return *best;
  throw InputError(
      fmt::format("none of the columns {} names a node of the network; add one that spells the "
                  "nodes as the edges' ends do",
                  listed_names(read::column_names(table))));
}

/// "label", "name", or else a name such as "stop_name".
const Column* label_column(const Table& table) {
  for (const std::string_view name : {"label", "name"}) {
    if (const Column* column = read::find_column(table, name)) return column;
  }
  const auto found = std::ranges::find_if(table.columns(), [](const Column& it) {
    return read::name_key(it.name()).ends_with("name");
  });
  return found != table.columns().end() ? &*found : nullptr;
}

Table without(const Table& table, const std::vector<const Column*>& dropped) {
  std::vector<Column> kept;
  for (const Column& column : table.columns()) {
    if (std::ranges::count(dropped, &column) == 0) kept.push_back(column);
  }
  return table.with_columns(std::move(kept));
}

class Join {
 public:
  Join(const Table& edges, const read::Input& file, bool has_loads,
       std::vector<std::string>& warnings)
      : edges_(edges),
        file_(file),
        has_loads_(has_loads),
        warnings_(warnings),
        nodes_(number_edges(edges).nodes) {}

  Table finish() {
    const Column& ids = id_column(file_.table, nodes_);
    match_rows(ids);
    const Table given = without(file_.table, {&ids});
    const Column* labels = label_column(given);
    const std::vector<PointColumns> points = point_columns(given);
    if (points.empty() && labels == nullptr && !has_loads_) {
      throw InputError(
          fmt::format("there are neither coordinates nor names among the columns {}; call them "
                      "longitude and latitude, x and y, or name",
                      listed_names(read::column_names(file_.table))));
    }
    if (!points.empty()) {
      if (const auto fault = read_points(points.front()).bad.first) throw InputError(*fault);
    }

    add("id", [&](std::uint32_t node) { return nodes_.name(node); });
    if (labels != nullptr) add_merged("label", labels, node_labels(edges_));
    const Table own = own_attributes(!points.empty());
    for (const Column& column : given.columns()) {
      if (&column != labels) add_merged(column.name(), &column, own.find(column.name()));
    }
    for (const Column& column : own.columns()) add_merged(column.name(), nullptr, &column);
    return Table(columns_);
  }

 private:
  void match_rows(const Column& ids) {
    rows_.assign(nodes_.size(), no_row);
    std::vector<std::uint32_t> unknown;
    std::vector<std::uint32_t> repeated;
    for (std::uint32_t row = 0; row < ids.size(); ++row) {
      if (const auto node = nodes_.find(ids[row]); !node) {
        unknown.push_back(row);
      } else if (rows_[*node] != no_row) {
        repeated.push_back(row);
      } else {
        rows_[*node] = row;
      }
    }
    if (has_loads_ && !repeated.empty()) {
      throw InputError(
          repeated.front(),
          fmt::format("the node {} has an earlier row, so its load is in doubt; keep one row",
                      shown(ids[repeated.front()])));
    }
    warn_of_rows(ids, unknown, "is not in the network");
    warn_of_rows(ids, repeated, "has an earlier row");
    const auto first = std::ranges::find(rows_, no_row);
    if (first == rows_.end()) return;
    warnings_.push_back(
        fmt::format("{} has no row for {} of the network, such as {}", file_.name,
                    counted(static_cast<std::size_t>(std::ranges::count(rows_, no_row)), "node"),
                    shown(nodes_.name(static_cast<std::size_t>(first - rows_.begin())))));
  }

  void warn_of_rows(const Column& ids, const std::vector<std::uint32_t>& rows,
                    std::string_view fault) {
    if (rows.empty()) return;
    const InputError first(
        rows.front(),
        fmt::format(
            "the node {} {}, so the row is not used{}", shown(ids[rows.front()]), fault,
            rows.size() == 1 ? "" : fmt::format(" ({} in all)", counted(rows.size(), "such row"))));
    warnings_.emplace_back(read::locate(first, file_.name, file_.table).what());
  }

  /// What the network's own file says of its nodes.
  Table own_attributes(bool drop_coordinates) const {
    const Table* own = edges_.nodes();
    if (own == nullptr) return {};
    std::vector<const Column*> dropped;
    for (const PointColumns& columns : point_columns(*own)) {
      if (drop_coordinates) dropped.insert(dropped.end(), {columns.x, columns.y});
    }
    return without(*own, dropped);
  }

  /// The first column of a name counts.
  template <class CellOf>
  void add(const std::string& name, const CellOf& cell_of) {
    if (std::ranges::count(columns_, name, &Column::name) > 0) return;
    ColumnBuilder column;
    for (std::uint32_t node = 0; node < nodes_.size(); ++node) column.push_back(cell_of(node));
    columns_.push_back(column.finish(name));
  }

  void add_merged(const std::string& name, const Column* given, const Column* own) {
    add(name, [&](std::uint32_t node) {
      const std::string_view cell =
          given != nullptr && rows_[node] != no_row ? (*given)[rows_[node]] : "";
      return cell.empty() && own != nullptr && node < own->size() ? (*own)[node] : cell;
    });
  }

  const Table& edges_;
  const read::Input& file_;
  bool has_loads_;
  std::vector<std::string>& warnings_;
  NameIndex nodes_;
  /// By node.
  std::vector<std::uint32_t> rows_;
  std::vector<Column> columns_;
};

}  // namespace

read::Input read_node_file(const ProblemOptions& options) {
  read::Request request;
  request.limits = options.read.limits;
  request.default_columns = {"id", "x", "y"};
  request.known_columns = {"node", "name", "label", "x", "y", "longitude", "latitude", "lat"};
  if (!options.load.empty()) request.known_columns.push_back(options.load);
  read::Input file = read::read_file(options.nodes, request);
  if (const Table* nodes = file.table.nodes()) file.table = Table(*nodes);  // Of a whole network.
  return file;
}

Table join_nodes(const Table& edges, const read::Input& file, bool has_loads,
                 std::vector<std::string>& warnings) {
  try {
    return Join(edges, file, has_loads, warnings).finish();
  } catch (const InputError& error) {
    throw read::locate(error, file.name, file.table);
  }
}

}  // namespace matlift
