/// Node-link JSON, as NetworkX and D3 write it, and the frames of pandas' to_json().

#include "core/name_index.hpp"
#include "read/column_names.hpp"
#include "read/detect/misreading.hpp"
#include "read/formats/json_parser.hpp"
#include "read/formats/readers.hpp"
#include "read/formats/table_builder.hpp"

namespace matlift::read {
namespace {

/// The lists at one place in the document, with nested keys as columns such as "style.width".
struct Lists {
  explicit Lists(const ReadLimits& limits) : edges("edges", limits), nodes("nodes", limits) {}

  TableBuilder edges;
  TableBuilder nodes;
  bool has_edges = false;
  std::optional<bool> directed;
  bool has_arrays = false;  ///< Edges are arrays, whose values have no names.
  /// Matters only if these lists turn out to be the network.
  std::optional<LineError> error;
};

/// A value in an object that wraps an item's attributes.
struct Wrapped {
  std::string name;
  std::string text;
  std::string wrapper;
};

class Collector {
 public:
  explicit Collector(const ReadLimits& limits) : limits_(limits) {}

  void visit(JsonCursor& at) {
    if (table_ == nullptr) return look_for_list(at);
    if (at.depth() == item_depth_) return take_item(at);
    if (at.depth() < item_depth_) table_ = nullptr;
    if (at.event == JsonCursor::value) take_value(at);
  }

  /// Null if the text has no list of links or edges.
  Lists* network() {
    // NetworkX keeps a graph's own attributes under "graph", where other formats keep the lists.
    Lists& lists = outer_.has_edges ? outer_ : inner_;
    if (!lists.has_edges) return nullptr;
    if (lists.error) throw LineError(*lists.error);
    if (!lists.directed) lists.directed = outer_.directed;
    return &lists;
  }

 private:
  void look_for_list(const JsonCursor& at) {
    const std::size_t last = std::max<std::size_t>(at.depth(), 1) - 1;
    for (std::size_t level = 0; level < last; ++level) {
      if (!is_one_of(at.key(level), {"graph", "elements"})) return;
    }
    const std::string_view key = at.key(last);
    lists_ = last == 0 ? &outer_ : &inner_;
    item_depth_ = at.depth() + 1;
    if (at.event == JsonCursor::array && (at.depth() == 0 || is_one_of(key, {"links", "edges"}))) {
      table_ = &lists_->edges;
      lists_->has_edges = true;
    } else if (at.opens() && is_one_of(key, {"nodes", "vertices"})) {
      table_ = &lists_->nodes;
    } else if (at.event == JsonCursor::value && key == "directed") {
      lists_->directed = at.text == "true" || at.text == "1";
    }
  }

  void take_item(JsonCursor& at) {
    if (at.closes()) return unwrap(*table_);
    const JsonCursor::Level& list = at.path.back();
    const bool is_edge = table_ == &lists_->edges;
    if (is_edge && !at.opens()) {
      return note_error(
          at, fmt::format("{} is not an edge; give each as an object with a source and a target",
                          shown(at.text)));
    }
    if (is_edge && table_->size() >= list.count)
      note_error(at, "the file has a second list of links or edges; keep one of the two");
    lists_->has_arrays |= is_edge && at.event == JsonCursor::array;
    table_->add_row(at.line());
    if (!list.is_array) table_->set("id", list.key);
    if (!at.opens()) table_->set(list.is_array ? "id" : "label", at.text);
  }

  /// An item that is an array is [source, target, weight].
  void take_value(JsonCursor& at) {
    constexpr std::array names{"source", "target", "weight", "cost", "limit"};
    const auto& [is_array, key, count] = at.path[item_depth_];
    const std::size_t inside = item_depth_ + 1;
    if (!is_array && at.depth() == inside) return table_->set(key, at.text);
    // Cytoscape, Graphology and the JSON Graph Format wrap an item's attributes.
    if (at.depth() > inside && !at.is_array(inside) &&
        (is_array ? count > 2 : is_one_of(key, {"data", "attributes", "metadata", "properties"}))) {
      wrapped_.push_back({at.name_from(inside), std::string(at.text), is_array ? "data" : key});
      check_bytes(wrapped_bytes_ += wrapped_.back().name.size(), "the table of attributes",
                  limits_);
    } else if (!is_array || table_ == &lists_->nodes) {
      table_->set(at.name_from(item_depth_, is_array ? "id" : ""), at.text);
    } else {
      table_->set(at.name_from(inside, column_name(names, count - 1)), at.text);
    }
  }

  /// An item's own keys win, then those in "data", then the first wrapper's. A key that loses
  /// keeps its wrapper's name in front.
  void unwrap(TableBuilder& table) {
    const auto is_data = [](const Wrapped& value) { return value.wrapper == "data"; };
    if (!std::ranges::is_partitioned(wrapped_, is_data))
      std::stable_partition(wrapped_.begin(), wrapped_.end(), is_data);
    for (auto first = wrapped_.begin(); first != wrapped_.end();) {
      auto last = first;
      for (; last != wrapped_.end() && last->wrapper == first->wrapper; ++last) {
        if (table.is_set(last->name)) last->name.insert(0, last->wrapper + '.');
      }
      for (; first != last; ++first) table.set(first->name, first->text);
    }
    wrapped_.clear();
  }

