/// GEXF 1.0 to 1.3, as Gephi writes it. Nodes and edges inside a node belong to the one network.

#include "read/formats/readers.hpp"
#include "read/formats/table_builder.hpp"
#include "read/formats/xml.hpp"

namespace matlift::read {
namespace {

/// The edges or the nodes, and the column for the id of each of their attributes.
struct Items {
  TableBuilder table;
  bool are_edges;
  std::map<std::string, std::string, std::less<>> titles = {};
};

bool is_timed(pugi::xml_node element) {
  const auto is_time = [](pugi::xml_attribute it) {
    return is_one_of(it.name(), {"start", "end", "startopen", "endopen", "timestamp", "timestamps",
                                 "intervals"});
  };
  return !element.find_attribute(is_time).empty() || !child_named(element, "spells").empty() ||
         !child_named(element, "slices").empty();
}

void declare_attributes(pugi::xml_node list, Items& items) {
  for (const pugi::xml_node attribute : children_named(list, "attribute")) {
    const char* id = attribute.attribute("id").value();
    // Gephi keeps a weight that changes over time in an attribute with this id.
    const bool is_weight = items.are_edges && std::string_view(id) == "weight";
    const std::string& title = items.titles[id] = attribute_column(
        is_weight ? id : attribute.attribute("title").as_string(id), items.are_edges);
    if (const pugi::xml_node fallback = child_named(attribute, "default"); !fallback.empty())
      items.table.set_default(items.table.column(title), text_of(fallback));
  }
}

/// The element's `own` XML attributes win over declared ones of the same name.
void read_values(pugi::xml_node element, std::initializer_list<const char*> own, Items& items) {
  for (const char* name : own) {
    const pugi::xml_attribute attribute = element.attribute(name);
    if (!attribute.empty()) items.table.set(name, attribute.value());
  }
  for (const pugi::xml_node value : child_named(element, "attvalues").children()) {
    if (!is_named(value, "attvalue")) continue;
    // Version 1.0 has "id" for "for".
    const std::string_view id = value.attribute("for").as_string(value.attribute("id").value());
    const auto title = items.titles.find(id);
    std::string name(title != items.titles.end() ? title->second
                                                 : attribute_column(id, items.are_edges));
    if (std::ranges::count(own, name) > 0 && !element.attribute(name.c_str()).empty())
      name.insert(0, "data.");
    items.table.set(name, value.attribute("value").value());
  }
}

}  // namespace

void read_gexf(std::string& text, const Request& options, Input& input) {
  XmlDocument document(text, options.limits);
  Items edges{{"edges", options.limits, {"source", "target"}}, true};
  Items nodes{{"nodes", options.limits, {"id"}}, false};
  const pugi::xml_node graph = child_named(document.root("gexf"), "graph");
  const char* usual_type = graph.attribute("defaultedgetype").value();
  for (const pugi::xml_node list : children_named(graph, "attributes"))
    declare_attributes(list, is_one_of(list.attribute("class").value(), {"edge"}) ? edges : nodes);
  bool has_times = false;
  walk_xml(graph, [&](pugi::xml_node element) {
    if (is_named(element, "edge")) {
      edges.table.add_row(document.line_of(element));
      read_values(element, {"source", "target", "id", "label", "weight", "kind"}, edges);
      has_times |= is_timed(element);
      // A "mutual" edge is two opposite arcs, and so one edge.
      input.is_arc.push_back(
          equals_ignoring_case(element.attribute("type").as_string(usual_type), "directed"));
      return false;
    }
    if (!is_named(element, "node")) return is_named(element, "nodes") || is_named(element, "edges");
    nodes.table.add_row(document.line_of(element));
    read_values(element, {"id", "label"}, nodes);
    if (const pugi::xml_node position = child_named(element, "position"); !position.empty()) {
      nodes.table.set("position.x", position.attribute("x").value());
      nodes.table.set("position.y", position.attribute("y").value());
    }
    return true;
  });
  document.clear();
  edges.table.weigh_the_rest();
  if (has_times) input.notes.emplace_back("the edges of all times are read");
  attach_nodes(edges.table.finish(), nodes.table.finish(), input);
}

bool looks_like_gexf(std::string_view text) {
  return root_name(text) == "gexf";
}

}  // namespace matlift::read
