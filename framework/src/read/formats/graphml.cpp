/// GraphML. The nodes and edges of nested graphs belong to the one network.

#include "read/formats/readers.hpp"
#include "read/formats/table_builder.hpp"
#include "read/formats/xml.hpp"

namespace matlift::read {
namespace {

/// A <key>: the name of its column, and whether it is one of yEd's, which hold a drawing.
struct Key {
  std::string name;
  bool is_drawing = false;
};

/// The edges or the nodes. Some programs give a node's key and an edge's key the same id.
struct KeyedItems {
  TableBuilder table;
  std::string_view kind;
  std::map<std::string, Key, std::less<>> keys = {};

  std::size_t column(std::string_view name) {
    return table.column(attribute_column(name, kind == "edge"));
  }
};

void read_key(pugi::xml_node element, KeyedItems& items) {
  const std::string_view owner = element.attribute("for").as_string("all");
  if (owner != "all" && owner != items.kind) return;
  const char* id = element.attribute("id").value();
  const Key key{element.attribute("attr.name").as_string(id),
                !element.attribute("yfiles.type").empty()};
  items.keys.emplace(id, key);
  const pugi::xml_node fallback = child_named(element, "default");
  if (!key.is_drawing && !fallback.empty())
    items.table.set_default(items.column(key.name), text_of(fallback));
}

void read_drawing(pugi::xml_node data, TableBuilder& table) {
  const pugi::xml_node label = data.find_node(
      [](auto it) { return is_named(it, "NodeLabel") || is_named(it, "EdgeLabel"); });
  if (!label.empty()) table.set("label", text_of(label));
  const pugi::xml_node geometry = data.find_node([](auto it) { return is_named(it, "Geometry"); });
  if (geometry.empty()) return;
  table.set("graphics.x", geometry.attribute("x").value());
  table.set("graphics.y", geometry.attribute("y").value());
}

/// Returns whether the element has a value called "id".
bool read_data(pugi::xml_node element, KeyedItems& items) {
  bool has_id = false;
  for (const pugi::xml_node child : element.children()) {
    if (!is_named(child, "data")) continue;
    const std::string_view id = child.attribute("key").value();
    const auto key = items.keys.find(id);
    if (key != items.keys.end() && key->second.is_drawing) {
      read_drawing(child, items.table);
      continue;
    }
    const std::string_view name = key != items.keys.end() ? key->second.name : id;
    has_id |= name == "id";
    const std::string text = text_of(child);
    if (!text.empty()) items.table.set(items.table.size() - 1, items.column(name), text);
  }
  return has_id;
}

/// As the edge says, or else the nearest graph around it.
bool is_directed(pugi::xml_node edge) {
  pugi::xml_node graph = edge.parent();
  while (!graph.empty() && graph.attribute("edgedefault").empty()) graph = graph.parent();
  return edge.attribute("directed")
      .as_bool(equals_ignoring_case(graph.attribute("edgedefault").value(), "directed"));
}

}  // namespace

void read_graphml(std::string& text, const Request& options, Input& input) {
  XmlDocument document(text, options.limits);
  KeyedItems edges{{"edges", options.limits, {"source", "target"}}, "edge"};
  KeyedItems nodes{{"nodes", options.limits, {"id"}}, "node"};
  const pugi::xml_node root = document.root("graphml");
  for (const pugi::xml_node key : children_named(root, "key")) {
    read_key(key, edges);
    read_key(key, nodes);
  }
  const auto graphs = children_named(root, "graph");
  if (graphs.empty()) return;
  if (graphs.size() > 1) input.doubts.push_back(several_graphs);
  walk_xml(graphs.front(), [&](pugi::xml_node element) {
    const auto value = [&](const char* name) { return element.attribute(name).value(); };
    const bool nests = !child_named(element, "graph").empty();
    if (is_named(element, "edge")) {
      edges.table.add_row(document.line_of(element), {value("source"), value("target")});
      input.is_arc.push_back(is_directed(element));
      const bool has_id = read_data(element, edges);
      for (const pugi::xml_attribute attribute : element.attributes()) {
        const std::string_view name = attribute.name();
        if (name != "source" && name != "target" && name != "directed" && (name != "id" || !has_id))
          edges.table.set(name, attribute.value());
      }
      return nests;
    }
    if (is_named(element, "hyperedge")) {
      refuse_line(document.line_of(element),
                  "a hyperedge cannot be in a spanning tree; replace it with edges");
    }
    if (!is_named(element, "node")) return is_named(element, "graph");
    nodes.table.add_row(document.line_of(element), {value("id")});
    read_data(element, nodes);
    return nests;
  });
  document.clear();
  attach_nodes(edges.table.finish(), nodes.table.finish(), input);
}

bool looks_like_graphml(std::string_view text) {
  return is_one_of(root_name(text), {"graphml"});
}

}  // namespace matlift::read
