/// Signs that a table is no plain list of edges.

#include <fmt/ranges.h>

#include "core/name_index.hpp"
#include "read/column_names.hpp"
#include "read/detect/misreading.hpp"
#include "read/formats/shapes.hpp"
#include "read/number_column.hpp"

namespace matlift::read {
namespace {

/// So many rows in a pattern are no accident.
constexpr std::size_t beyond_chance = 10;

/// Whether the table is square, all numbers, and has a pattern that a list of edges seldom has.
/// Pandas puts the columns' numbers above a matrix.
bool looks_square(const Table& table) {
  constexpr std::size_t narrowest = 3;  // Two columns are an edge list, and three often are.
  constexpr std::size_t widest_list = 5;
  const auto& columns = table.columns();
  const std::size_t top = table.size() - columns.size();
  if (columns.size() < narrowest || top > 1) return false;
  const auto is_zero = [](std::string_view cell) {
    return is_missing(cell) || same_number(cell, "0");
  };
  bool has_zero_diagonal = true;
  bool has_even_diagonal = true;
  bool is_symmetric = true;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    if (!is_numeric(columns[i]) || (top > 0 && parse_count(columns[i][0]) != i)) return false;
    has_zero_diagonal &= is_zero(columns[i][top + i]);
    has_even_diagonal &= same_number(columns[i][top + i], columns[0][top]);
    for (std::size_t j = 0; j < i; ++j) {
      is_symmetric &= same_number(columns[i][top + j], columns[j][top + i]);
    }
  }
  if (columns.size() == narrowest) return has_zero_diagonal || (has_even_diagonal && is_symmetric);
  return has_zero_diagonal || is_symmetric || has_even_diagonal || top > 0 ||
         columns.size() > widest_list;
}

/// The option that says that each row of a table without a header is an edge.
std::string as_edges(const Input& input) {
  return input.dialect ? option("no-header") : option("format", input.format);
}

/// The ends of the edges from a row on.
NameIndex nodes_from(const Table& table, std::size_t first) {
  NameIndex nodes;
  for (std::size_t row = first; row < table.size(); ++row) {
    nodes.insert(table.columns()[0][row]);
    nodes.insert(table.columns()[1][row]);
  }
  return nodes;
}

/// Whether there are so many nodes, perhaps with some that have no edge.
bool may_count_nodes(std::uint64_t count, const NameIndex& nodes) {
  for (std::size_t node = 0; node < nodes.size(); ++node) {
    if (parse_count(nodes.name(node)) > count) return count == nodes.size();
  }
  return count >= nodes.size();
}

/// Says that the short rows above the data are skipped, or refuses them if they count nothing.
void check_counts(const Request& options, const Layout& layout, Input& input) {
  const auto& counts = layout.counts;
  const std::size_t rows = input.table.size();
  const NameIndex nodes = nodes_from(input.table, 0);
  const auto is_right = [&](std::uint64_t count) {
    return count == rows || may_count_nodes(count, nodes);
  };
  const bool has_rows = counts.size() == 1 || std::ranges::count(counts, rows) > 0;
  const bool are_counts = has_rows && std::ranges::all_of(counts, is_right);
  if (are_counts || (counts.size() == 1 && !may_guess(options))) {
    input.notes.push_back(fmt::format("line {} skipped as {}", layout.counts_line,
                                      are_counts ? "a count of the nodes or edges" : "a title"));
    return;
  }
  refuse_line(layout.counts_line,
              "the row has {}, but the other rows have {}, and it does not count the {} and {} "
              "below it; check that the file was saved in full, and {}",
              counted(counts.size(), "cell"), layout.width, counted(nodes.size(), "node"),
              counted(rows, "edge"),
              counts.size() > 1 ? "complete the row or delete it"
                                : "give " + as_edges(input) + " if it is a title");
}

/// Drops a first row that is as wide as an edge but holds the numbers of the nodes and the edges,
/// and refuses one that may. Returns whether it dropped one.
bool drop_counts(Input& input) {
  const Table table = input.table;
  const auto& columns = table.columns();
  const std::uint64_t edges = table.size() - 1;
  const auto first = parse_count(columns[0][0]);
  const auto second = parse_count(columns[1][0]);
  // Matrix Market gives the nodes twice.
  const bool is_sparse =
      columns.size() > 2 && first == second && parse_count(columns[2][0]) == edges;
  if (edges < 3 || !first || !second || (first != edges && second != edges && !is_sparse))
    return false;
  const std::uint64_t count = second == edges || is_sparse ? *first : *second;
  const NameIndex nodes = nodes_from(table, 1);
  if (count != nodes.size() && (edges < beyond_chance || !may_count_nodes(count, nodes)))
    return false;
  const bool is_apart = !nodes.find(columns[0][0]) && !nodes.find(columns[1][0]);
  if (count != nodes.size() || !(is_apart || is_sparse)) {
    refuse_line(table.line(0),
                "the row may only count the nodes and edges; delete it if it does, or give {} if "
                "it is an edge",
                as_edges(input));
  }
  input.warnings.push_back(
      fmt::format("line {} is skipped, as it counts the nodes and edges; {} reads it as an edge",
                  table.line(0), as_edges(input)));
  input.table = table.with_rows(rows_where(table.size(), [](auto row) { return row > 0; }));
  return true;
}

/// Whether each edge starts where the one above it ends.
bool is_path(const Column& sources, const Column& targets) {
  return !find_row(1, sources.size(), [&](auto row) { return sources[row] != targets[row - 1]; });
}

/// Whether the first column may only number the rows, with an edge's ends or a weight after it.
bool starts_with_counter(const Table& table, const Request& options) {
  const auto& columns = table.columns();
  // A small network may well have one edge from each node.
  const std::size_t fewest_rows = columns.size() > 3 && options.wants_edges() ? 4 : 6;
  if (table.size() < fewest_rows || !counts_up(columns[0])) return false;
  if (!options.wants_edges()) return parse_count(columns[0][0]).has_value();
  const auto is_whole = [](std::string_view cell) { return parse_count(cell).has_value(); };
  return columns.size() > 2 && all_cells(columns[1], is_whole) && all_cells(columns[2], is_whole) &&
         (!is_path(columns[0], columns[1]) || is_path(columns[1], columns[2]));
}

/// Refuses to give the columns their customary roles where they may have others.
void check_custom(const Request& options, const Input& input) {
  const std::size_t width = input.table.columns().size();
  const auto roles =
      std::span(options.default_columns).first(std::min(width, options.default_columns.size()));
  const bool is_wide = width > roles.size();
  if (!is_wide && !starts_with_counter(input.table, options)) return;
  const auto as_columns = [](std::string_view start, auto names) {
    return option("columns", fmt::format("{}{}", start, fmt::join(names, ",")));
  };
  refuse_input(
      "there is no header, and {}; {}, or give {} to read the columns in the usual order",
      is_wide ? "there are more columns than roles" : "the first column may only count the rows",
      !input.dialect ? "give each edge as an object with names for its values"
      : is_wide      ? "name them with " + option("columns")
                     : "give " + as_columns("id,", roles.first(width - 1)) + " if it does",
      input.dialect ? as_columns("", roles) : as_edges(input));
}

/// Whether the first name is a code like the next: "a" above "c", or "Node 1" above "Node 3".
bool starts_with_code(const Column& names) {
  const auto stem = [&](std::size_t row) {
    return names[row].substr(0, names[row].find_first_of("0123456789"));
  };
  return stem(0) == stem(1) || (names[0].size() == 1 && names[1].size() == 1);
}

/// Whether the first row's ends are in no other row. If no node recurs, codes are still nodes.
bool starts_with_lone_edge(const Column& sources, const Column& targets) {
  const auto is_first = [&](std::string_view name) {
    return name == sources[0] || name == targets[0];
  };
  for (std::size_t row = 1; row < sources.size(); ++row) {
    if (is_first(sources[row]) || is_first(targets[row])) return false;
  }
  constexpr std::size_t sampled_rows = 20'000;  // Bounds the work if no node recurs.
  NameIndex names;
  for (std::size_t row = 1; row < std::min(sources.size(), sampled_rows); ++row) {
    names.insert(sources[row]);
    names.insert(targets[row]);
    if (names.size() < 2 * row) return true;
  }
  return sources.size() > 1 && !(starts_with_code(sources) && starts_with_code(targets));
}

/// Words, or the column numbers that pandas writes.
bool could_be_header(const Table& table) {
  bool has_words = true;
  bool counts = true;
  std::size_t position = 0;
  for (const Column& column : table.columns()) {
    has_words = has_words && !is_number_or_shape(column[0]);
    counts = counts && parse_count(column[0]) == position++;
  }
  return has_words || counts;
}

/// Refuses rows that are wrapped whole in quotes or brackets.
void refuse_packed_rows(const Request& options, const Input& input) {
  const Table& table = input.table;
  if (!options.wants_edges() || table.columns().empty() || table.size() == 0) return;
  const Column& first = table.columns().front();
  const auto holds_cells = [](std::string_view cell) {
    return cell.find_first_of(",;\t") != cell.npos && !parse_wkt(cell);
  };
  if (table.columns().size() == 1 && all_cells(first, holds_cells)) {
    refuse_line(table.line(0),
                "each row is one cell; remove the quotes around whole rows, or name the {}",
                option("delimiter"));
  }
  const auto opens = [](std::string_view cell) {
    return cell.find_first_of("([") == 0 && cell.find_first_of(")]") == cell.npos;
  };
  const auto closes = [](std::string_view cell) {
    return cell.ends_with(')') || cell.ends_with(']');
  };
  if (all_cells(first, opens) && all_cells(table.columns().back(), closes))
    refuse_line(table.line(0), "each row is in brackets; remove them");
}

}  // namespace

