#include <tuple>

#include "read/column_names.hpp"
#include "read/decimal.hpp"
#include "read/detect/delimited_text.hpp"
#include "read/formats/records.hpp"

namespace matlift::read {
namespace {

constexpr std::size_t sampled_rows = 100;      // Reaches well past the longest title.
constexpr std::size_t sampled_cells = 20'000;  // Bounds the work on very wide rows.
constexpr std::size_t searched_comments = 10;  // A header stands near its data.
constexpr std::size_t all_fit = 100;

/// The first rows, cut in one way.
struct Trial : Reading {
  /// The rows of data only.
  std::vector<SampleRow> rows;
  std::optional<LineError> error;
  std::size_t quoted = 0;
  std::size_t loosely_quoted = 0;
  std::size_t roles = 0;
  std::size_t numbers = 0;
  /// The percentage of rows that have the right number of cells.
  std::size_t fit = 0;

  std::size_t width() const { return layout.width; }
  char delimiter() const { return dialect.delimiter; }
  /// Compared in order: the roles named (a lone one only if rows fit), several columns, the fit.
  auto merit() const {
    return std::tuple(roles > 1 || fit > 0 ? roles : 0, width() > 1 && fit > 0, fit);
  }
};

void sample(const TableText& text, Trial& trial) {
  Records records(text.body, text.line, trial.dialect);
  try {
    for (std::size_t cells = 0;
         trial.rows.size() < sampled_rows && cells < sampled_cells && records.next();
         cells += records.cells().size()) {
      if (records.is_comment() && !trial.rows.empty()) continue;
      trial.rows.push_back({records.line(), {records.cells().begin(), records.cells().end()}});
    }
  } catch (const LineError& error) {
    trial.error = error;
  }
  trial.quoted = records.quoted_cells();
  trial.loosely_quoted = records.loosely_quoted_cells();
}

std::vector<std::string> cells_of(std::string_view line, const Dialect& dialect) {
  Trial trial;
  trial.dialect = dialect;
  sample({line, 1, {}, {}}, trial);
  return trial.rows.empty() ? std::vector<std::string>() : std::move(trial.rows.front().cells);
}

bool names_roles(const std::vector<std::string>& names, char delimiter, const Request& options) {
  const std::size_t roles = count_role_names(names, options.known_columns);
  if (roles < 2 || delimiter != ' ') return roles >= 2;
  // Prose has such words too, as in "from north to south".
  const auto ends = find_ends(names);
  return (ends && ends->front() + 1 == ends->back()) || 2 * roles > names.size();
}

/// The names in a comment that is a table's header, or none.
std::vector<std::string> header_in(std::string_view comment, const Reading& reading,
                                   const Request& options) {
  const Dialect& own = reading.dialect;
  const std::size_t width = reading.layout.width;
  // Some tables call their first column "#".
  std::vector<std::string> names = cells_of(comment, own);
  if (!is_blank(own.delimiter) && names.size() == width && width > 2 && names.front() == "#" &&
      std::ranges::none_of(names, is_number)) {
    return names;
  }
  const std::string_view bare = trim(comment.substr(1));
  const std::string_view after_label = trim(bare.substr(bare.find(':') + 1));
  for (const char delimiter : {own.delimiter, ',', ' '}) {
    for (const std::string_view line : {after_label, bare, comment}) {
      names = cells_of(line, {delimiter, own.quote});
      if (names.size() == width && names_roles(names, delimiter, options)) return names;
    }
  }
  return {};
}

/// NumPy and SNAP put the header in a comment.
void take_header_from_comments(const TableText& text, const Request& options, Reading& reading) {
  if (options.header == false) return;
  const auto nearest =
      std::span(text.comments).last(std::min(text.comments.size(), searched_comments));
  for (auto at = nearest.rbegin(); at != nearest.rend() && reading.layout.names.empty(); ++at) {
    reading.layout.names = header_in(*at, reading, options);
  }
}

Trial try_dialect(const TableText& text, char delimiter, char quote, const Request& options) {
  Trial trial;
  trial.dialect = {delimiter, quote, false};
  sample(text, trial);
  if (trial.rows.empty()) return trial;
  Layout& layout = trial.layout;
  layout = find_layout(trial.rows, delimiter, options);
  take_header_from_comments(text, options, trial);
  trial.dialect.header = !layout.names.empty();
  trial.roles = count_role_names(layout.names, options.known_columns);
  std::erase_if(trial.rows, [&](const SampleRow& row) { return row.line < layout.first_line; });
  std::size_t fitting = 0;
  for (const SampleRow& row : trial.rows) {
    if (row.cells.size() >= layout.width && used_width(row.cells) <= layout.width) ++fitting;
    trial.numbers += static_cast<std::size_t>(std::ranges::count_if(row.cells, is_number_or_shape));
  }
  trial.fit = trial.rows.empty() ? all_fit : all_fit * fitting / trial.rows.size();
  return trial;
}

/// Names may start with an apostrophe, so single quotes count only if each one is closed in
/// place, or if they alone give every row its cells.
Trial try_delimiter(const TableText& text, char delimiter, const Request& options) {
  if (options.quote) return try_dialect(text, delimiter, *options.quote, options);
  Trial usual = try_dialect(text, delimiter, '"', options);
  const auto has_apostrophe = [](const SampleRow& row) {
    return std::ranges::any_of(row.cells, [](auto& cell) { return cell.starts_with('\''); });
  };
  if (!usual.error && std::ranges::none_of(usual.rows, has_apostrophe)) return usual;
  Trial single = try_dialect(text, delimiter, '\'', options);
  const bool mends_rows = single.fit == all_fit && usual.fit < all_fit && !single.error;
  if (single.quoted == 0 || (single.loosely_quoted > 0 && !mends_rows)) return usual;
  const bool better = usual.error || single.merit() > usual.merit() ||
                      (single.merit() == usual.merit() && usual.quoted == 0);
  return better ? single : usual;
}

/// Settles a tie between runs of spaces and another delimiter.
bool prefers_spaces(const Trial& spaces, const Trial& other) {
  if (spaces.width() <= other.width() || spaces.dialect.header) return false;
  if (other.delimiter() == '\t') {
    // "1  2<tab>4" has three cells, and "Node 1<tab>Node 2<tab>4" has three too.
    const bool all_numbers = spaces.numbers == spaces.rows.size() * spaces.width();
    return all_numbers || (other.width() == 2 && spaces.width() == 3 && other.numbers > 0);
  }
  // "a b 4,5" has a decimal comma, and "Node 1,Node 2" has none.
  return std::ranges::all_of(spaces.rows, [&](const SampleRow& row) {
    return std::ranges::all_of(row.cells, [&](const std::string& cell) {
      return cell.find(other.delimiter()) == cell.npos || is_number(cell);
    });
  });
}

/// On equal merit, more numbers win; a single column counts as comma-separated.
bool beats(const Trial& challenger, const Trial& holder, const Request& options) {
  if (challenger.merit() != holder.merit()) return challenger.merit() > holder.merit();
  if (challenger.delimiter() == ' ') {
    // Other matroids have spaces inside cells, as in the vector "1 0 -2".
    return options.wants_edges() && prefers_spaces(challenger, holder);
  }
  return challenger.numbers > holder.numbers ||
         (challenger.delimiter() == ',' && challenger.width() == 1 && holder.width() == 1);
}

/// Whether the cell starts a shape in well-known text, and the `rest` of the row ends it.
bool starts_cut_shape(const std::string& cell, std::span<const std::string> rest) {
  const auto depth = [](const std::string& part) {
    return std::ranges::count(part, '(') - std::ranges::count(part, ')');
  };
  const std::string text = lower(cell);
  const auto has = [&](std::string_view kind) { return text.find(kind) != text.npos; };
  return (has("linestring") || has("polygon") || has("point(") || cell.ends_with("POINT")) &&
         (depth(cell) > 0 || !has("(")) &&
         std::ranges::any_of(rest, [&](auto& later) { return depth(later) < 0; });
}

void refuse_cut_shapes(const Trial& trial) {
  for (const auto& [line, cells] : trial.rows) {
    for (auto cell = cells.begin(); cell != cells.end(); ++cell) {
      if (!starts_cut_shape(*cell, {cell + 1, cells.end()})) continue;
      refuse_line(line,
                  "the delimiter {} would cut the row inside a shape; name the right one with {}, "
                  "or put the shapes in quotes",
                  shown(std::string(1, trial.delimiter())), option("delimiter", "CHAR"));
    }
  }
}

}  // namespace

Reading detect_dialect(const TableText& text, const Request& options) {
  std::optional<Trial> best;
  for (const char delimiter : text.delimiters(options)) {
    Trial trial = try_delimiter(text, delimiter, options);
    if (!best || beats(trial, *best, options)) best = std::move(trial);
  }
  if (best->error && best->width() == 0) throw LineError(*best->error);
  if (!options.delimiter) refuse_cut_shapes(*best);
  return *best;
}

}  // namespace matlift::read
