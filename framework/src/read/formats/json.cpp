/// Node-link JSON, as NetworkX and D3 write it.
#include <algorithm>
#include <array>
#include <vector>

#include "core/name_index.hpp"
#include "read/column_names.hpp"
#include "read/detect/misreading.hpp"
#include "read/formats/json_tables.hpp"
#include "read/formats/readers.hpp"
#include "read/number_column.hpp"
#include "read/text.hpp"

namespace matlift::read {
namespace {

/// After a simulation, D3's links hold whole nodes for their ends.
Table with_plain_ends(const Table& edges) {
  if (edges.find("source") != nullptr) return edges;
  for (const std::string key : {".id", ".index", ".name"}) {
    const Column* source = edges.find("source" + key);
    const Column* target = edges.find("target" + key);
    if (source == nullptr || target == nullptr) continue;
    std::vector<Column> columns{source->renamed("source"), target->renamed("target")};
    for (const Column& column : edges.columns()) {
      if (!column.name().starts_with("source.") && !column.name().starts_with("target."))
        columns.push_back(column);
    }
    return edges.with_columns(std::move(columns));
  }
  return edges;
}

Column positions(std::size_t count) {
  ColumnBuilder column;
  for (std::size_t i = 0; i < count; ++i) column.push_back(std::to_string(i));
  return column.finish("id");
}

/// `nodes` with `ids` in front, as its column "id".
Table with_ids(const Table& nodes, const Column& ids) {
  std::vector<Column> columns{ids.renamed("id")};
  for (const Column& column : nodes.columns()) {
    if (column.name() != "id") {
      columns.push_back(column);
    } else if (&column != &ids) {
      columns.push_back(column.renamed("data.id"));
    }
  }
  return nodes.with_columns(std::move(columns));
}

/// Links that are read as positions, though the nodes have numbers for ids, may instead name an id
/// that is missing. Not so if they name no id, or every position.
void weigh_positions(const Column& ids, const Table& edges, std::array<std::size_t, 2> ends,
                     Input& input) {
  NameIndex named;
  for (const std::size_t end : ends) named.insert(edges.columns()[end]);
  const std::string reading = "links name the nodes by their positions from 0";
  if (named.size() == ids.size() || all_cells(ids, [&](auto id) { return !named.find(id); })) {
    input.notes.push_back(reading);
  } else {
    input.doubts.push_back({"some links name no node's id; correct them", reading});
  }
}

/// Links name their nodes by id, or else by position, or else by name.
void resolve_links(const Table& edges, const Table& nodes, Input& input) {
  input.table = edges;
  const auto ends = find_ends(column_names(edges));
  if (!ends || nodes.size() == 0) return;
  const auto all_ends = [&](auto test) {
    return std::ranges::all_of(*ends,
                               [&](auto end) { return all_cells(edges.columns()[end], test); });
  };
  const auto names_all_ends = [&](const Column* names) {
    if (names == nullptr) return false;
    NameIndex index;
    index.insert(*names);
    return all_ends([&](std::string_view end) { return index.find(end).has_value(); });
  };
  const Column* ids = nodes.find("id") != nullptr ? nodes.find("id") : nodes.find("key");
  if (names_all_ends(ids)) return attach_nodes(edges, with_ids(nodes, *ids), input);
  const std::size_t count = nodes.size();
  if (all_ends([&](std::string_view end) { return parse_count(end).value_or(count) < count; })) {
    if (ids != nullptr && parse_count((*ids)[0])) weigh_positions(*ids, edges, *ends, input);
    const std::string_view names = ids == nullptr
                                       ? (nodes.find("name") != nullptr ? "name" : "label")
                                   : ids->name() == "id" ? "data.id"
                                                         : "key";
    return attach_nodes(edges, with_ids(nodes, positions(count)), input, names);
  }
  for (const Column* names : {nodes.find("name"), nodes.find("label")}) {
    if (names_all_ends(names)) return attach_nodes(edges, with_ids(nodes, *names), input);
  }
  if (ids == nullptr) ids = nodes.find("name");
  // Which ends are at fault is told by the kind of the first.
  const bool by_position =
      ids == nullptr || (ids->name() == "name" && parse_count(edges.columns()[ends->front()][0]));
  attach_nodes(edges, by_position ? with_ids(nodes, positions(count)) : with_ids(nodes, *ids),
               input);
}

}  // namespace

void read_json(std::string& text, const Request& options, Input& input) {
  const auto tables = read_json_tables(text, options.limits);
  if (!tables) {
    const auto frame = read_json_frame(text, options);
    if (!frame) {
      throw InputError(
          "the JSON has no list called \"links\" or \"edges\"; save the network in node-link form, "
          "or with pandas' to_json() in the orientation columns, records or split");
    }
    input.table = *frame;
    return;
  }
  input.directed = tables->directed == true;
  input.undirected = tables->directed == false;
  resolve_links(with_plain_ends(tables->edges), tables->nodes, input);
  if (tables->has_arrays && tables->nodes.size() == 0) check_headerless(options, input);
}

}  // namespace matlift::read
