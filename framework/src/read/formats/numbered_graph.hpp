#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "read/read.hpp"

namespace matlift::read {

/// The edges of a format that numbers its nodes from 1 and gives their count in a header. Nothing
/// is allocated on the header's word alone. Errors are LineErrors.
class NumberedGraph {
 public:
  /// `line` is that of the header.
  NumberedGraph(std::uint64_t nodes, std::size_t line, const ReadLimits& limits);

  std::size_t size() const { return lines_.size(); }
  /// Checks a node's number. Files that count from 0 instead are taken as they are.
  std::uint64_t node(std::string_view word, std::size_t line);

  /// What to call the columns. By default an edge has one value, its weight.
  std::vector<std::string> names{"source", "target", "weight"};

  /// Every edge must have as many values as the first.
  void add_edge(std::uint64_t source, std::uint64_t target,
                std::span<const std::string_view> values, std::size_t line);
  /// The same from the words of a line: two nodes, then the values.
  void add_edge(std::span<const std::string_view> words, std::size_t line);
  void describe_node(std::uint64_t node, std::string_view attribute, std::string_view value);
  /// From the words of a line: a keyword, the node, x and y.
  void place_node(std::span<const std::string_view> words, std::size_t line);

  /// Sets the input's table, with `more` columns and with every node declared.
  void finish(Input& input, const std::vector<Column>& more = {});

 private:
  std::uint64_t nodes_;
  std::size_t header_line_;
  ReadLimits limits_;
  bool has_zero_ = false;
  bool has_last_ = false;
  std::vector<ColumnBuilder> columns_ = std::vector<ColumnBuilder>(2);
  std::vector<std::uint32_t> lines_;

  struct NodeValue {
    std::uint64_t node;
    std::string_view attribute;
    std::string value;
  };
  std::vector<NodeValue> node_values_;
};

/// Refuses fewer edges than a header promises, and notes more.
void check_edge_count(std::uint64_t found, std::uint64_t promised, std::size_t last_line,
                      Input& input, std::string_view other_remedy = "correct the count");

/// The nodes of the whole network, or of one side, as a header counts them.
struct Side {
  std::string_view prefix;
  std::uint64_t count;
  std::vector<std::size_t> columns;  ///< Those of the input's table that name its nodes.
};
/// The header counts nodes without edges too. They get the lowest numbers that no edge names.
void declare_nodes(const std::vector<Side>& sides, Input& input);

/// A count in a header, checked against the limit. `nouns` is plural.
std::uint64_t header_count(std::string_view word, std::string_view nouns, std::size_t line,
                           const ReadLimits& limits);

}  // namespace matlift::read
