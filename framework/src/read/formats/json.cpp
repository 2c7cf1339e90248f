/// Node-link JSON, as NetworkX and D3 write it.
#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include <fmt/format.h>

#include "core/name_index.hpp"
#include "read/column_names.hpp"
#include "read/detect/misreading.hpp"
#include "read/formats/json_parser.hpp"
#include "read/formats/readers.hpp"
#include "read/formats/table_builder.hpp"
#include "read/limits.hpp"
#include "read/number_column.hpp"
#include "read/text.hpp"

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

/// An object or array that is open.
struct Frame {
  enum Kind { ignored, network, list, item, inside_item };
  Kind kind = ignored;
  bool is_array = false;
  Lists* lists = nullptr;
  TableBuilder* table = nullptr;
  /// How much of the path names this value.
  std::size_t path_length = 0;
  bool is_wrapped = false;
  std::size_t values = 0;
};

/// A value in an object that wraps an item's attributes.
struct Wrapped {
  std::string name;
  std::string text;
  std::string wrapper;
};

class Collector final : public JsonParser {
 public:
  using JsonParser::JsonParser;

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
  void open(bool is_array) override {
    Frame frame = frames_.empty() ? Frame{Frame::network, false, &outer_}
                                  : child_of(frames_.back(), is_array);
    if (frames_.empty() && is_array) frame = start_edges(outer_);
    frame.is_array = is_array;
    frames_.push_back(frame);
  }

  void close() override {
    if (frames_.back().kind == Frame::item) unwrap(*frames_.back().table);
    frames_.pop_back();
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

  Frame child_of(Frame& parent, bool is_array) {
    switch (parent.kind) {
      case Frame::network:
        if (is_array && is_one_of(key(), {"links", "edges"})) return start_edges(*parent.lists);
        if (is_one_of(key(), {"nodes", "vertices"}))
          return {Frame::list, false, parent.lists, &parent.lists->nodes};
        if (!is_array && is_one_of(key(), {"graph", "elements"}))
          return {Frame::network, false, &inner_};
        return {};
      case Frame::list:
        start_item(parent);
        parent.lists->has_arrays |= is_array && parent.table == &parent.lists->edges;
        return {Frame::item, false, parent.lists, parent.table};
      case Frame::item:
      case Frame::inside_item: {
        // Cytoscape, Graphology and the JSON Graph Format wrap an item's attributes.
        const bool wraps =
            parent.kind == Frame::item && !is_array &&
            (parent.is_array || is_one_of(key(), {"data", "attributes", "metadata", "properties"}));
        const std::size_t length = name_value(parent).size();
        if (!wraps || is_end(parent))
          return {Frame::inside_item, false, parent.lists, parent.table, length, parent.is_wrapped};
        wrapper_ = parent.is_array ? "data" : key();
        return {Frame::inside_item, false, parent.lists, parent.table, 0, true};
      }
      default:
        return {};
    }
  }

  static bool is_end(const Frame& item) { return item.is_array && item.values <= 2; }

  Frame start_edges(Lists& lists) {
    if (lists.edges.size() > 0) second_list_ = &lists;
    lists.has_edges = true;
    return {Frame::list, false, &lists, &lists.edges};
  }

  void start_item(const Frame& list) {
    list.table->add_row(line());
    if (!list.is_array) list.table->set("id", key());
    if (list.lists == second_list_ && list.table == &list.lists->edges) {
      note_error(list, "the file has a second list of links or edges; keep one of the two");
    }
  }

  void note_error(const Frame& frame, const std::string& message) {
    if (!frame.lists->error) frame.lists->error.emplace(line(), message);
  }

  /// The column of the next value in `frame`. An item that is an array is [source, target, weight].
  const std::string& name_value(Frame& frame) {
    path_.resize(frame.path_length);
    const std::size_t place = frame.values++;
    if (!frame.is_array) return path_.append(path_.empty() ? "" : ".").append(key());
    if (frame.kind != Frame::item) return path_;
    if (frame.table == &frame.lists->nodes) return path_ = "id";
    constexpr std::array names{"source", "target", "weight", "cost", "limit"};
    return path_ = place < names.size() ? names[place] : fmt::format("column {}", place + 1);
  }

  void value(std::string_view text) override {
    if (frames_.empty()) return;
    Frame& frame = frames_.back();
    if (frame.is_wrapped) {
      const std::string& name = name_value(frame);
      check_bytes(wrapped_bytes_ += name.size(), "the table of attributes", limits());
      wrapped_.push_back({name, std::string(text), wrapper_});
    } else if (frame.kind == Frame::item || frame.kind == Frame::inside_item) {
      frame.table->set(name_value(frame), text);
    } else if (frame.kind == Frame::network && key() == "directed") {
      frame.lists->directed = text == "true" || text == "1";
    } else if (frame.kind == Frame::list && frame.table == &frame.lists->nodes) {
      start_item(frame);
      frame.table->set(frame.is_array ? "id" : "label", text);
    } else if (frame.kind == Frame::list) {
      note_error(frame,
                 fmt::format("{} is not an edge; give each as an object with a source and a target",
                             shown(text)));
    }
  }

  Lists outer_{limits()};
  Lists inner_{limits()};
  const Lists* second_list_ = nullptr;
  std::vector<Frame> frames_;
  std::vector<Wrapped> wrapped_;
  std::string wrapper_;
  std::uint64_t wrapped_bytes_ = 0;
  std::string path_;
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

Column positions(std::size_t count) {
  return make_column("id", count, [](std::size_t row) { return std::to_string(row); });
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
  Collector collector(options.limits);
  collector.parse(text);
  Lists* lists = collector.network();
  if (lists == nullptr) {
    const auto frame = read_json_frame(text, options);
    if (!frame) {
      refuse_input(
          "the JSON has no list called \"links\" or \"edges\"; save the network in node-link form, "
          "or with pandas' to_json() in the orientation columns, records or split");
    }
    input.table = *frame;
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
