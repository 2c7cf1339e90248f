/// Graphviz's DOT (graphviz.org/doc/info/lang.html), read by recursive descent.

#include "core/name_index.hpp"
#include "read/encoding.hpp"
#include "read/formats/dot_lexer.hpp"
#include "read/formats/readers.hpp"
#include "read/formats/table_builder.hpp"

namespace matlift::read {
namespace {

/// In a label, \N stands for the node's name. Graphviz writes it as every node's default.
Table with_names_in_labels(const Table& nodes) {
  constexpr std::string_view escape = "\\N";
  std::vector<Column> columns = nodes.columns();
  for (Column& column : columns) {
    if (column.name() != "label" || column.text().find(escape) == std::string_view::npos) continue;
    column = make_column("label", column.size(), [&](std::size_t row) {
      std::string label(column[row]);
      const std::size_t at = label.find(escape);
      if (at != label.npos) label.replace(at, escape.size(), nodes.columns().front()[row]);
      return label;
    });
  }
  return nodes.with_columns(std::move(columns));
}

/// What the call stack holds safely, whatever the limit on nesting is.
constexpr std::size_t deepest_subgraph = 500;

using Attributes = std::vector<std::pair<std::string, std::string>>;
using Nodes = std::vector<std::uint32_t>;

/// The attributes that new nodes or edges get. A subgraph's changes are undone at its end.
class Defaults {
 public:
  const std::map<std::string, std::string>& values() const { return values_; }
  std::size_t mark() const { return undo_.size(); }

  void set(const Attributes& attributes) {
    for (const auto& [name, value] : attributes) {
      undo_.emplace_back(name, std::exchange(values_[name], value));
      if (value.empty()) values_.erase(name);
    }
  }

  void restore(std::size_t mark) {
    for (; undo_.size() > mark; undo_.pop_back()) {
      const auto& [name, value] = undo_.back();
      values_[name] = value;
      if (value.empty()) values_.erase(name);
    }
  }

 private:
  std::map<std::string, std::string> values_;
  Attributes undo_;
};

/// A run of the nodes that the file mentions.
using Range = std::pair<std::size_t, std::size_t>;

/// What a graph or subgraph keeps, for when it is opened again.
struct Subgraph {
  std::size_t number = 0;
  std::vector<Range> ranges = {};
  Attributes node_defaults = {};
  Attributes edge_defaults = {};
};

class DotReader {
 public:
  DotReader(std::string_view text, const ReadLimits& limits) : lexer_(text), limits_(limits) {}

  /// Reads up to the graph's opening brace. False if the text does not start as a graph does.
  bool read_heading() {
    strict_ = lexer_.peek().is_keyword("strict");
    if (strict_) lexer_.take();
    directed_ = lexer_.peek().is_keyword("digraph");
    if (!directed_ && !lexer_.peek().is_keyword("graph")) return false;
    lexer_.take();
    if (lexer_.peek().is_name()) lexer_.take();
    return lexer_.peek().is_symbol("{");
  }

  void read(Input& input) {
    if (!read_heading()) refuse("'graph {' or 'digraph {'");
    Subgraph whole;
    read_block(whole, 1);
    lexer_.accept(";");
    input.directed = directed_;
    if (lexer_.peek().kind != DotToken::end) {
      if (!read_heading()) refuse("the end of the file, after the graph's last '}'");
      input.doubts.push_back(several_graphs);
    }
    attach_nodes(edges_.finish(), with_names_in_labels(nodes_.finish()), input);
  }

 private:
  [[noreturn]] void refuse(std::string_view expected) const {
    const DotToken& token = lexer_.peek();
    if (token.kind == DotToken::end)
      refuse_line(token.line, "the file ends where DOT needs {}; fetch the whole file", expected);
    refuse_line(token.line,
                "there is {} where DOT needs {}; correct it, and put names with other signs than "
                "letters and digits in quotes",
                shown(token.text), expected);
  }

