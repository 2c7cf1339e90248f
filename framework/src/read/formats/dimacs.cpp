/// The DIMACS challenges' "p" formats, and those of PACE, whose edge lines have no letter.

#include "read/formats/numbered_graph.hpp"
#include "read/formats/readers.hpp"

namespace matlift::read {
namespace {

constexpr std::string_view dimacs_comment_marks = "cC#%";

/// Which edges are listed again from their other end.
std::vector<bool> listed_both_ways(const Table& edges) {
  using Pair = std::pair<std::uint64_t, std::uint64_t>;
  std::vector<Pair> pairs(edges.size());
  for (std::size_t row = 0; row < edges.size(); ++row) {
    pairs[row] = {parse_count(edges.columns()[0][row]).value_or(0),
                  parse_count(edges.columns()[1][row]).value_or(0)};
  }
  std::vector<Pair> sorted = pairs;
  std::ranges::sort(sorted);
  std::vector<bool> both_ways;
  both_ways.reserve(pairs.size());
  for (const auto& [from, to] : pairs) {
    const auto [first, last] = std::equal_range(sorted.begin(), sorted.end(), Pair(to, from));
    both_ways.push_back(last - first > (from == to ? 1 : 0));
  }
  return both_ways;
}

/// An 'e' line has no direction, but some files list each edge from both ends. Their headers may
/// count either way.
void settle_edge_lines(std::uint64_t promised, std::size_t last_line, Input& input) {
  const std::size_t found = input.table.size();
  input.is_arc = listed_both_ways(input.table);
  const auto repeated = static_cast<std::size_t>(std::ranges::count(input.is_arc, true));
  if (promised == 2 * found && repeated == 0) {
    input.notes.emplace_back("the header counts each edge from both ends");
  } else if (found != 2 * promised || repeated < found) {
    check_edge_count(found, promised, last_line, input);
  }
}

}  // namespace

void read_dimacs(std::string& text, const Request& options, Input& input) {
  Lines lines(text);
  Words words;
  lines.next_words(words, dimacs_comment_marks);
  const std::size_t line = lines.number();
  if (words.size() < 4 || !equals_ignoring_case(words[0], "p")) {
    refuse_line(
        line,
        "a DIMACS file starts with a line such as 'p sp NODES ARCS'; add it, or name the right {}",
        option("format"));
  }
  if (is_one_of(words[1], {"cnf", "wcnf", "hs", "htd"})) {
    refuse_line(line, "a {} problem is not a graph; give a file such as 'p sp' or 'p edge'",
                shown(words[1]));
  }
  std::uint64_t nodes = header_count(words[2], "nodes", line, options.limits);
  const bool two_sides = words[1] == "ocr" && words.size() > 4;
  if (two_sides) nodes += header_count(words[3], "nodes", line, options.limits);
  const std::uint64_t promised =
      header_count(words[two_sides ? 4 : 3], "edges", line, options.limits);
  NumberedGraph graph(nodes, line, options.limits);
  if (words[1] == "min") graph.names = {"source", "target", "lower", "capacity", "weight"};

  bool has_edge_lines = false;
  while (lines.next_words(words, dimacs_comment_marks)) {
    const std::span<const std::string_view> all(words);
    if (is_digit(words[0].front())) {
      graph.add_edge(all, lines.number());
    } else if (is_one_of(words[0], {"a", "e"})) {
      graph.add_edge(all.subspan(1), lines.number());
      (is_one_of(words[0], {"a"}) ? input.directed : has_edge_lines) = true;
    } else if (words[0] == "v" && words.size() >= 4) {
      graph.place_node(words, lines.number());
    } else if (!is_one_of(words[0], {"n", "v", "d", "x", "s", "t"})) {
      refuse_line(lines.number(),
                  "a DIMACS line cannot start with {}; start an edge with 'a' or 'e', and a "
                  "comment with 'c'",
                  shown(words[0]));
    }
  }
  const bool is_undirected = has_edge_lines && !input.directed;
  if (!is_undirected) check_edge_count(graph.size(), promised, lines.number(), input);
  graph.finish(input);
  if (is_undirected) settle_edge_lines(promised, lines.number(), input);
}

bool looks_like_dimacs(std::string_view text) {
  Words words;
  return Lines(text).next_words(words, dimacs_comment_marks) && words.size() >= 4 &&
         equals_ignoring_case(words[0], "p") &&
         is_one_of(words[1], {"sp", "edge", "edges", "col", "clq", "max", "min", "asn", "mat", "tw",
                              "tdp", "td", "tww", "ds", "cep", "ocr", "cnf", "wcnf", "hs"}) &&
         parse_count(words[2]);
}

}  // namespace matlift::read
