/// SNAP and KONECT: tables whose leading comments say more about the network.

#include "read/column_names.hpp"
#include "read/decimal.hpp"
#include "read/detect/delimited_text.hpp"
#include "read/formats/numbered_graph.hpp"
#include "read/formats/readers.hpp"

namespace matlift::read {
namespace {

/// The words of each leading comment, without its mark.
std::vector<Words> comment_words(std::string_view text) {
  std::vector<Words> comments;
  for (const std::string_view comment : split_comments(text).comments) {
    split_words(comment.substr(1), comments.emplace_back());
  }
  return comments;
}

bool says_graph_is(const Words& words, std::initializer_list<std::string_view> kinds) {
  return words.size() >= 2 && is_one_of(words[0], kinds) && starts_ignoring_case(words[1], "graph");
}

std::optional<std::uint64_t> count_at(const Words& words, std::size_t place) {
  return place < words.size() ? parse_count(words[place]) : std::nullopt;
}

/// Whether the comment is like "# Nodes: 4 Edges: 5".
bool has_snap_counts(const Words& words) {
  return count_at(words, 3) && words[0] == "Nodes:" && words[2] == "Edges:";
}

void check_rows(std::optional<std::uint64_t> promised, Input& input) {
  const std::size_t rows = input.table.size();
  check_edge_count(rows, promised.value_or(rows), rows == 0 ? 1 : input.table.line(rows - 1), input,
                   "use " + option("format", "table") + " to read this part");
}

/// The rows in the order of their times, in the fourth column, or else as they stand.
std::vector<std::uint32_t> by_time(const Table& events) {
  std::vector<std::uint32_t> rows = all_rows(events.size());
  if (events.columns().size() < 4) return rows;
  std::vector<Rational> times;
  for (const std::uint32_t row : rows) {
    const auto time = parse_decimal(events.columns()[3][row], '.');
    if (!time) refuse_line(events.line(row), "the time is not a number; correct it");
    times.push_back(time->value());
  }
  std::ranges::stable_sort(rows, [&](auto left, auto right) { return times[left] < times[right]; });
  return rows;
}

/// In a dynamic network the third column is no weight: +1 adds the edge, and -1 removes it.
void replay_events(Input& input) {
  const Table events = input.table;
  std::vector<Column> columns = events.columns();
  std::map<std::pair<std::string_view, std::string_view>, std::uint32_t> present;
  for (const std::uint32_t row : by_time(events)) {
    std::pair ends(columns[0][row], columns[1][row]);
    if (!input.directed && ends.second < ends.first) std::swap(ends.first, ends.second);
    if (same_number(columns[2][row], "1")) {
      present.emplace(ends, row);
    } else if (same_number(columns[2][row], "-1")) {
      present.erase(ends);
    } else {
      refuse_line(events.line(row),
                  "{} neither adds nor removes an edge of this dynamic network; write +1 or -1, or "
                  "use {} if it is a weight",
                  shown(columns[2][row]), option("format", "table"));
    }
  }
  std::vector<std::uint32_t> rows;
  rows.reserve(present.size());
  for (const auto& [ends, row] : present) rows.push_back(row);
  std::ranges::sort(rows);
  columns.resize(2, columns[0]);
  input.table = events.with_columns(std::move(columns)).with_rows(rows);
  input.warnings.push_back(
      fmt::format("the network is dynamic, and is read as it ends: {} to add or remove an edge "
                  "leave {}",
                  counted(events.size(), "event"), counted(rows.size(), "edge")));
}

}  // namespace

void read_snap(std::string& text, const Request& options, Input& input) {
  std::optional<std::uint64_t> nodes;
  std::optional<std::uint64_t> edges;
  for (const Words& words : comment_words(text)) {
    input.directed |= says_graph_is(words, {"directed"});
    input.is_called_undirected |= says_graph_is(words, {"undirected"});
    if (!has_snap_counts(words)) continue;
    nodes = count_at(words, 1);
    edges = count_at(words, 3);
  }
  read_table(text, options, input);
  check_rows(edges, input);
  if (const auto ends = find_ends(column_names(input.table)); ends && nodes)
    declare_nodes({{"", *nodes, {ends->front(), ends->back()}}}, input);
}

void read_konect(std::string& text, const Request& options, Input& input) {
  auto comments = comment_words(text);
  comments.resize(2);
  comments[0].resize(2);
  const bool is_bipartite = is_one_of(comments[0][0], {"bip"});
  const bool is_dynamic = is_one_of(comments[0][1], {"dynamic"});
  input.directed = is_one_of(comments[0][0], {"asym"});
  const auto edges = count_at(comments[1], 0);
  const auto left = edges ? count_at(comments[1], 1) : std::nullopt;
  const auto right = count_at(comments[1], 2);
  Request konect = options;
  konect.default_columns = {"source", "target", "weight", "time"};
  read_table(text, konect, input);
  check_rows(edges, input);
  std::vector<Column> columns = input.table.columns();
  if (columns.size() < 2) return;
  const bool has_events = is_dynamic && columns.size() > 2;
  if (is_bipartite) {
    // Each side is numbered from 1.
    for (const std::size_t side : {0U, 1U}) {
      const auto name = [&](auto row) { return "LR"[side] + std::string(columns[side][row]); };
      columns[side] = make_column(columns[side].name(), columns[side].size(), name);
    }
    input.table = input.table.with_columns(std::move(columns));
  }
  if (has_events) replay_events(input);
  if (!left) return;
  if (!is_bipartite) {
    declare_nodes({{"", std::max(*left, right.value_or(0)), {0, 1}}}, input);
  } else if (right) {
    declare_nodes({{"L", *left, {0}}, {"R", *right, {1}}}, input);
  }
}

bool looks_like_snap(std::string_view text) {
  return std::ranges::any_of(comment_words(text), [](const Words& words) {
    return says_graph_is(words, {"directed", "undirected"}) || has_snap_counts(words);
  });
}

bool looks_like_konect(std::string_view text) {
  text = trim(text);
  return consume(text, "%") && is_one_of(take_word(text), {"sym", "asym", "bip"});
}

}  // namespace matlift::read
