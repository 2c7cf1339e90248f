/// METIS and Chaco: after the header, line i lists the neighbours of node i.
#include <tuple>

#include "read/decimal.hpp"
#include "read/formats/numbered_graph.hpp"
#include "read/formats/readers.hpp"

namespace matlift::read {
namespace {

struct Header {
  std::uint64_t nodes = 0;
  std::uint64_t edges = 0;
  /// How many numbers describe the node itself, before its neighbours.
  std::uint64_t leading = 0;
  bool weighted = false;
};

/// One end's mention of an edge.
struct Mention {
  std::uint32_t low;
  std::uint32_t high;
  std::string_view weight;
  std::uint32_t line;

  auto edge() const { return std::tie(low, high, weight); }
};

[[noreturn]] void refuse_as_metis(std::size_t line, const std::string& cause) {
  refuse_line(line, "{}; correct it, or use {} for an edge list", cause, option("format", "table"));
}

Header read_header(Lines& lines, const ReadLimits& limits) {
  Words words;
  lines.next_words(words, "%");
  const bool too_long = words.size() > 4;
  words.resize(4);
  Header header;
  header.nodes = header_count(words[0], "nodes", lines.number(), limits);
  header.edges = header_count(words[1], "edges", lines.number(), limits);
  if (too_long || words[2].size() > 3 ||
      words[2].find_first_not_of("01") != std::string_view::npos) {
    refuse_as_metis(lines.number(),
                    "a METIS header is 'NODES EDGES', then perhaps flags such as 011");
  }
  const std::string flags = fmt::format("{:0>3}", words[2]);
  const bool has_sizes = flags[0] == '1';
  const bool has_node_weights = flags[1] == '1';
  const std::uint64_t node_weights =
      words[3].empty() ? 1 : header_count(words[3], "node weights", lines.number(), limits);
  header.weighted = flags[2] == '1';
  header.leading =
      (has_sizes ? 1 : 0) + (has_node_weights ? std::max<std::uint64_t>(node_weights, 1) : 0);
  return header;
}

/// Moves to the next line that is no comment. A blank one is a node without neighbours.
bool next_node_line(Lines& lines) {
  while (lines.next()) {
    if (!lines.text().starts_with('%')) return true;
  }
  return false;
}

/// `forward` has the mentions at the lower ends, and `backward` those at the higher ones.
void check_symmetry(std::vector<Mention>& forward, std::vector<Mention>& backward) {
  const auto by_edge = [](const Mention& a, const Mention& b) { return a.edge() < b.edge(); };
  std::ranges::stable_sort(forward, by_edge);
  std::ranges::stable_sort(backward, by_edge);
  const auto [one, other] = std::ranges::mismatch(forward, backward, [](auto& a, auto& b) {
    return a.low == b.low && a.high == b.high && same_number(a.weight, b.weight);
  });
  if (one == forward.end() && other == backward.end()) return;
  const bool first = other == backward.end() || (one != forward.end() && by_edge(*one, *other));
  const Mention& lone = first ? *one : *other;
  refuse_line(lone.line,
              "the edge between nodes {} and {} is not listed alike at its other end; METIS "
              "lists each edge at both ends",
              lone.low, lone.high);
}

}  // namespace

void read_metis(std::string& text, const Request& options, Input& input) {
  Lines lines(text);
  const Header header = read_header(lines, options.limits);
  NumberedGraph graph(header.nodes, lines.number(), options.limits);
  const std::size_t stride = header.weighted ? 2 : 1;
  std::vector<Mention> forward;
  std::vector<Mention> backward;
  std::uint32_t node = 0;
  for (Words words; node < header.nodes && next_node_line(lines);) {
    ++node;
    const auto line = static_cast<std::uint32_t>(lines.number());
    split_words(lines.text(), words);
    if (words.size() < header.leading || (words.size() - header.leading) % stride != 0) {
      refuse_line(line,
                  "the line of node {} lacks a number that the header's flags call for; complete "
                  "it, or correct the flags",
                  node);
    }
    for (std::size_t at = header.leading; at < words.size(); at += stride) {
      const auto other = parse_count(words[at]).value_or(0);
      if (other == 0 || other > header.nodes || other == node) {
        refuse_as_metis(line, fmt::format("{} cannot be a neighbour of node {}, in a METIS graph "
                                          "with nodes 1 to {} and no loops",
                                          shown(words[at]), node, header.nodes));
      }
      const auto values = std::span(words).subspan(at + 1, stride - 1);
      const auto [low, high] = std::minmax({node, static_cast<std::uint32_t>(other)});
      (node == low ? forward : backward)
          .push_back({low, high, values.empty() ? "" : values[0], line});
      if (node == low) graph.add_edge(low, high, values, line);
    }
  }
  // The last node's line may be empty, and have no line end.
  const bool only_last_is_missing =
      node + 1 == header.nodes && header.leading == 0 && forward.size() == backward.size();
  if (!only_last_is_missing) check_complete(node, header.nodes, "nodes", lines.number());
  if (lines.next_filled("%")) {
    refuse_as_metis(lines.number(),
                    fmt::format("there are more lines than the {} in the METIS header",
                                counted(header.nodes, "node")));
  }
  check_symmetry(forward, backward);
  check_edge_count(graph.size(), header.edges, lines.number(), input);
  graph.finish(input);
}

/// METIS has no signature, but its header foretells how many lines and numbers follow.
bool looks_like_metis(std::string_view text) {
  Lines lines(text);
  const Header header = read_header(lines, {.max_elements = text.size()});
  std::uint64_t numbers = 0;
  for (std::uint64_t node = 0; node < header.nodes && next_node_line(lines); ++node) {
    for (std::string_view rest = lines.text(); !take_word(rest).empty();) ++numbers;
  }
  return header.edges > 0 && !lines.next_filled("%") &&
         numbers == header.nodes * header.leading + header.edges * (header.weighted ? 4 : 2);
}

}  // namespace matlift::read
