/// Pajek's networks: "*Vertices", then sections of edges and arcs, as pairs, lists or matrices.

#include "read/decimal.hpp"
#include "read/formats/numbered_graph.hpp"
#include "read/formats/readers.hpp"
#include "read/formats/table_builder.hpp"

namespace matlift::read {
namespace {

constexpr std::string_view comment_marks = "%#";

/// Text in quotes is one word. Times, such as [5-10], are left out; returns whether there are any.
bool split_line(std::string_view line, Words& words) {
  words.clear();
  bool has_times = false;
  while (!(line = trim(line)).empty()) {
    const char first = line.front();
    const std::size_t close = first == '"'   ? line.find('"', 1)
                              : first == '[' ? line.find(']')
                                             : line.npos;
    if (close == line.npos) {
      words.push_back(take_word(line));
    } else if (first == '[' && words.size() > 1) {
      has_times = true;
    } else {
      words.push_back(first == '"' ? line.substr(1, close - 1) : line.substr(0, close + 1));
    }
    if (close != line.npos) line.remove_prefix(close + 1);
  }
  return has_times;
}

class PajekReader {
 public:
  PajekReader(std::string_view text, Input& input) : lines_(text), input_(input) {}

  void read() {
    while (lines_.next_filled(comment_marks)) {
      const bool has_times = split_line(lines_.text(), words_);
      if (!lines_.text().starts_with('*')) {
        has_times_ |= has_times && section_ == Section::pairs;
        read_line();
      } else if (graph_ && is_one_of(words_[0], {"*network"})) {
        input_.doubts.push_back(several_graphs);
        break;
      } else {
        start_section();
      }
    }
    finish_matrix();
    if (!graph_) refuse("there is no line such as '*Vertices 4'; add it");
    values_.weigh_the_rest();
    graph_->finish(input_, values_.finish().columns());
    if (has_times_) input_.notes.emplace_back("the edges of all times are read");
    attach_nodes(input_.table, *input_.table.nodes(), input_, "label");
  }

 private:
  enum class Section { none, vertices, pairs, lists, matrix, other_object };

  [[noreturn]] void refuse(const char* message) const { throw LineError(lines_.number(), message); }

  void start_section() {
    finish_matrix();
    const auto is = [&](std::initializer_list<std::string_view> names) {
      return is_one_of(words_[0].substr(1), names);
    };
    if (is({"vertices"})) {
      // A project's other objects have a count of their own.
      if (section_ != Section::other_object) start_vertices();
    } else if (is({"partition", "vector", "permutation", "cluster", "hierarchy"})) {
      section_ = Section::other_object;
    } else if (is({"edges", "arcs", "edgeslist", "arcslist", "matrix"})) {
      if (!graph_) refuse("edges come before the line '*Vertices'; put that first");
      section_ = is({"matrix"})          ? Section::matrix
                 : is({"edges", "arcs"}) ? Section::pairs
                                         : Section::lists;
      has_arcs_ = is({"arcs", "arcslist"}) || (is({"matrix"}) && first_mode_ == 0);
      cells_ = 0;
    } else {
      section_ = Section::none;
    }
  }

  void start_vertices() {
    if (graph_) refuse("a second graph starts here; keep one in a file");
    words_.resize(3);
    nodes_ = header_count(words_[1], "vertices", lines_.number(), input_.limits);
    first_mode_ = parse_count(words_[2]).value_or(0);
    if (first_mode_ >= nodes_) first_mode_ = 0;
    graph_.emplace(nodes_, lines_.number(), input_.limits);
    section_ = Section::vertices;
  }

  void read_line() {
    if (section_ == Section::none) {
      refuse(
          "the line is in no section that is read; put it below '*Vertices', '*Edges' or '*Arcs'");
    }
    if (section_ == Section::vertices) read_vertex();
    if (section_ == Section::pairs) read_pair();
    if (section_ == Section::lists) read_list();
    if (section_ == Section::matrix) read_cells();
  }

  std::uint64_t node(std::size_t place) { return graph_->node(words_[place], lines_.number()); }

  void read_vertex() {
    const std::uint64_t number = node(0);
    if (words_.size() > 1) graph_->describe_node(number, "label", words_[1]);
    if (words_.size() < 4 || !is_number(words_[2]) || !is_number(words_[3])) return;
    graph_->describe_node(number, "x", words_[2]);
    graph_->describe_node(number, "y", words_[3]);
  }

  void join(std::uint64_t from, std::uint64_t to) {
    graph_->add_edge(from, to, {}, lines_.number());
    values_.add_row(lines_.number());
    input_.is_arc.push_back(has_arcs_);
  }

  /// Two nodes, perhaps a weight, and then parameters, each a name and a value.
  void read_pair() {
    if (words_.size() < 2) refuse("the edge lacks a node; complete the line");
    const std::uint64_t from = node(0);
    join(from, node(1));
    std::size_t at = 2;
    const bool starts_with_name = at + 1 < words_.size() && !words_[at].empty() &&
                                  is_letter(words_[at].front()) && !is_missing(words_[at]);
    if (at < words_.size() && !starts_with_name) values_.set("weight", words_[at++]);
    for (; at < words_.size() && is_number(words_[at]); ++at)
      values_.set(fmt::format("column {}", at + 1), words_[at]);
    for (; at + 1 < words_.size(); at += 2)
      values_.set(words_[at] == "l" ? "label" : attribute_column(words_[at]), words_[at + 1]);
  }

  void read_list() {
    const std::uint64_t from = node(0);
    for (std::size_t at = 1; at < words_.size(); ++at) join(from, node(at));
  }

  /// In a network of two modes, the rows are the first mode and the columns the second.
  std::uint64_t matrix_width() const { return nodes_ - first_mode_; }
  std::uint64_t matrix_cells() const {
    return (first_mode_ == 0 ? nodes_ : first_mode_) * matrix_width();
  }

  void read_cells() {
    for (const std::string_view cell : words_) {
      if (cells_ == matrix_cells())
        refuse("the matrix has more cells than the vertices need; correct it, or their count");
      const std::uint64_t place = cells_++;
      if (same_number(cell, "0")) continue;
      const auto numbered = [&](std::uint64_t number) {
        return graph_->node(std::to_string(number), lines_.number());
      };
      join(numbered(place / matrix_width() + 1),
           numbered(first_mode_ + place % matrix_width() + 1));
      values_.set("weight", cell);
    }
  }

  void finish_matrix() const {
    if (section_ == Section::matrix)
      check_complete(cells_, matrix_cells(), "cells of the matrix", lines_.number());
  }

  Lines lines_;
  Input& input_;
  Words words_;
  Section section_ = Section::none;
  std::optional<NumberedGraph> graph_;
  std::uint64_t nodes_ = 0;
  /// How many nodes are of the first mode; 0 if there is only one mode.
  std::uint64_t first_mode_ = 0;
  std::uint64_t cells_ = 0;
  TableBuilder values_{"edges", input_.limits};
  bool has_arcs_ = false;
  bool has_times_ = false;
};

}  // namespace

void read_pajek(std::string& text, const Request& /*options*/, Input& input) {
  PajekReader(text, input).read();
}

bool looks_like_pajek(std::string_view text) {
  std::string_view line = first_line(text, comment_marks);
  return is_one_of(take_word(line), {"*network", "*vertices"});
}

}  // namespace matlift::read
