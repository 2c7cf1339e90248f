/// The user's own table of nodes, which names and places those of a network. It adds no node, so it
/// changes an answer only by its loads.

#include "problem/geography/geography.hpp"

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
  refuse_input(
      "none of the columns {} names a node of the network; add one that spells the nodes as the "
      "edges' ends do",
      listed_names(read::column_names(table)));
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

/// For each node its first row of the file, or `no_row`.
std::vector<std::uint32_t> rows_of_nodes(const NameIndex& nodes, const read::Input& file,
                                         const Column& ids, bool has_loads,
                                         std::vector<std::string>& warnings) {
  std::vector<std::uint32_t> rows(nodes.size(), no_row);
  std::vector<std::uint32_t> unknown;
  std::vector<std::uint32_t> repeated;
  for (std::uint32_t row = 0; row < ids.size(); ++row) {
    if (const auto node = nodes.find(ids[row]); !node) {
      unknown.push_back(row);
    } else if (rows[*node] == no_row) {
      rows[*node] = row;
    } else if (has_loads) {
      refuse_row(row, "the node {} has an earlier row, so its load is in doubt; keep one row",
                 shown(ids[row]));
    } else {
      repeated.push_back(row);
    }
  }
  const auto warn = [&](const std::vector<std::uint32_t>& unused, std::string_view fault) {
    if (unused.empty()) return;
    std::string text =
        fmt::format("the node {} {}, so the row is not used", shown(ids[unused.front()]), fault);
    if (unused.size() > 1) text += fmt::format(" ({} in all)", counted(unused.size(), "such row"));
    warnings.emplace_back(read::locate({unused.front(), text}, file.name, file.table).what());
  };
  warn(unknown, "is not in the network");
  warn(repeated, "has an earlier row");
  if (const auto first = std::ranges::find(rows, no_row); first != rows.end()) {
    warnings.push_back(
        fmt::format("{} has no row for {} of the network, such as {}", file.name,
                    counted(static_cast<std::size_t>(std::ranges::count(rows, no_row)), "node"),
                    shown(nodes.name(static_cast<std::size_t>(first - rows.begin())))));
  }
  return rows;
}

/// What the network's own file says of its nodes.
Table own_attributes(const Table* own, bool drop_coordinates) {
  if (own == nullptr) return {};
  std::vector<const Column*> dropped;
  for (const PointColumns& columns : point_columns(*own)) {
    if (drop_coordinates) dropped.insert(dropped.end(), {columns.x, columns.y});
  }
  return without(*own, dropped);
}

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
                 std::vector<std::string>& warnings) try {
  const NameIndex nodes = number_edges(edges).nodes;
  const Column& ids = id_column(file.table, nodes);
  const auto rows = rows_of_nodes(nodes, file, ids, has_loads, warnings);
  const Table given = without(file.table, {&ids});
  const Column* labels = label_column(given);
  const std::vector<PointColumns> points = point_columns(given);
  if (points.empty() && labels == nullptr && !has_loads) {
    refuse_input(
        "there are neither coordinates nor names among the columns {}; call them longitude and "
        "latitude, x and y, or name",
        listed_names(read::column_names(file.table)));
  }
  if (!points.empty()) {
    if (const auto fault = read_points(points.front()).bad.first) throw InputError(*fault);
  }

  std::vector columns{
      read::make_column("id", nodes.size(), [&](std::size_t node) { return nodes.name(node); })};
  // The first column of a name counts.
  const auto add = [&](const std::string& name, const Column* cells, const Column* own) {
    if (std::ranges::count(columns, name, &Column::name) > 0) return;
    columns.push_back(read::make_column(name, nodes.size(), [&](std::size_t node) {
      const auto cell = cells != nullptr && rows[node] != no_row ? (*cells)[rows[node]] : "";
      return cell.empty() && own != nullptr && node < own->size() ? (*own)[node] : cell;
    }));
  };
  if (labels != nullptr) add("label", labels, node_labels(edges));
  const Table own = own_attributes(edges.nodes(), !points.empty());
  for (const Column& column : given.columns()) {
    if (&column != labels) add(column.name(), &column, own.find(column.name()));
  }
  for (const Column& column : own.columns()) add(column.name(), nullptr, &column);
  return Table(columns);
} catch (const InputError& error) {
  throw read::locate(error, file.name, file.table);
}

}  // namespace matlift
