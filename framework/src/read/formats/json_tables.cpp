#include "read/formats/json_tables.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include <fmt/format.h>

#include "read/formats/json_parser.hpp"
#include "read/formats/table_builder.hpp"
#include "read/limits.hpp"
#include "read/text.hpp"

namespace matlift::read {
namespace {

/// The lists at one place in the document.
struct Lists {
  explicit Lists(const ReadLimits& limits)
      : edges("edges", TableBuilder::Repeat::join, limits),
        nodes("nodes", TableBuilder::Repeat::join, limits) {}

  TableBuilder edges;
  TableBuilder nodes;
  bool has_edges = false;
  std::optional<bool> directed;
  bool has_arrays = false;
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
  explicit Collector(const ReadLimits& limits)
      : JsonParser(limits), outer_(limits), inner_(limits) {}

  std::optional<JsonTables> finish() {
    // NetworkX keeps a graph's own attributes under "graph", where other formats keep the lists.
    Lists& lists = outer_.has_edges ? outer_ : inner_;
    if (!lists.has_edges) return std::nullopt;
    if (lists.error) throw LineError(*lists.error);
    return JsonTables{lists.edges.finish(), lists.nodes.finish(),
                      lists.directed ? lists.directed : outer_.directed, lists.has_arrays};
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

  Lists outer_;
  Lists inner_;
  const Lists* second_list_ = nullptr;
  std::vector<Frame> frames_;
  std::vector<Wrapped> wrapped_;
  std::string wrapper_;
  std::uint64_t wrapped_bytes_ = 0;
  std::string path_;
};

}  // namespace

std::optional<JsonTables> read_json_tables(const std::string& text, const ReadLimits& limits) {
  Collector collector(limits);
  collector.parse(text);
  return collector.finish();
}

}  // namespace matlift::read
