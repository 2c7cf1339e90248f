// Streamed, since a document tree of a million edges would take more memory than the solve.

#include <set>

#include "write/elements/fields.hpp"
#include "write/files.hpp"
#include "write/markup.hpp"

namespace matlift {
namespace {

using Type = Field::Type;

bool is_decimal_or_empty(std::string_view cell) {
  return cell.empty() || (cell.find('/') == cell.npos && Rational::parse(cell));
}

/// Only coordinates are typed as numbers: another column of digits may well be a code.
Fields node_attributes(const Table* nodes) {
  constexpr std::array coordinates{"x", "y", "z", "longitude", "latitude", "lon", "lng", "lat"};
  Fields attributes;
  for (std::size_t index = 1; nodes != nullptr && index < nodes->columns().size(); ++index) {
    const Column& column = nodes->columns()[index];
    const auto is_it = [&](const char* name) { return read::find_column(*nodes, name) == &column; };
    const bool is_number =
        std::ranges::any_of(coordinates, is_it) && read::all_cells(column, is_decimal_or_empty);
    attributes.push_back(
        {column.name(), is_number ? Type::number : Type::text, [&column](std::uint32_t node) {
           return std::string(node < column.size() ? column[node] : "");
         }});
  }
  return attributes;
}

Fields edge_attributes(const Problem& problem, const Fields& fields) {
  Fields attributes;
  for (const InputColumn& column : input_columns(problem)) {
    if (column.is_end()) continue;
    const bool is_limit = &column.cells() == about(problem).roles.used.limit.column;
    attributes.push_back({name_beside(fields, problem, column),
                          column.is_number() ? Type::number : Type::text,
                          [&problem, column, is_limit](Element edge) {
                            return is_limit && !problem.limit(edge) ? "" : column.cell(edge);
                          }});
  }
  attributes.insert(attributes.end(), fields.begin(), fields.end());
  return attributes;
}

/// Declares the keys of the nodes or of the edges, and returns what writes the values of one.
/// Readers go by the names, so one that is empty or taken gets its position.
auto declare_keys(Output& out, std::string_view owner, const Fields& attributes) {
  constexpr std::array types{"string", "double", "boolean"};  // In the order of Type.
  std::set<std::string> taken{""};
  std::vector<std::string> start_tags;
  for (std::size_t index = 0; index < attributes.size(); ++index) {
    std::string name = escaped(attributes[index].name);
    while (!taken.insert(name).second) name += fmt::format("_{}", index + 1);
    out.print("  <key id=\"{}{}\" for=\"{}\" attr.name=\"{}\" attr.type=\"{}\"/>\n", owner.front(),
              index, owner, name, types.at(static_cast<std::size_t>(attributes[index].type)));
    start_tags.push_back(fmt::format(R"(<data key="{}{}">)", owner.front(), index));
  }
  return [&out, &attributes, start_tags](std::uint32_t number) {
    for (std::size_t index = 0; index < attributes.size(); ++index) {
      std::string value = attributes[index].value(number);
      if (attributes[index].type == Type::boolean) value = value == "1" ? "true" : "false";
      if (value.empty()) continue;
      out.write(start_tags[index]);
      out.write(escaped(value));
      out.write("</data>");
    }
  };
}

}  // namespace

void write_graphml(Output& out, const Problem& problem, const Fields& fields) {
  require_writable(problem, Format::graphml);
  const Network& network = about(problem).network();
  const Fields of_nodes = node_attributes(about(problem).roles.matroid_table.nodes());
  const Fields of_edges = edge_attributes(problem, fields);

  out.write(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
  const auto write_node = declare_keys(out, "node", of_nodes);
  const auto write_edge = declare_keys(out, "edge", of_edges);
  out.print("  <graph edgedefault=\"{}directed\">\n", about(problem).is_directed() ? "" : "un");
  for (std::uint32_t node = 0; node < network.nodes.size(); ++node) {
    out.print(R"(    <node id="{}">)", escaped(network.nodes.name(node)));
    write_node(node);
    out.write("</node>\n");
  }
  // NetworkX merges parallel edges of one "key" unless they have ids, but an id hides a column
  // "id".
  const bool has_keys = std::ranges::count(of_edges, "key", &Field::name) > 0;
  for (Element edge = 0; edge < problem.size(); ++edge) {
    out.write("    <edge");
    if (has_keys) out.print(R"( id="{}")", edge);
    out.print(R"( source="{}" target="{}">)", escaped(problem.source(edge)),
              escaped(problem.target(edge)));
    write_edge(edge);
    out.write("</edge>\n");
  }
  out.write("  </graph>\n</graphml>\n");
}

}  // namespace matlift