  void note_error(JsonCursor& at, const std::string& message) {
    if (!lists_->error) lists_->error.emplace(at.line(), message);
  }

  const ReadLimits& limits_;
  Lists outer_{limits_};
  Lists inner_{limits_};
  /// The list that is open, if `table_` is not null.
  Lists* lists_ = nullptr;
  TableBuilder* table_ = nullptr;
  std::size_t item_depth_ = 0;
  std::vector<Wrapped> wrapped_;
  std::uint64_t wrapped_bytes_ = 0;
};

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
  const auto attach_by = [&](const Column* ids, std::string_view names = "") {
    const auto position = [](std::size_t row) { return std::to_string(row); };
    const Column positions = make_column("id", ids != nullptr ? 0 : nodes.size(), position);
    attach_nodes(edges, with_ids(nodes, ids != nullptr ? *ids : positions), input, names);
  };
  const auto names_all_ends = [&](const Column* names) {
    if (names == nullptr) return false;
    NameIndex index;
    index.insert(*names);
    return all_ends([&](std::string_view end) { return index.find(end).has_value(); });
  };
  const Column* ids = nodes.find("id") != nullptr ? nodes.find("id") : nodes.find("key");
  const Column* names = nodes.find("name");
  if (names_all_ends(ids)) return attach_by(ids);
  const std::size_t count = nodes.size();
  if (all_ends([&](std::string_view end) { return parse_count(end).value_or(count) < count; })) {
    if (ids == nullptr) return attach_by(nullptr, names != nullptr ? "name" : "label");
    if (parse_count((*ids)[0])) weigh_positions(*ids, edges, *ends, input);
    return attach_by(nullptr, ids->name() == "id" ? "data.id" : "key");
  }
  for (const Column* other : {names, nodes.find("label")}) {
    if (names_all_ends(other)) return attach_by(other);
  }
  // Which ends are at fault is told by the kind of the first.
  attach_by(ids != nullptr || parse_count(edges.columns()[ends->front()][0]) ? ids : names);
}

/// A DataFrame as {"columns": [...], "data": [[...], ...]}.
Table frame_by_rows(std::string_view text, const std::vector<std::string>& names,
                    const ReadLimits& limits) {
  TableBuilder table("rows", limits);
  std::size_t cells = 0;
  walk_json(text, limits, [&](JsonCursor& at) {
    if (at.depth() < 2 || at.key(0) != "data") return;
    cells = at.depth() > 2 ? at.path[2].count : at.closes() ? cells : 0;
    const bool is_row = at.closes() ? cells == names.size() : at.event == JsonCursor::array;
    if (at.depth() == 2 ? !is_row : cells > names.size()) {
      refuse_line(
          at.line(),
          "a row of \"data\" is not a list of {}, one for each of the \"columns\"; correct it",
          counted(names.size(), "value"));
    }
    if (at.depth() == 2 && at.opens()) table.add_row(at.line());
    if (at.event == JsonCursor::value) table.set(names[cells - 1], at.text);
  });
  return table.finish();
}

/// A DataFrame as {"weight": {"0": 4, "1": 6}, ...}, where each member is a column with its cells
/// by the rows' index, or else by rows. The orientation "records" is a plain list of edges.
Table read_frame(std::string_view text, const Request& options) {
  TableBuilder table("rows", options.limits);
  NameIndex index;
  std::vector<std::string> names;
  bool has_rows = false;
  bool has_plain_member = false;
  std::size_t column = 0;
  std::size_t row = 0;
  walk_json(text, options.limits, [&](JsonCursor& at) {
    const bool is_value = at.event == JsonCursor::value;
    if (at.depth() < 2) {
      has_plain_member |= is_value;
      has_rows |= at.event == JsonCursor::array && at.key(0) == "data";
      if (at.depth() == 1 && at.opens()) column = table.column(at.key(0));
      return;
    }
    if (at.depth() == 2 && !at.closes()) {
      if (is_value && at.key(0) == "columns") names.emplace_back(at.text);
      row = index.insert(at.is_array(1) ? std::to_string(at.path[1].count - 1) : at.path[1].key);
      if (row == table.size()) table.add_row(at.line());
    }
    if (is_value && (!has_rows || names.empty())) table.set(row, column, at.text);
  });
  if (has_rows && !names.empty()) return frame_by_rows(text, names, options.limits);
  Table frame = table.finish();
  // Any object of objects has this shape, so the names must show that its members are columns.
  if (!has_plain_member && count_role_names(column_names(frame), options.known_columns) > 0)
    return frame;
  refuse_input(
      "the JSON has no list called \"links\" or \"edges\"; save the network in node-link form, "
      "or with pandas' to_json() in the orientation columns, records or split");
}

}  // namespace

void read_json(std::string& text, const Request& options, Input& input) {
  Collector collector(options.limits);
  walk_json(text, options.limits, [&](JsonCursor& at) { collector.visit(at); });
  Lists* lists = collector.network();
  if (lists == nullptr) {
    input.table = read_frame(text, options);
    return;
  }
  input.directed = lists->directed == true;
  input.undirected = lists->directed == false;
  const Table edges = lists->edges.finish();
  const Table nodes = lists->nodes.finish();
  resolve_links(with_plain_ends(edges), nodes, input);
  if (lists->has_arrays && nodes.size() == 0) check_headerless(options, input);
}

}  // namespace matlift::read
