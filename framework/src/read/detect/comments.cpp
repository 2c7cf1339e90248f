#include <array>
#include <iterator>
#include <set>

#include "read/detect/delimited_text.hpp"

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

bool is_marked_name(std::string_view cell) {
  return cell.size() > 1 && is_mark(cell[0]) &&
         (is_letter(cell[1]) || is_digit(cell[1]) || !is_ascii(cell[1]));
}

/// The names with a mark in front that are an edge's second end, and an end of another edge too.
std::set<std::string_view> marked_nodes(std::string_view text) {
  std::set<std::string_view> firsts;
  std::set<std::string_view> seconds;
  std::set<std::string_view> nodes;
  for (Lines lines(text.substr(0, node_sample_bytes)); lines.next();) {
    const auto [first, second] = first_cells(lines.text());
    if (first.size() == 1 && is_mark(first.front())) continue;
    if (is_marked_name(first)) firsts.insert(first);
    if (is_marked_name(second) && !seconds.insert(second).second) nodes.insert(second);
  }
  std::ranges::set_intersection(firsts, seconds, std::inserter(nodes, nodes.end()));
  return nodes;
}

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
  const auto nodes = marked_nodes(text);
  TableText table;
  for (Lines lines(text);;) {
    table.body = lines.rest();
    table.line = lines.number() + 1;
    if (!lines.next()) return table;
    const std::string_view line = lines.text();
    const auto [first, second] = first_cells(line);
    const bool has_node =
        is_marked_name(first) && (nodes.contains(first) || nodes.contains(second));
    if (!line.empty() && is_mark(line.front()) && !has_node) {
      table.comments.push_back(line);
    } else if (const auto delimiter = declared_delimiter(line)) {
      table.delimiter = delimiter;
    } else if (!lines.text().empty()) {
      return table;
    }
  }
}

}  // namespace matlift::read
