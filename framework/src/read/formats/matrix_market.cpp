/// Matrix Market: an entry off the diagonal is an edge between its row and its column.
#include <algorithm>
#include <span>

#include <fmt/format.h>

#include "read/decimal.hpp"
#include "read/formats/numbered_graph.hpp"
#include "read/formats/readers.hpp"
#include "read/limits.hpp"
#include "read/text.hpp"

namespace matlift::read {
namespace {

struct Banner {
  bool dense = false;
  bool complex = false;
  bool symmetric = false;
  bool skew = false;
  /// How many values every entry must have; none if the field is not named.
  std::size_t values = 0;
};

Banner read_banner(std::string_view text) {
  if (!looks_like_matrix_market(text)) return {};
  Lines lines(text);
  Words words;
  lines.next_words(words, "");
  const auto has = [&](std::initializer_list<std::string_view> keywords) {
    return std::ranges::any_of(words, [&](auto word) { return is_one_of(word, keywords); });
  };
  if (has({"vector"}))
    refuse_line(lines.number(), "the file holds a vector, not a network; give a matrix");
  return {.dense = has({"array"}),
          .complex = has({"complex"}),
          .symmetric = has({"symmetric", "skew-symmetric", "hermitian"}),
          .skew = has({"skew-symmetric"}),
          .values = has({"pattern"})                     ? 0U
                    : has({"complex"})                   ? 2U
                    : has({"real", "double", "integer"}) ? 1U
                                                         : 0U};
}

class MatrixReader {
 public:
  /// `lines` is at the line of sizes, and `sizes` holds at least three words.
  MatrixReader(const Banner& banner, Lines lines, const Words& sizes, const ReadLimits& limits)
      : banner_(banner),
        lines_(lines),
        rows_(header_count(sizes[0], "rows", lines.number(), limits)),
        columns_(header_count(sizes[1], "columns", lines.number(), limits)),
        graph_(is_square() ? rows_ : rows_ + columns_, lines.number(), limits) {
    if (banner.symmetric && !is_square())
      refuse_line(lines.number(), "a symmetric matrix must be square; correct the sizes");
    if (banner.complex) graph_.name_values({"real", "imaginary"});
    promised_ = !banner.dense      ? header_count(sizes[2], "entries", lines.number(), limits)
                : banner.symmetric ? rows_ * (banner.skew ? rows_ - 1 : rows_ + 1) / 2
                                   : rows_ * columns_;
    check_elements(promised_, "entries", lines.number(), limits);
  }

  void read(Input& input) {
    banner_.dense ? read_dense(input) : read_sparse(input);
    graph_.finish(input);
    input.directed = is_square() && !banner_.symmetric;
    if (!is_square()) {
      input.notes.push_back(
          fmt::format("the rows are nodes 1 to {}, and the columns the nodes after", rows_));
    }
  }

 private:
  bool is_square() const { return rows_ == columns_; }

  std::uint64_t index(std::string_view word, std::uint64_t size) {
    if (is_square()) return graph_.node(word, lines_.number());
    const auto number = parse_count(word);
    if (number && *number >= 1 && *number <= size) return *number;
    refuse_line(lines_.number(), "{} is not an index from 1 to {}; correct it or the sizes",
                shown(word), size);
  }

  void add(std::uint64_t row, std::uint64_t column, std::span<const std::string_view> values) {
    if (!is_square()) column += rows_;
    if (row != column) graph_.add_edge(row, column, values, lines_.number());
  }

  void read_sparse(Input& input) {
    std::uint64_t entries = 0;
    for (Words words; lines_.next_words(words, "%"); ++entries) {
      const std::size_t needed = 2 + banner_.values;
      if (words.size() < needed) {
        refuse_line(lines_.number(), "the entry has {} where {} are needed; complete the line",
                    counted(words.size(), "number"), needed);
      }
      const std::uint64_t row = index(words[0], rows_);
      add(row, index(words[1], columns_), std::span<const std::string_view>(words).subspan(2));
    }
    check_edge_count(entries, promised_, lines_.number(), input);
  }

  /// Column by column; only the lower triangle if the matrix is symmetric.
  void read_dense(Input& input) {
    const auto is_zero = [](std::string_view word) {
      const auto number = parse_decimal(word, '.');
      return number && number->digits == 0;
    };
    Words values(banner_.complex ? 2 : 1);
    std::uint64_t entries = 0;
    std::uint64_t zeros = 0;
    lines_ = Lines(lines_.rest(), lines_.number() + 1);
    for (std::uint64_t column = 1; column <= columns_ && entries < promised_; ++column) {
      const std::uint64_t top = !banner_.symmetric ? 1 : banner_.skew ? column + 1 : column;
      for (std::uint64_t row = top; row <= rows_; ++row, ++entries) {
        for (std::string_view& value : values) value = lines_.next_word("%");
        if (values.back().empty()) check_complete(entries, promised_, "entries", lines_.number());
        if (!std::ranges::all_of(values, is_zero)) {
          add(row, column, values);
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

  Banner banner_;
  Lines lines_;
  std::uint64_t rows_;
  std::uint64_t columns_;
  NumberedGraph graph_;
  std::uint64_t promised_ = 0;
};

}  // namespace

void read_matrix_market(std::string& text, const Request& options, Input& input) {
  const Banner banner = read_banner(text);
  Lines lines(text);
  Words sizes;
  lines.next_words(sizes, "%");
  sizes.resize(3);
  MatrixReader(banner, lines, sizes, options.limits).read(input);
}

bool looks_like_matrix_market(std::string_view text) {
  text = trim(text);
  if (!consume(text, "%")) return false;
  consume(text, "%");
  return starts_ignoring_case(trim(text), "MatrixMarket");
}

}  // namespace matlift::read
