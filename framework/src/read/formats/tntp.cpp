/// TNTP's network files: metadata such as "<NUMBER OF LINKS> 5", then a link on each line.

#include "read/column_names.hpp"
#include "read/formats/numbered_graph.hpp"
#include "read/formats/readers.hpp"

namespace matlift::read {
namespace {

constexpr std::array<std::string_view, 10> standard_names{
    "init_node", "term_node", "capacity", "length", "free_flow_time",
    "b",         "power",     "speed",    "toll",   "link_type"};

std::string_view without_semicolon(std::string_view line) {
  return line.ends_with(';') ? trim(line.substr(0, line.size() - 1)) : line;
}

/// What stands above the links.
struct Heading {
  std::optional<std::uint64_t> nodes;
  std::optional<std::uint64_t> links;
  std::vector<std::string> names;
};

/// False if the line is not a header. Names may hold spaces if there are tabs between them.
bool read_names(std::string_view line, Heading& heading) {
  line = without_semicolon(line);
  const char separator = line.find('\t') == line.npos ? ' ' : '\t';
  std::vector<std::string> names;
  while (!(line = trim(line)).empty()) {
    const std::string_view name = line.substr(0, line.find(separator));
    names.emplace_back(trim(name));
    line.remove_prefix(name.size());
  }
  if (find_ends(names) != std::array<std::size_t, 2>{0, 1}) return false;
  heading.names = std::move(names);
  return true;
}

/// Leaves `lines` at the first link. Gives nothing if there is none.
std::optional<Heading> read_heading(Lines& lines, const ReadLimits& limits) {
  Heading heading;
  while (lines.next_filled()) {
    const std::string_view line = lines.text();
    std::string_view value = line.substr(line.find('>') + 1);
    if (line.starts_with('~')) {
      read_names(trim(line.substr(1)), heading);
    } else if (starts_ignoring_case(line, "<number of nodes>")) {
      heading.nodes = header_count(take_word(value), "nodes", lines.number(), limits);
    } else if (starts_ignoring_case(line, "<number of links>")) {
      heading.links = header_count(take_word(value), "links", lines.number(), limits);
    } else if (starts_ignoring_case(line, "<total od flow>") ||
               starts_ignoring_case(line, "origin")) {
      refuse_line(
          lines.number(),
          "the file is a TNTP table of trips; give the network, whose name ends in _net.tntp");
    } else if (!line.starts_with('<')) {
      if (!read_names(line, heading)) return heading;
    }
  }
  return std::nullopt;
}

/// The user's names, or else the file's, or else the format's standard ones.
std::vector<std::string> choose_names(const Heading& heading, std::size_t width,
                                      const Request& options, Input& input) {
  if (!options.columns.empty()) return options.columns;
  if (heading.names.size() == width) return heading.names;
  if (!heading.names.empty() && width != standard_names.size()) {
    input.doubts.push_back({fmt::format("the header has {}, but a link has {}; name them with {}",
                                        counted(heading.names.size(), "name"),
                                        counted(width, "value"), option("columns")),
                            "the values are taken in TNTP's standard order"});
  }
  return {standard_names.begin(), standard_names.end()};
}

}  // namespace

void read_tntp(std::string& text, const Request& options, Input& input) {
  Lines lines(text);
  const auto heading = read_heading(lines, options.limits);
  if (!heading) return;
  Words words;
  split_words(without_semicolon(lines.text()), words);
  check_columns(words.size(), lines.number());
  std::vector<ColumnBuilder> cells(words.size());
  std::vector<std::uint32_t> link_lines;
  do {
    split_words(without_semicolon(lines.text()), words);
    if (words.size() != cells.size()) {
      refuse_line(lines.number(), "the link has {}, but the first has {}; give every link as many",
                  counted(words.size(), "value"), cells.size());
    }
    check_elements(link_lines.size() + 1, "links", lines.number(), options.limits);
    link_lines.push_back(static_cast<std::uint32_t>(lines.number()));
    for (std::size_t i = 0; i < cells.size(); ++i) cells[i].push_back(words[i]);
  } while (lines.next_filled("~;"));
  const std::size_t rows = link_lines.size();
  if (heading->links) check_edge_count(rows, *heading->links, lines.number(), input);
  const auto names = choose_names(*heading, cells.size(), options, input);
  std::vector<Column> columns;
  columns.reserve(cells.size());
  for (ColumnBuilder& it : cells) columns.push_back(it.finish(column_name(names, columns.size())));
  input.table = Table(rows, std::move(columns), std::move(link_lines));
  input.dialect = Dialect{'\t', 0, true};
  input.directed = true;
  if (const auto ends = find_ends(column_names(input.table)); ends && heading->nodes)
    declare_nodes({{"", *heading->nodes, {ends->front(), ends->back()}}}, input);
}

bool looks_like_tntp(std::string_view text) {
  Lines lines(text);
  return lines.next_filled("~") && (starts_ignoring_case(lines.text(), "<number of ") ||
                                    starts_ignoring_case(lines.text(), "<first thru node>") ||
                                    starts_ignoring_case(lines.text(), "<end of metadata>"));
}

}  // namespace matlift::read
