/// GEXF 1.0 to 1.3, as Gephi writes it. Nodes and edges inside a node belong to the one network.
#include <algorithm>
#include <map>
#include <vector>

#include "read/formats/readers.hpp"
#include "read/formats/table_builder.hpp"
#include "read/formats/xml.hpp"
#include "read/text.hpp"

namespace matlift::read {
namespace {

/// The edges or the nodes, and the column for the id of each of their attributes.
struct Items {
  TableBuilder table;
  std::map<std::string, std::string, std::less<>> titles = {};
};

bool is_timed(pugi::xml_node element) {
  return !element
              .find_attribute([](pugi::xml_attribute attribute) {
                return is_one_of(attribute.name(), {"start", "end", "startopen", "endopen",
                                                    "timestamp", "timestamps", "intervals"});
              })
              .empty() ||
         !child_named(element, "spells").empty() || !child_named(element, "slices").empty();
}

class GexfReader {
 public:
  GexfReader(std::string& text, const ReadLimits& limits)
      : document_(text, limits),
        edges_{{"edges", limits, {"source", "target"}}},
        nodes_{{"nodes", limits, {"id"}}} {}

  void read(Input& input) {
    const pugi::xml_node graph = child_named(document_.root("gexf"), "graph");
    default_type_ = graph.attribute("defaultedgetype").value();
    for (const pugi::xml_node list : children_named(graph, "attributes")) declare_attributes(list);
    // Visits the elements in document order, without recursion.
    for (std::vector<pugi::xml_node> places{graph.first_child()}; !places.empty();) {
      const pugi::xml_node element = places.back();
      places.back() = element.next_sibling();
      if (element.empty()) places.pop_back();
      if (is_named(element, "edge")) read_edge(element);
      if (is_named(element, "node")) read_node(element);
      if (is_named(element, "node") || is_named(element, "nodes") || is_named(element, "edges"))
        places.push_back(element.first_child());
    }
    document_.clear();
    // The weight is 1 unless given. If none is given, another column may be the weight.
    if (has_weights_) edges_.table.set_default(edges_.table.column("weight"), "1");
    if (has_times_) input.notes.emplace_back("the edges of all times are read");
    input.is_arc = std::move(is_arc_);
    attach_nodes(edges_.table.finish(), nodes_.table.finish(), input);
  }

 private:
  void declare_attributes(pugi::xml_node list) {
    const bool of_edges = equals_ignoring_case(list.attribute("class").value(), "edge");
    Items& items = of_edges ? edges_ : nodes_;
    for (const pugi::xml_node attribute : children_named(list, "attribute")) {
      const char* id = attribute.attribute("id").value();
      // Gephi keeps a weight that changes over time in an attribute with this id.
      const bool is_weight = of_edges && std::string_view(id) == "weight";
      const std::string_view title =
          attribute_column(is_weight ? id : attribute.attribute("title").as_string(id), of_edges);
      items.titles[id] = title;
      if (const pugi::xml_node fallback = child_named(attribute, "default"); !fallback.empty())
        items.table.set_default(items.table.column(title), text_of(fallback));
    }
  }

  void read_node(pugi::xml_node element) {
    TableBuilder& table = nodes_.table;
    table.add_row(document_.line_of(element));
    read_values(element, {"id", "label"}, nodes_);
    const pugi::xml_node position = child_named(element, "position");
    if (position.empty()) return;
    table.set("position.x", position.attribute("x").value());
    table.set("position.y", position.attribute("y").value());
  }

  void read_edge(pugi::xml_node element) {
    edges_.table.add_row(document_.line_of(element));
    read_values(element, {"source", "target", "id", "label", "weight", "kind"}, edges_);
    has_weights_ |= edges_.table.is_set("weight");
    has_times_ |= is_timed(element);
    // A "mutual" edge is two opposite arcs, and so one edge.
    is_arc_.push_back(
        equals_ignoring_case(element.attribute("type").as_string(default_type_), "directed"));
  }

  /// The element's `own` XML attributes win over declared ones of the same name.
  void read_values(pugi::xml_node element, std::initializer_list<const char*> own,
                   Items& items) const {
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
                                                   : attribute_column(id, &items == &edges_));
      if (std::ranges::count(own, name) > 0 && !element.attribute(name.c_str()).empty())
        name.insert(0, "data.");
      items.table.set(name, value.attribute("value").value());
    }
  }

  XmlDocument document_;
  Items edges_;
  Items nodes_;
  const char* default_type_ = "";
  std::vector<bool> is_arc_;
  bool has_weights_ = false;
  bool has_times_ = false;
};

}  // namespace

void read_gexf(std::string& text, const Request& options, Input& input) {
  GexfReader(text, options.limits).read(input);
}

bool looks_like_gexf(std::string_view text) {
  return root_name(text) == "gexf";
}

}  // namespace matlift::read
