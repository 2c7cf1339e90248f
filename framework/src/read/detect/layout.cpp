#include "read/column_names.hpp"
#include "read/decimal.hpp"
#include "read/detect/delimited_text.hpp"
#include "read/formats/shapes.hpp"

namespace matlift::read {
namespace {

using Rows = std::span<const SampleRow>;

constexpr std::size_t most_title_rows = 30;       // Room for the preamble of a report.
constexpr std::size_t most_titles_like_data = 2;  // A title and a subtitle; more are data.
constexpr std::size_t longest_node_code = 2;      // "u" and "v1" name nodes as often as columns.

std::size_t filled(const SampleRow& row) {
  return row.cells.size() - static_cast<std::size_t>(std::ranges::count(row.cells, ""));
}

bool has_number(const SampleRow& row) {
  return std::ranges::any_of(row.cells, is_number_or_shape);
}

bool is_word(const std::string& cell) {
  return !is_number(cell) && !is_missing(cell);
}

/// Whether two rows have words, and numbers or gaps, in the same places.
bool same_shape(const SampleRow& left, const SampleRow& right) {
  return filled(left) >= std::min<std::size_t>(2, filled(right)) &&
         std::ranges::equal(left.cells, right.cells, {}, is_word, is_word);
}

/// Whether one of the row's first two cells is also in another row, as a node's name would be.
bool recurs(const SampleRow& row, Rows rows) {
  const auto ends = std::span(row.cells).first(std::min<std::size_t>(row.cells.size(), 2));
  return std::ranges::any_of(rows, [&](const SampleRow& other) {
    return other.cells != row.cells && std::ranges::any_of(ends, [&](const std::string& cell) {
             return !cell.empty() && std::ranges::count(other.cells, cell) > 0;
           });
  });
}

/// Whether a row that names the ends is more likely an edge between nodes with such names, as
/// "u,v,4" and "Node 1,Node 2" can be.
bool is_edge_after_all(const SampleRow& row, Rows rows) {
  const auto ends = find_ends(row.cells);
  if (!ends) return false;
  const std::string& source = row.cells[ends->front()];
  const bool numbered = is_digit(source.back());
  if (!has_number(row)) return numbered && recurs(row, rows);
  return numbered || source.size() == 1 || recurs(row, rows);
}

/// How many roles the row names; 0 if they are so few that it may be data, and it looks so.
std::size_t roles_named(const SampleRow& row, Rows rows, const Request& options) {
  const std::size_t roles = count_role_names(row.cells, options.known_columns);
  const bool is_data = roles == 1 ? has_number(row) : roles == 2 && is_edge_after_all(row, rows);
  return is_data ? 0 : roles;
}

/// Whether the row at `index`, which names some roles, has only titles above it.
bool can_be_header(Rows rows, std::size_t index, std::size_t roles) {
  const SampleRow& header = rows[index];
  const SampleRow& data = rows[std::min(index + 1, rows.size() - 1)];
  if (roles == 1 && 2 * filled(header) <= filled(data)) return false;  // A title, such as "Cost".
  std::size_t like_data = 0;
  for (const SampleRow& above : rows.first(index)) {
    if (!same_shape(above, data)) continue;
    if (recurs(above, rows)) return false;
    ++like_data;
  }
  // A title can have the shape of data, but only a clear header may follow such a row.
  const bool is_clear = roles > 1 && name_key(header.cells.front()).size() > longest_node_code;
  return like_data <= (is_clear ? most_titles_like_data : 0);
}

/// The first of the rows that name most roles, unless data comes before it.
std::optional<std::size_t> find_named_header(Rows rows, const Request& options) {
  std::optional<std::size_t> best;
  std::size_t most_roles = 0;
  for (std::size_t i = 0; i < std::min(rows.size(), most_title_rows); ++i) {
    const std::size_t roles = roles_named(rows[i], rows, options);
    if (roles <= most_roles || !can_be_header(rows, i, roles)) continue;
    if (options.is_saved_plan && roles > 1) return i;
    best = i;
    most_roles = roles;
  }
  return best;
}

std::size_t usual_width(Rows rows) {
  std::map<std::size_t, std::size_t> votes;
  for (const SampleRow& row : rows) ++votes[row.cells.size()];
  // In a tie the wider rows win, because titles are short.
  return std::ranges::max_element(votes, {},
                                  [](auto& vote) { return std::pair(vote.second, vote.first); })
      ->first;
}

/// How many rows at the top are a lone cell or a phrase, and name no node. The last row never is.
std::size_t count_titles(Rows rows, std::size_t width) {
  const auto is_title = [&](const SampleRow& row) {
    if (recurs(row, rows)) return false;
    if (filled(row) == 1) return filled(rows.back()) > 1;
    return row.cells.size() != width && is_word(row.cells.front()) && !is_number(row.cells.back());
  };
  return static_cast<std::size_t>(std::find_if_not(rows.begin(), rows.end() - 1, is_title) -
                                  rows.begin());
}

/// Whether a short row may only lack cells that can be empty, as a limit can and a weight cannot.
bool may_be_edge(const SampleRow& row, std::size_t width, const Request& options) {
  if (options.columns.empty()) return filled(row) > 2 && row.cells.size() >= width;
  return filled(row) > 1 &&
         (row.cells.size() >= width || name_key(options.columns.back()) == "limit");
}

/// Takes the rows at the top that only hold whole numbers, and fewer than the data has cells, as in
/// "4 5" for the nodes and the edges. Returns how many there are.
std::size_t take_counts(Rows rows, const Request& options, Layout& layout) {
  constexpr std::size_t most_counts = 3;  // Rows, columns and entries, for a sparse matrix.
  std::size_t taken = 0;
  Words words;
  for (; taken + 1 < rows.size() && filled(rows[taken]) < filled(rows.back()); ++taken) {
    std::vector<std::uint64_t> counts = layout.counts;
    for (const std::string& cell : rows[taken].cells) {
      split_words(cell, words);
      if (!std::ranges::all_of(words, [](auto word) { return parse_count(word).has_value(); }))
        return taken;
      for (const std::string_view word : words) counts.push_back(parse_count(word).value_or(0));
    }
    if (counts.size() > most_counts || may_be_edge(rows[taken], layout.width, options)) break;
    layout.counts = std::move(counts);
    layout.counts_line = rows.front().line;
  }
  return taken;
}

/// Whether the column has numbers, and fewer words than numbers.
bool holds_numbers(Rows rows, std::size_t column) {
  std::ptrdiff_t balance = 0;
  for (const SampleRow& row : rows) {
    if (column >= row.cells.size() || is_missing(row.cells[column])) continue;
    balance += is_number_or_shape(row.cells[column]) ? 1 : -1;
  }
  return balance > 0;
}

bool has_words_above_numbers(Rows rows) {
  const SampleRow& top = rows.front();
  if (has_number(top)) return false;
  for (std::size_t column = 0; column < top.cells.size(); ++column) {
    if (is_word(top.cells[column]) && holds_numbers(rows.subspan(1), column)) return true;
  }
  return false;
}

/// A row such as ",,km,$", or the rule in a Markdown table, has words only above numbers.
bool starts_with_units(Rows rows) {
  if (rows.size() < 2 || !has_words_above_numbers(rows)) return false;
  const auto& cells = rows.front().cells;
  const auto says_nothing = [](auto& cell) { return cell.find_first_not_of("-:") == cell.npos; };
  for (std::size_t column = 0; column < cells.size(); ++column) {
    if (!says_nothing(cells[column]) && !holds_numbers(rows.subspan(1), column)) return false;
  }
  return says_nothing(cells.front());
}

/// R numbers the rows, and gives that column no name.
bool has_row_names(Rows data, std::size_t names, char delimiter) {
  return delimiter != ',' && !data.empty() &&
         std::ranges::all_of(
             data, [&](const SampleRow& row) { return used_width(row.cells) == names + 1; }) &&
         data.front().cells.front() == "1" &&
         data.back().cells.front() == std::to_string(data.size());
}

/// Takes the first row for the header, and passes over a row of units below it.
void take_header(Rows rows, char delimiter, const Request& options, Layout& layout) {
  const Rows below = rows.subspan(1);
  layout.names = rows.front().cells;
  if (has_row_names(below, layout.names.size(), delimiter))
    layout.names.emplace(layout.names.begin());
  layout.width = layout.names.size();
  layout.first_line = rows.front().line + 1;
  if (options.is_saved_plan || !starts_with_units(below)) return;
  layout.notes.push_back(fmt::format("line {} skipped as a row of units", below[0].line));
  layout.first_line = below[0].line + 1;
}

}  // namespace

bool is_number_or_shape(std::string_view cell) {
  return is_number(cell) || parse_wkt(cell);
}

Layout find_layout(Rows rows, char delimiter, const Request& options) {
  Layout layout;
  layout.width = usual_width(rows);
  const auto named = options.header == false ? std::nullopt : find_named_header(rows, options);
  const bool may_count = !named && options.header != true && options.wants_edges();
  if (may_count) rows = rows.subspan(take_counts(rows, options, layout));
  const Rows titles = rows.first(named ? *named : count_titles(rows, layout.width));
  const Rows rest = rows.subspan(titles.size());
  layout.first_line = rest.front().line;
  if (std::ranges::any_of(titles, [](const SampleRow& row) { return filled(row) > 1; })) {
    layout.notes.push_back(
        fmt::format("the rows above line {} skipped as a title", layout.first_line));
  }
  if (options.header.value_or(named || has_words_above_numbers(rest))) {
    take_header(rest, delimiter, options, layout);
  }
  return layout;
}

}  // namespace matlift::read
