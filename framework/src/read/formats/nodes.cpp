#include "core/name_index.hpp"
#include "read/column_names.hpp"
#include "read/decimal.hpp"
#include "read/encoding.hpp"
#include "read/formats/readers.hpp"
#include "read/formats/table_builder.hpp"

namespace matlift::read {
namespace {

/// Keeps the first of the nodes that share an id, and numbers the ids.
Table distinct_nodes(const Table& nodes, NameIndex& index, std::vector<Doubt>& doubts) {
  const Column& ids = nodes.columns().front();
  const auto numbers = index.insert(ids);
  std::vector<std::uint32_t> kept;
  for (std::uint32_t row = 0; row < nodes.size(); ++row) {
    if (ids[row].empty()) refuse_line(nodes.line(row), "the node has no id; give it one");
    if (numbers[row] == kept.size()) {
      kept.push_back(row);
    } else if (row == kept.size()) {
      doubts.push_back(
          {fmt::format(
               "line {} declares the node {} again, if ids are compared as text; give each node "
               "an id of its own",
               nodes.line(row), shown(ids[row])),
           "nodes with one id are one node", "loose"});
    }
  }
  return kept.size() == nodes.size() ? nodes : nodes.with_rows(kept);
}

bool names_each_node(const Column& names) {
  NameIndex index;
  index.insert(names);
  return index.size() == names.size() && !index.find("");
}

/// The columns "x" and "y", from cells such as "6.04 50.76" or Graphviz's "27,18!".
std::array<Column, 2> split_positions(const Column& positions) {
  ColumnBuilder xs;
  ColumnBuilder ys;
  for (std::size_t row = 0; row < positions.size(); ++row) {
    std::string cell(positions[row]);
    std::ranges::replace_if(
        cell, [](char c) { return std::string_view(",!()[]").find(c) != std::string_view::npos; },
        ' ');
    std::string_view rest = cell;
    const std::string_view x = take_word(rest);
    const std::string_view y = take_word(rest);
    const bool valid = is_number(x) && is_number(y);
    xs.push_back(valid ? x : "");
    ys.push_back(valid ? y : "");
  }
  return {xs.finish("x"), ys.finish("y")};
}

Table with_usual_names(const Table& nodes) {
  std::vector<Column> columns = nodes.columns();
  const auto adopt = [&](const std::string& usual, std::initializer_list<std::string_view> others) {
    if (nodes.find(usual) != nullptr) return true;
    const auto found = std::ranges::find_if(
        columns, [&](const Column& column) { return is_one_of(column.name(), others); });
    if (found == columns.end()) return false;
    *found = found->renamed(usual);
    return true;
  };
  adopt("label", {"label", "name"});
  adopt("longitude", {"longitude", "lon", "lng", "long"});
  adopt("latitude", {"latitude", "lat"});
  const bool has_x = adopt("x", {"x", "graphics.x", "position.x"});
  const bool has_y = adopt("y", {"y", "graphics.y", "position.y"});
  if (const Column* positions = nodes.find("pos"); positions != nullptr && !has_x && !has_y) {
    for (const Column& column : split_positions(*positions)) columns.push_back(column);
  }
  return nodes.with_columns(std::move(columns));
}

}  // namespace

std::optional<std::array<std::size_t, 2>> ends_among(std::span<const std::string> names,
                                                     const Request& options) {
  std::array<std::size_t, 2> ends{};
  if (options.ends.size() != ends.size()) return find_ends(names);
  for (std::size_t side = 0; side < ends.size(); ++side) {
    const auto found = std::ranges::find(names, name_key(options.ends[side]), name_key);
    if (found == names.end()) return std::nullopt;
    ends[side] = static_cast<std::size_t>(found - names.begin());
  }
  return ends;
}

void attach_nodes(Table edges, Table nodes, Input& input, std::string_view names) {
  // The names must be normal already, to be matched.
  edges = with_normal_names(edges);
  nodes = with_normal_names(nodes);
  input.table = edges;
  const auto ends = find_ends(column_names(edges));
  if (nodes.size() == 0 || !ends) return;
  NameIndex index;
  nodes = distinct_nodes(nodes, index, input.doubts);
  index.insert("");  // A missing end gets its own error later.
  const std::size_t declared = index.size();
  std::vector<Column> columns = edges.columns();
  const std::array numbers{index.insert(columns[ends->front()]),
                           index.insert(columns[ends->back()])};
  if (index.size() > declared) {
    const std::string_view name = index.name(declared);
    std::size_t row = 0;
    while (numbers[0][row] != declared && numbers[1][row] != declared) ++row;
    input.doubts.push_back(
        {fmt::format("line {} names the node {}, which the file does not declare; correct it, "
                     "or give {} if it is another spelling of one",
                     edges.line(row), shown(name), option("names", "loose")),
         "names that are not declared count too", "exact"});
  }
  const auto all_declared = [&](const std::vector<std::uint32_t>& list) {
    return std::ranges::all_of(list, [&](std::uint32_t number) { return number < nodes.size(); });
  };
  const Column* new_names = names.empty() ? nullptr : nodes.find(names);
  if (new_names != nullptr && std::ranges::all_of(numbers, all_declared) &&
      names_each_node(*new_names)) {
    for (const std::size_t side : {0U, 1U}) {
      Column& end = columns[(*ends)[side]];
      const Table named = repeat_rows(Table({*new_names}), numbers[side], input.limits);
      end = named.columns().front().renamed(end.name());
    }
    edges = edges.with_columns(std::move(columns));
    std::vector<Column> node_columns = nodes.columns();
    node_columns.front() = new_names->renamed("id");
    nodes = nodes.with_columns(std::move(node_columns));
  }
  input.table = edges.with_nodes(with_usual_names(nodes));
}

}  // namespace matlift::read