  DotToken take_name() {
    if (!lexer_.peek().is_name()) refuse("a name or a value");
    return lexer_.take();
  }

  void read_block(Subgraph& graph, std::size_t depth) {
    check_nesting(depth, lexer_.peek().line, limits_);
    if (depth > deepest_subgraph) {
      refuse_line(lexer_.peek().line, "subgraphs nest deeper than {} levels; flatten them",
                  deepest_subgraph);
    }
    if (!lexer_.accept("{")) refuse("'{'");
    const std::size_t begin = mentions_.size();
    const std::size_t node_mark = node_defaults_.mark();
    const std::size_t edge_mark = edge_defaults_.mark();
    check_elements(reapplied_ += graph.node_defaults.size() + graph.edge_defaults.size(),
                   "defaults of reopened subgraphs", lexer_.peek().line, limits_);
    node_defaults_.set(graph.node_defaults);
    edge_defaults_.set(graph.edge_defaults);
    while (!lexer_.accept("}")) {
      if (lexer_.peek().kind == DotToken::end) refuse("'}'");
      if (!lexer_.accept(";")) read_statement(graph, depth);
    }
    node_defaults_.restore(node_mark);
    edge_defaults_.restore(edge_mark);
    if (begin < mentions_.size()) graph.ranges.emplace_back(begin, mentions_.size());
  }

  Attributes read_attributes() {
    Attributes attributes;
    while (lexer_.accept("[")) {
      while (!lexer_.accept("]")) {
        std::string name = take_name().text;
        attributes.emplace_back(std::move(name), lexer_.accept("=") ? take_name().text : "true");
        if (!lexer_.accept(",")) lexer_.accept(";");
      }
    }
    return attributes;
  }

  void read_statement(Subgraph& graph, std::size_t depth) {
    const DotToken& token = lexer_.peek();
    const std::size_t line = token.line;
    if (token.is_keyword("graph") || token.is_keyword("node") || token.is_keyword("edge")) {
      const DotToken keyword = lexer_.take();
      if (!lexer_.peek().is_symbol("[")) refuse("'['");
      const Attributes attributes = read_attributes();
      if (keyword.is_keyword("graph")) return;
      const bool of_nodes = keyword.is_keyword("node");
      (of_nodes ? node_defaults_ : edge_defaults_).set(attributes);
      Attributes& kept = of_nodes ? graph.node_defaults : graph.edge_defaults;
      kept.insert(kept.end(), attributes.begin(), attributes.end());
      return;
    }
    const bool is_subgraph = starts_subgraph();
    std::vector<Nodes> chain{read_operand(graph, depth, false)};
    while (lexer_.accept("--") || lexer_.accept("->"))
      chain.push_back(read_operand(graph, depth, true));
    const Attributes attributes = read_attributes();
    for (std::size_t i = 1; i < chain.size(); ++i)
      join_all(chain[i - 1], chain[i], attributes, line);
    if (chain.size() > 1 || is_subgraph) return;
    for (const std::uint32_t node : chain.front()) describe(nodes_, node, attributes);
  }

  bool starts_subgraph() const {
    return lexer_.peek().is_keyword("subgraph") || lexer_.peek().is_symbol("{");
  }

  /// The nodes of a subgraph or of a list. A statement "name = value" has none.
  Nodes read_operand(const Subgraph& graph, std::size_t depth, bool after_edge) {
    if (starts_subgraph()) return read_subgraph(graph, depth, after_edge);
    Nodes nodes;
    do {
      const DotToken name = take_name();
      if (nodes.empty() && !after_edge && lexer_.accept("=")) {
        take_name();
        break;
      }
      nodes.push_back(mention(name));
      while (lexer_.accept(":")) take_name();  // Ports only matter to the drawing.
    } while (lexer_.accept(","));
    return nodes;
  }