void check_headerless(const Request& options, Input& input) {
  const Table table = input.table;
  const auto& columns = table.columns();
  if (columns.size() < 2 || table.size() == 0 || !options.columns.empty()) return;
  const bool is_known_list = is_one_of(input.format, {"snap", "konect"});
  const bool guesses = options.wants_edges() && may_guess(options) && !is_known_list;
  if (guesses && looks_square(table)) {
    refuse_input("the table looks like a matrix; {} {} if each {}",
                 input.dialect ? "give " + option("format", "matrix") + " if it is one, or"
                               : "list one edge in each item, or give",
                 as_edges(input), input.dialect ? "row is an edge" : "is one already");
  }
  if (options.wants_elements() && !is_known_list && (input.dialect || options.format.empty()))
    check_custom(options, input);
  if (!guesses || drop_counts(input)) return;
  const bool is_first = could_be_header(table) && starts_with_lone_edge(columns[0], columns[1]);
  // Sorting or joining files may have put a row such as "source,target" further down.
  const auto is_header = [&](auto it) {
    return are_clearly_end_names(columns[0][it], columns[1][it]);
  };
  if (const auto row = is_first ? 0 : find_row(1, table.size(), is_header)) {
    refuse_line(table.line(*row),
                "{} and {} may be the names of columns; if they are, {}, or else give {}",
                shown(columns[0][*row]), shown(columns[1][*row]),
                input.dialect && is_first ? "give " + option("header") + " and " + option("ends")
                                          : "delete the row",
                as_edges(input));
  }
}

void look_for_misreading(const Request& options, const Layout& layout, Input& input) {
  drop_rows_about_data(options, input);
  if (!layout.counts.empty() && input.table.columns().size() > 1) {
    check_counts(options, layout, input);
  } else if (!input.dialect->header) {
    check_headerless(options, input);
  }
  refuse_packed_rows(options, input);
}

}  // namespace matlift::read
