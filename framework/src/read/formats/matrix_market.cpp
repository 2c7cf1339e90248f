/// Matrix Market: an entry off the diagonal is an edge between its row and its column.

#include "read/decimal.hpp"
#include "read/formats/numbered_graph.hpp"
#include "read/formats/readers.hpp"

namespace matlift::read {
namespace {

class MatrixReader {
 public:
  explicit MatrixReader(std::string_view text) : lines_(text) {
    if (looks_like_matrix_market(text)) lines_.next_words(banner_, "");
    if (has({"vector"}))
      refuse_line(lines_.number(), "the file holds a vector, not a network; give a matrix");
  }

  void read(Input& input) {
    Words sizes;
    lines_.next_words(sizes, "%");
    sizes.resize(3);
    const std::size_t line = lines_.number();
    rows_ = header_count(sizes[0], "rows", line, input.limits);
    columns_ = header_count(sizes[1], "columns", line, input.limits);
    NumberedGraph graph(is_square() ? rows_ : rows_ + columns_, line, input.limits);
    if (has({"complex"})) graph.names = {"source", "target", "real", "imaginary"};
    const bool is_symmetric = has({"symmetric", "skew-symmetric", "hermitian"});
    if (is_symmetric && !is_square())
      refuse_line(line, "a symmetric matrix must be square; correct the sizes");
    if (has({"array"})) {
      read_dense(graph, is_symmetric, input);
    } else {
      read_sparse(graph, header_count(sizes[2], "entries", line, input.limits), input);
    }
    graph.finish(input);
    input.directed = is_square() && !is_symmetric;
    if (!is_square()) {
      input.notes.push_back(
          fmt::format("the rows are nodes 1 to {}, and the columns the nodes after", rows_));
    }
  }

 private:
  bool is_square() const { return rows_ == columns_; }
  bool has(std::initializer_list<std::string_view> keywords) const {
    return std::ranges::any_of(banner_, [&](auto word) { return is_one_of(word, keywords); });
  }

  void add(NumberedGraph& graph, std::uint64_t row, std::uint64_t column,
           std::span<const std::string_view> values) const {
    if (!is_square()) column += rows_;
    if (row != column) graph.add_edge(row, column, values, lines_.number());
  }

  void read_sparse(NumberedGraph& graph, std::uint64_t promised, Input& input) {
    const auto index = [&](std::string_view word, std::uint64_t size) {
      if (is_square()) return graph.node(word, lines_.number());
      const auto number = parse_count(word);
      if (number && *number >= 1 && *number <= size) return *number;
      refuse_line(lines_.number(), "{} is not an index from 1 to {}; correct it or the sizes",
                  shown(word), size);
    };
    // An entry needs no value if the field is not named.
    const bool has_value = !has({"pattern"}) && has({"real", "double", "integer", "complex"});
    const std::size_t needed = !has_value ? 2 : has({"complex"}) ? 4 : 3;
    std::uint64_t entries = 0;
    for (Words words; lines_.next_words(words, "%"); ++entries) {
      if (words.size() < needed) {
        refuse_line(lines_.number(), "the entry has {} where {} are needed; complete the line",
                    counted(words.size(), "number"), needed);
      }
      const std::uint64_t row = index(words[0], rows_);
      add(graph, row, index(words[1], columns_), std::span(words).subspan(2));
    }
    check_edge_count(entries, promised, lines_.number(), input);
  }

  /// Column by column; only the lower triangle if the matrix is symmetric.
  void read_dense(NumberedGraph& graph, bool is_symmetric, Input& input) {
    const bool is_skew = has({"skew-symmetric"});
    const std::uint64_t promised =
        is_symmetric ? rows_ * (is_skew ? rows_ - 1 : rows_ + 1) / 2 : rows_ * columns_;
    check_elements(promised, "entries", lines_.number(), input.limits);
    const auto is_zero = [](std::string_view word) {
      const auto number = parse_decimal(word, '.');
      return number && number->digits == 0;
    };
    Words values(has({"complex"}) ? 2 : 1);
    std::uint64_t entries = 0;
    std::uint64_t zeros = 0;
    lines_ = Lines(lines_.rest(), lines_.number() + 1);
    for (std::uint64_t column = 1; column <= columns_ && entries < promised; ++column) {
      const std::uint64_t top = !is_symmetric ? 1 : is_skew ? column + 1 : column;
      for (std::uint64_t row = top; row <= rows_; ++row, ++entries) {
        for (std::string_view& value : values) value = lines_.next_word("%");
        if (values.back().empty()) check_complete(entries, promised, "entries", lines_.number());
        if (!std::ranges::all_of(values, is_zero)) {
          add(graph, row, column, values);
        } else if (row != column || !is_square()) {
          ++zeros;
        }
      }
    }
    if (!lines_.next_word("%").empty()) {
      refuse_line(lines_.number(),
                  "the matrix has more entries than its sizes allow; correct them");
    }
    if (zeros > 0) input.notes.push_back(counted(zeros, "zero") + " taken for no edge");
  }

  Lines lines_;
  Words banner_;
  std::uint64_t rows_ = 0;
  std::uint64_t columns_ = 0;
};

}  // namespace

void read_matrix_market(std::string& text, const Request& /*options*/, Input& input) {
  MatrixReader(text).read(input);
}

bool looks_like_matrix_market(std::string_view text) {
  text = trim(text);
  if (!consume(text, "%")) return false;
  consume(text, "%");
  return starts_ignoring_case(trim(text), "MatrixMarket");
}

}  // namespace matlift::read
