/// GraphML. The nodes and edges of nested graphs belong to the one network.
#include <vector>

#include "core/name_index.hpp"
#include "read/formats/readers.hpp"
#include "read/formats/table_builder.hpp"
#include "read/formats/xml.hpp"
#include "read/text.hpp"

namespace matlift::read {
namespace {

/// A <key>: the name of its column, and whether it is one of yEd's, which hold a drawing.
struct Key {
  std::string name;
  bool is_drawing = false;
};

class GraphmlReader {
 public:
  GraphmlReader(std::string& text, const ReadLimits& limits)
      : document_(text, limits),
        edges_("edges", limits, {"source", "target"}),
        nodes_("nodes", limits, {"id"}) {}

  void read(Input& input) {
    const pugi::xml_node root = document_.root("graphml");
    for (const pugi::xml_node key : children_named(root, "key")) read_key(key);
    const auto graphs = children_named(root, "graph");
    if (graphs.empty()) return;
    if (graphs.size() > 1) input.doubts.push_back(several_graphs);
    read_graph(graphs.front());
    document_.clear();
    input.is_arc = std::move(is_arc_);
    attach_nodes(edges_.finish(), nodes_.finish(), input);
  }

 private:
  void read_key(pugi::xml_node element) {
    const std::string_view id = element.attribute("id").value();
    const std::string_view owner = element.attribute("for").as_string("all");
    const Key key{element.attribute("attr.name").as_string(id.data()),
                  !element.attribute("yfiles.type").empty()};
    for (TableBuilder* table : {&edges_, &nodes_}) {
      if (owner != "all" && owner != (table == &edges_ ? "edge" : "node")) continue;
      // Some programs give a node's key and an edge's key the same id.
      if (key_ids_.insert(qualified(*table, id)) == keys_.size()) keys_.push_back(key);
      const pugi::xml_node fallback = child_named(element, "default");
      if (key.is_drawing || fallback.empty()) continue;
      table->set_default(column(*table, key.name), text_of(fallback));
    }
  }

  std::string qualified(const TableBuilder& table, std::string_view id) const {
    return std::string(&table == &edges_ ? "e" : "n").append(id);
  }

  std::size_t column(TableBuilder& table, std::string_view name) {
    return table.column(attribute_column(name, &table == &edges_));
  }

  /// Visits the elements in document order, without recursion.
  void read_graph(pugi::xml_node graph) {
    struct Place {
      pugi::xml_node next;
      bool directed;
    };
    std::vector<Place> places{{graph.first_child(), is_directed(graph, false)}};
    while (!places.empty()) {
      const auto [element, directed] = places.back();
      places.back().next = element.next_sibling();
      if (element.empty()) {
        places.pop_back();
      } else if (is_named(element, "graph")) {
        places.push_back({element.first_child(), is_directed(element, directed)});
      } else if (is_named(element, "edge")) {
        if (read_edge(element, directed)) places.push_back({element.first_child(), directed});
      } else if (is_named(element, "node")) {
        nodes_.add_row(document_.line_of(element), {element.attribute("id").value()});
        if (read_data(element, nodes_).nests) places.push_back({element.first_child(), directed});
      } else if (is_named(element, "hyperedge")) {
        refuse_line(document_.line_of(element),
                    "a hyperedge cannot be in a spanning tree; replace it with edges");
      }
    }
  }

  static bool is_directed(pugi::xml_node graph, bool otherwise) {
    const pugi::xml_attribute kind = graph.attribute("edgedefault");
    return kind.empty() ? otherwise : equals_ignoring_case(kind.value(), "directed");
  }

  /// Returns whether the edge has a graph inside it.
  bool read_edge(pugi::xml_node element, bool directed) {
    edges_.add_row(document_.line_of(element),
                   {element.attribute("source").value(), element.attribute("target").value()});
    is_arc_.push_back(element.attribute("directed").as_bool(directed));
    const Found found = read_data(element, edges_);
    for (const pugi::xml_attribute attribute : element.attributes()) {
      const std::string_view name = attribute.name();
      if (name == "source" || name == "target" || name == "directed" || (name == "id" && found.id))
        continue;
      edges_.set(name, attribute.value());
    }
    return found.nests;
  }

  struct Found {
    bool id = false;
    bool nests = false;
  };

  Found read_data(pugi::xml_node element, TableBuilder& table) {
    Found found;
    for (const pugi::xml_node child : element.children()) {
      if (!is_named(child, "data")) {
        found.nests |= is_named(child, "graph");
        continue;
      }
      const std::string_view id = child.attribute("key").value();
      const auto known = key_ids_.find(qualified(table, id));
      if (known && keys_[*known].is_drawing) {
        read_drawing(child, table);
        continue;
      }
      const std::string_view name = known ? keys_[*known].name : id;
      found.id |= name == "id";
      const std::string text = text_of(child);
      if (!text.empty()) table.set(table.size() - 1, column(table, name), text);
    }
    return found;
  }

  static void read_drawing(pugi::xml_node data, TableBuilder& table) {
    const pugi::xml_node label = data.find_node(
        [](auto it) { return is_named(it, "NodeLabel") || is_named(it, "EdgeLabel"); });
    if (!label.empty()) table.set("label", text_of(label));
    const pugi::xml_node geometry =
        data.find_node([](auto it) { return is_named(it, "Geometry"); });
    if (geometry.empty()) return;
    table.set("graphics.x", geometry.attribute("x").value());
    table.set("graphics.y", geometry.attribute("y").value());
  }

  XmlDocument document_;
  NameIndex key_ids_;
  std::vector<Key> keys_;
  TableBuilder edges_;
  TableBuilder nodes_;
  std::vector<bool> is_arc_;
};

}  // namespace

void read_graphml(std::string& text, const Request& options, Input& input) {
  GraphmlReader(text, options.limits).read(input);
}

bool looks_like_graphml(std::string_view text) {
  return is_one_of(root_name(text), {"graphml"});
}

}  // namespace matlift::read
