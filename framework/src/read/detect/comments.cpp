#include <algorithm>
#include <array>
#include <map>

#include "read/detect/delimited_text.hpp"
#include "read/text.hpp"

namespace matlift::read {
namespace {

constexpr std::size_t node_sample_bytes = 1 << 16;  // Thousands of rows, in which a node can recur.

bool is_mark(char c) {
  return c == '#' || c == '%';
}

/// A line's first two cells, whatever its delimiter is.
std::array<std::string_view, 2> first_cells(std::string_view line) {
  constexpr std::string_view delimiters = ",;|\t ";
  std::array<std::string_view, 2> cells;
  for (std::string_view& cell : cells) {
    cell = line.substr(0, line.find_first_of(delimiters));
    line.remove_prefix(std::min(line.find_first_not_of(delimiters, cell.size()), line.size()));
  }
  return cells;
}

/// The names with a mark in front that are an edge's second end, and an end of another edge too.
class MarkedNodes {
 public:
  explicit MarkedNodes(std::string_view text) {
    for (Lines lines(text.substr(0, node_sample_bytes)); lines.next();) {
      const auto [first, second] = first_cells(lines.text());
      if (first.size() == 1 && is_mark(first.front())) continue;
      if (is_name(first)) ++uses_[first].count;
      if (is_name(second)) uses_[second] = {uses_[second].count + 1, true};
    }
  }

  bool are_in(std::string_view line) const {
    const auto cells = first_cells(line);
    return is_name(cells.front()) && std::ranges::any_of(cells, [&](std::string_view cell) {
             const auto found = uses_.find(cell);
             return found != uses_.end() && found->second.count > 1 && found->second.is_second;
           });
  }

 private:
  struct Uses {
    std::size_t count = 0;
    bool is_second = false;
  };

  static bool is_name(std::string_view cell) {
    return cell.size() > 1 && is_mark(cell[0]) &&
           (is_letter(cell[1]) || is_digit(cell[1]) || !is_ascii(cell[1]));
  }

  std::map<std::string_view, Uses> uses_;
};

/// What Excel's line "sep=;" names, perhaps in quotes. A tab was trimmed off with the line's end.
std::optional<char> declared_delimiter(std::string_view line) {
  consume(line, "\"");
  if (!starts_ignoring_case(line, "sep=")) return std::nullopt;
  line.remove_prefix(line.find('=') + 1);
  if (line.size() > 2) return std::nullopt;
  return !line.empty() && is_ascii(line.front()) ? line.front() : '\t';
}

}  // namespace

TableText split_comments(std::string_view text) {
  const MarkedNodes nodes(text);
  TableText table;
  for (Lines lines(text);;) {
    table.body = lines.rest();
    table.line = lines.number() + 1;
    if (!lines.next()) return table;
    const std::string_view line = lines.text();
    if (!line.empty() && is_mark(line.front()) && !nodes.are_in(line)) {
      table.comments.push_back(line);
    } else if (const auto delimiter = declared_delimiter(line)) {
      table.delimiter = delimiter;
    } else if (!lines.text().empty()) {
      return table;
    }
  }
}

}  // namespace matlift::read
