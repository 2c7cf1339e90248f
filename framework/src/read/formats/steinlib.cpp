/// SteinLib's STP, and the PACE 2018 files that lack its first line.

#include "read/formats/numbered_graph.hpp"
#include "read/formats/readers.hpp"

namespace matlift::read {

void read_steinlib(std::string& text, const Request& options, Input& input) {
  std::optional<NumberedGraph> graph;
  std::optional<std::uint64_t> promised;
  std::string section;
  Lines lines(text);
  Words words;
  const auto is = [&](std::string_view keyword) { return equals_ignoring_case(words[0], keyword); };
  const auto count = [&](std::string_view nouns) {
    return header_count(words.size() > 1 ? words[1] : "", nouns, lines.number(), options.limits);
  };
  while (lines.next_filled("#")) {
    const std::size_t line = lines.number();
    split_words(lines.text().substr(0, lines.text().find('#')), words);
    if (section.empty() && is("eof")) break;
    if (section.empty() || is("end")) {
      section = is("section") && words.size() > 1 ? lower(words[1]) : "";
    } else if (section != "graph") {
      if (section == "coordinates" && graph && words.size() >= 4 &&
          starts_ignoring_case(words[0], "dd"))
        graph->place_node(words, line);
    } else if (is("e") || is("a")) {
      if (!graph) refuse_line(line, "an edge comes before the 'Nodes' line; put that first");
      graph->add_edge(std::span<const std::string_view>(words).subspan(1), line);
      input.is_arc.push_back(is("a"));
    } else if (is("nodes")) {
      if (graph) refuse_line(line, "a second graph starts here; keep one in a file");
      graph.emplace(count("nodes"), line, options.limits);
    } else if (is("edges") || is("arcs")) {
      promised = promised.value_or(0) + count("edges");
    } else if (is("aa") || is_digit(words[0].front())) {
      refuse_line(
          line,
          "a line of the graph cannot start with {}; start an edge with 'E', and an arc with 'A'",
          shown(words[0]));
    }
  }
  if (!graph) {
    refuse_input("there is no 'SECTION Graph' with a 'Nodes' line; add it, or name the right {}",
                 option("format"));
  }
  if (promised) check_edge_count(graph->size(), *promised, lines.number(), input);
  graph->finish(input);
}

bool looks_like_steinlib(std::string_view text) {
  std::string_view line = first_line(text, "#");
  const std::string_view first = take_word(line);
  return equals_ignoring_case(first, "33d32945") ||
         (equals_ignoring_case(first, "section") &&
          is_one_of(trim(line), {"graph", "comment", "comments"}));
}

}  // namespace matlift::read
