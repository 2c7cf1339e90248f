#include "read/formats/numbered_graph.hpp"

#include <fmt/format.h>

#include "core/name_index.hpp"
#include "read/encoding.hpp"
#include "read/formats/table_builder.hpp"
#include "read/limits.hpp"
#include "read/text.hpp"

namespace matlift::read {
namespace {

void push_number(ColumnBuilder& column, std::uint64_t number) {
  const fmt::format_int digits(number);
  column.push_back({digits.data(), digits.size()});
}

}  // namespace

NumberedGraph::NumberedGraph(std::uint64_t nodes, std::size_t line, const ReadLimits& limits)
    : nodes_(nodes), header_line_(line), limits_(limits) {
  check_elements(nodes, "nodes", line, limits);
}

std::uint64_t NumberedGraph::node(std::string_view word, std::size_t line) {
  const auto number = parse_count(word);
  has_zero_ |= number == 0;
  has_last_ |= number == nodes_;
  if (number && *number <= nodes_ && !(has_zero_ && has_last_)) return *number;
  refuse_line(
      line,
      "{} is not one of the nodes {} to {} that line {} declares; correct the number or the header",
      shown(word), has_zero_ && number != 0 ? 0 : 1, has_zero_ && number != 0 ? nodes_ - 1 : nodes_,
      header_line_);
}

void NumberedGraph::add_edge(std::uint64_t source, std::uint64_t target,
                             std::span<const std::string_view> values, std::size_t line) {
  check_elements(size() + 1, "edges", line, limits_);
  if (lines_.empty()) {
    check_columns(values.size(), line);
    values_.resize(values.size());
  }
  if (values.size() != values_.size()) {
    refuse_line(
        line, "the edge has {} after its nodes, but the first edge has {}; give every edge as many",
        counted(values.size(), "value"), values_.size());
  }
  push_number(sources_, source);
  push_number(targets_, target);
  for (std::size_t i = 0; i < values.size(); ++i) values_[i].push_back(values[i]);
  lines_.push_back(static_cast<std::uint32_t>(line));
}

void NumberedGraph::add_edge(std::span<const std::string_view> words, std::size_t line) {
  if (words.size() < 2) refuse_line(line, "the edge lacks a node; complete the line");
  const std::uint64_t source = node(words[0], line);
  add_edge(source, node(words[1], line), words.subspan(2), line);
}

void NumberedGraph::describe_node(std::uint64_t node, std::string_view attribute,
                                  std::string_view value) {
  node_values_.push_back({node, attribute, std::string(value)});
}

void NumberedGraph::place_node(std::span<const std::string_view> words, std::size_t line) {
  describe_node(node(words[1], line), "x", words[2]);
  describe_node(node(words[1], line), "y", words[3]);
}

void NumberedGraph::finish(Input& input) {
  const Table nodes = node_table();
  std::vector<Column> columns{sources_.finish("source"), targets_.finish("target")};
  for (std::size_t i = 0; i < values_.size(); ++i) {
    columns.push_back(
        values_[i].finish(i < names_.size() ? names_[i] : fmt::format("column {}", i + 3)));
  }
  const std::size_t rows = size();
  input.table = Table(rows, std::move(columns), std::move(lines_)).with_nodes(nodes);
}

Table NumberedGraph::node_table() {
  check_lonely_nodes(nodes_, size(), header_line_, limits_);
  const std::uint64_t first = has_zero_ ? 0 : 1;
  ColumnBuilder ids;
  ids.reserve(nodes_, 0);
  for (std::uint64_t i = 0; i < nodes_; ++i) push_number(ids, first + i);
  std::vector<Column> columns{ids.finish("id")};
  if (!node_values_.empty()) {
    TableBuilder described("nodes", limits_, {}, TableBuilder::Repeat::replace);
    while (described.size() < nodes_) described.add_row(header_line_);
    for (const auto& [node, attribute, value] : node_values_) {
      described.set(node - first, described.column(attribute), value);
    }
    const Table attributes = described.finish();
    columns.insert(columns.end(), attributes.columns().begin(), attributes.columns().end());
  }
  return Table(columns);
}

void check_edge_count(std::uint64_t found, std::uint64_t promised, std::size_t last_line,
                      Input& input, std::string_view other_remedy) {
  check_complete(found, promised, "edges", last_line, other_remedy);
  if (found > promised)
    input.notes.push_back("the header promises only " + counted(promised, "edge"));
}

void check_lonely_nodes(std::uint64_t nodes, std::uint64_t edges, std::size_t line,
                        const ReadLimits& limits) {
  check_elements(nodes, "nodes", line, limits);
  // Nodes without edges take memory that no text in the file accounts for.
  constexpr std::uint64_t elements_per_lonely = 10;
  constexpr std::uint64_t always_allowed = 1000;  // Even under a tiny limit.
  const std::uint64_t most_lonely = most_elements(limits) / elements_per_lonely + always_allowed;
  if (nodes > 2 * edges + most_lonely) {
    refuse_line(line,
                "{} nodes are too many for {}: the limit is {} without an edge; check the count, "
                "or raise {}",
                nodes, counted(edges, "edge"), most_lonely, option("max-elements"));
  }
}

void declare_nodes(const std::vector<Side>& sides, const ReadLimits& limits, Input& input) {
  const Table table = with_normal_names(input.table);
  ColumnBuilder ids;
  bool has_lonely = false;
  for (const auto& [prefix, count, columns] : sides) {
    check_lonely_nodes(count, table.size(), 1, limits);
    NameIndex names;
    for (const std::size_t column : columns) names.insert(table.columns()[column]);
    if (names.find("")) return;  // A missing end gets its own error later.
    if (names.size() > count)
      input.notes.push_back("the header promises only " + counted(count, "node"));
    has_lonely |= names.size() < count;
    for (std::uint64_t number = 1; names.size() < count; ++number)
      names.insert(fmt::format("{}{}", prefix, number));
    for (std::size_t node = 0; node < names.size(); ++node) ids.push_back(names.name(node));
  }
  if (has_lonely) input.table = table.with_nodes(Table({ids.finish("id")}));
}

std::uint64_t header_count(std::string_view word, std::string_view nouns, std::size_t line,
                           const ReadLimits& limits) {
  const auto count = parse_count(word);
  if (!count) {
    refuse_line(line,
                "the number of {} is {}; it must be a whole number, or else name the right {}",
                nouns, word.empty() ? "missing" : shown(word), option("format"));
  }
  check_elements(*count, nouns, line, limits);
  return *count;
}

}  // namespace matlift::read