  /// As in Graphviz, a name means one subgraph only within one parent.
  Nodes read_subgraph(const Subgraph& parent, std::size_t depth, bool after_edge) {
    Subgraph unnamed;
    if (lexer_.peek().is_keyword("subgraph")) lexer_.take();
    Subgraph& graph =
        lexer_.peek().is_name() ? subgraphs_[{parent.number, lexer_.take().text}] : unnamed;
    if (graph.number == 0) graph.number = ++subgraph_count_;
    if (&graph == &unnamed || lexer_.peek().is_symbol("{")) read_block(graph, depth + 1);
    Nodes nodes;
    if (!after_edge && !lexer_.peek().is_symbol("--") && !lexer_.peek().is_symbol("->"))
      return nodes;
    for (const auto& [begin, end] : graph.ranges) {
      check_elements(gathered_ += end - begin, "ends of edges in subgraphs", lexer_.peek().line,
                     limits_);
      for (std::size_t i = begin; i < end; ++i) nodes.push_back(mentions_[i]);
    }
    std::ranges::sort(nodes);
    nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
    return nodes;
  }

  std::uint32_t mention(const DotToken& name) {
    const std::uint32_t node = names_.insert(name.text);
    if (node == nodes_.size()) {
      nodes_.add_row(name.line, {name.text});
      describe(nodes_, node, node_defaults_.values());
    }
    mentions_.push_back(node);
    return node;
  }

  void join_all(const Nodes& sources, const Nodes& targets, const Attributes& attributes,
                std::size_t line) {
    check_elements(joined_ += sources.size() * targets.size(), "edges", line, limits_);
    std::optional<std::uint32_t> key;
    for (const auto& [name, value] : attributes) {
      if (name == "key") key = keys_.insert(value);
    }
    if (strict_) key = 0;
    for (const std::uint32_t source : sources) {
      for (const std::uint32_t target : targets)
        describe(edges_, join(source, target, key, line), attributes);
    }
  }

  /// The edge's row. The same ends and key mean the same edge; in a strict graph, the ends alone.
  std::size_t join(std::uint64_t source, std::uint64_t target, std::optional<std::uint32_t> key,
                   std::size_t line) {
    if (key) {
      const std::uint64_t ends =
          directed_ || source < target ? source << 32 | target : target << 32 | source;
      const auto [known, is_new] = keyed_rows_.try_emplace({ends, *key}, edges_.size());
      if (!is_new) return known->second;
    }
    const std::size_t row = edges_.add_row(line, {names_.name(source), names_.name(target)});
    describe(edges_, row, edge_defaults_.values());
    return row;
  }

  template <class Pairs>
  void describe(TableBuilder& table, std::size_t row, const Pairs& attributes) const {
    for (const auto& [name, value] : attributes) {
      table.set(row, table.column(attribute_column(name, &table == &edges_)), value);
    }
  }

  DotLexer lexer_;
  const ReadLimits& limits_;
  bool strict_ = false;
  bool directed_ = false;
  TableBuilder edges_{"edges", limits_, {"source", "target"}, TableBuilder::Repeat::replace};
  TableBuilder nodes_{"nodes", limits_, {"id"}, TableBuilder::Repeat::replace};
  NameIndex names_;
  Defaults node_defaults_;
  Defaults edge_defaults_;
  /// Every node each time that it is named, so that a subgraph's nodes are a few runs of it.
  Nodes mentions_;
  /// By the parent's number and the name.
  std::map<std::pair<std::size_t, std::string>, Subgraph> subgraphs_;
  std::size_t subgraph_count_ = 0;
  NameIndex keys_;
  std::map<std::pair<std::uint64_t, std::uint32_t>, std::size_t> keyed_rows_;
  std::uint64_t reapplied_ = 0;
  std::uint64_t gathered_ = 0;
  std::uint64_t joined_ = 0;
};

}  // namespace

void read_dot(std::string& text, const Request& options, Input& input) {
  compose_accents(text);  // Or else two spellings of a name would declare it twice.
  DotReader(text, options.limits).read(input);
}

bool looks_like_dot(std::string_view text) {
  return DotReader(text, {}).read_heading();
}

}  // namespace matlift::read
