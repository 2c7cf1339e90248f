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

/// Refuses a header, on `line`, that declares far more nodes than the edges can have.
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
    columns_.resize(2 + values.size());
  }
  if (2 + values.size() != columns_.size()) {
    refuse_line(
        line, "the edge has {} after its nodes, but the first edge has {}; give every edge as many",
        counted(values.size(), "value"), columns_.size() - 2);
  }
  push_number(columns_[0], source);
  push_number(columns_[1], target);
  for (std::size_t i = 0; i < values.size(); ++i) columns_[2 + i].push_back(values[i]);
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

void NumberedGraph::finish(Input& input, const std::vector<Column>& more) {
  const std::size_t rows = size();
  check_lonely_nodes(nodes_, rows, header_line_, limits_);
  const std::uint64_t first = has_zero_ ? 0 : 1;
  TableBuilder described("nodes", limits_, {}, TableBuilder::Repeat::replace);
  while (!node_values_.empty() && described.size() < nodes_) described.add_row(header_line_);
  for (const auto& [node, attribute, value] : node_values_)
    described.set(node - first, described.column(attribute), value);
  std::vector<Column> of_nodes = described.finish().columns();
  const auto id = [&](std::uint64_t row) { return fmt::format_int(first + row).str(); };
  of_nodes.insert(of_nodes.begin(), make_column("id", nodes_, id));

  std::vector<Column> columns;
  columns.reserve(columns_.size() + more.size());
  for (auto& cells : columns_) columns.push_back(cells.finish(column_name(names, columns.size())));
  columns.insert(columns.end(), more.begin(), more.end());
  input.table = Table(rows, std::move(columns), std::move(lines_)).with_nodes(Table(of_nodes));
}

void check_edge_count(std::uint64_t found, std::uint64_t promised, std::size_t last_line,
                      Input& input, std::string_view other_remedy) {
  check_complete(found, promised, "edges", last_line, other_remedy);
  if (found > promised)
    input.notes.push_back("the header promises only " + counted(promised, "edge"));
}

void declare_nodes(const std::vector<Side>& sides, Input& input) {
  const Table table = with_normal_names(input.table);
  ColumnBuilder ids;
  bool has_lonely = false;
  for (const auto& [prefix, count, columns] : sides) {
    check_lonely_nodes(count, table.size(), 1, input.limits);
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
