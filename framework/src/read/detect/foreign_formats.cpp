/// The formats that are known but not read.
#include <set>

#include "read/decimal.hpp"
#include "read/formats/readers.hpp"
#include "read/formats/xml.hpp"

namespace matlift::read {
namespace {

using Names = std::set<std::string_view>;

constexpr std::size_t sampled_bytes = 1 << 16;  // Thousands of lines, in which nodes recur.

/// The words of each of the first lines.
std::vector<Words> sample(std::string_view text, std::string_view comment_marks) {
  if (text.size() > sampled_bytes) text = text.substr(0, text.rfind('\n', sampled_bytes) + 1);
  std::vector<Words> rows;
  for (Lines lines(text); lines.next_filled(comment_marks);)
    split_words(lines.text(), rows.emplace_back());
  return rows;
}

Names first_words(std::span<const Words> rows) {
  Names names;
  for (const Words& row : rows) names.insert(row.front());
  return names;
}

/// "a pp b c": the second word is never a node, and is one of Cytoscape's relations or stands
/// between two names.
bool looks_like_sif(std::string_view text) {
  const auto rows = sample(text, "#");
  const Names nodes = first_words(rows);
  bool recurs = false;
  for (const Words& row : rows) {
    if (row.size() == 1) continue;
    if (row.size() == 2 || nodes.contains(row[1]) || !is_letter(row[1].front())) return false;
    if (std::ranges::any_of(row, [](auto word) { return word.find_first_of(",;|") != word.npos; }))
      return false;
    const bool is_relation = is_one_of(row[1], {"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"});
    if (!is_relation && std::any_of(row.begin() + 2, row.end(), is_number)) return false;
    recurs |= nodes.contains(row[2]);
  }
  return recurs;
}

/// "# a", and then each neighbour of a, perhaps with a weight.
bool looks_like_lgl(std::string_view text) {
  if (!trim(text).starts_with("# ")) return false;
  Names heads;
  Names neighbours;
  std::string_view head;
  for (const Words& row : sample(text, "")) {
    if (row.size() > 2) return false;
    if (row[0] == "#") {
      heads.insert(head = row.back());
    } else if (row[0] == head || (row.size() == 2 && !is_number(row[1]))) {
      return false;
    } else {
      neighbours.insert(row[0]);
    }
  }
  return heads.size() > 1 &&
         std::ranges::any_of(heads, [&](auto name) { return neighbours.contains(name); });
}

/// Nodes with their labels, a lone "#", and then edges between those nodes.
bool looks_like_tgf(std::string_view text) {
  const auto rows = sample(text, "");
  const auto mark = std::ranges::find(rows, Words{"#"});
  if (mark == rows.end() || mark + 1 == rows.end()) return false;
  const std::span above(rows.begin(), mark);
  const Names nodes = first_words(above);
  const auto is_edge = [&](const Words& row) {
    return row.size() > 1 && nodes.contains(row[0]) && nodes.contains(row[1]);
  };
  const auto is_node = [&](const Words& row) { return !is_edge(row) || row[0] == row[1]; };
  return nodes.size() == above.size() && std::ranges::all_of(above, is_node) &&
         std::all_of(mark + 1, rows.end(), is_edge);
}

/// Each node has one line, with its neighbours. Lines of equal length could be edges with values,
/// so then each neighbour must name the node in turn.
bool looks_like_adjacency_list(std::string_view text) {
  constexpr std::size_t fewest_nodes = 4;  // Any weighted triangle could pass.
  if (text.size() > sampled_bytes) return false;
  std::map<std::string_view, Names> neighbours;
  std::set<std::size_t> degrees;
  for (const Words& row : sample(text, "#")) {
    const std::string_view node = row[0].substr(0, row[0].size() - (row[0].ends_with(':') ? 1 : 0));
    const Names others(row.begin() + 1, row.end());
    if (others.size() + 1 < row.size() || others.contains(node)) return false;
    if (!neighbours.emplace(node, others).second) return false;
    degrees.insert(others.size());
  }
  for (const auto& [node, others] : neighbours) {
    for (const std::string_view other : others) {
      const auto found = neighbours.find(other);
      if (found == neighbours.end()) return false;
      if (degrees.size() == 1 && !found->second.contains(node)) return false;
    }
  }
  return neighbours.size() >= fewest_nodes && *degrees.rbegin() > 1;
}

/// "a 2", and then each of a's two neighbours with a Python dictionary.
bool looks_like_multiline_adjacency_list(std::string_view text) {
  const auto rows = sample(text, "#");
  return rows.size() > 1 && rows[0].size() == 2 && parse_count(rows[0][1]) && rows[1].size() > 1 &&
         rows[1][1].starts_with('{') && rows[1].back().ends_with('}');
}

bool looks_like_matpower(std::string_view text) {
  return std::ranges::any_of(sample(text, "%"), [](const Words& row) {
    return row.size() > 1 && row[1].starts_with('=') &&
           is_one_of(row[0], {"mpc.version", "mpc.baseMVA", "mpc.bus", "mpc.branch"});
  });
}

bool starts_with(std::string_view text, std::string_view signature) {
  return starts_ignoring_case(trim(text), signature);
}

bool looks_like_ucinet(std::string_view text) {
  return is_one_of(take_word(text), {"dl", "dl,"}) &&
         (starts_with(text, "n=") || starts_with(text, "n =") || starts_with(text, "nr="));
}

struct ForeignFormat {
  /// Completes "the file is ...", with a way to convert it.
  std::string_view advice;
  std::string_view extensions;  ///< Between spaces.
  bool (*recognises)(std::string_view text);
  /// Whether a table could pass for it, so that a header of edges counts for more.
  bool is_like_table = false;
};

constexpr std::array<ForeignFormat, 15> foreign{{
    {"a MATPOWER case; save its branches with writematrix(mpc.branch, 'branches.csv'), and name "
     "the columns",
     " m ", looks_like_matpower},
    {"in Cytoscape's SIF; export the network from Cytoscape as GraphML", " sif ", looks_like_sif,
     true},
    {"in the LGL format; convert it with igraph's Graph.Read_Lgl and write_graphml", " lgl ",
     looks_like_lgl, true},
    {"in the Trivial Graph Format (TGF); save it from yEd as GraphML, or keep only the lines below "
     "the #",
     " tgf ", looks_like_tgf, true},
    {"an adjacency list; convert it with NetworkX's read_adjlist and write_edgelist", " adjlist ",
     looks_like_adjacency_list, true},
    {"an adjacency list of several lines for a node; convert it with NetworkX's "
     "read_multiline_adjlist and write_edgelist",
     " multiline_adjlist ", looks_like_multiline_adjacency_list, true},
    {"in UCINET's DL format; export it from Gephi as GEXF or GraphML", " dl ", looks_like_ucinet},
    {"in the GDF format; export it from Gephi as GEXF or GraphML", " gdf ",
     [](std::string_view text) { return starts_with(text, "nodedef>"); }},
    {"in Tulip's format; export it from Gephi as GEXF or GraphML", " tlp ",
     [](std::string_view text) { return starts_with(text, "(tlp "); }},
    {"in LEDA's format; convert it with NetworkX's read_leda and write_graphml", " leda lgr ",
     [](std::string_view text) { return starts_with(text, "LEDA.GRAPH"); }},
    {"in the graph6 or sparse6 format; convert it with NetworkX's read_graph6 or read_sparse6, and "
     "write_edgelist",
     " g6 s6 ",
     [](std::string_view text) {
       return starts_with(text, ">>graph6<<") || starts_with(text, ">>sparse6<<");
     }},
    {"OpenStreetMap's XML; convert it with OSMnx's graph_from_xml and save_graphml", " osm ",
     [](std::string_view text) { return root_name(text) == "osm"; }},
    {"in KML or GPX; convert it to GeoJSON, with ogr2ogr or QGIS", " kml gpx ",
     [](std::string_view text) {
       return is_one_of(root_name(text), {"kml", "gpx"});
     }},
    {"an XML spreadsheet or a web page; save the table as .xlsx or CSV", "",
     [](std::string_view text) {
       return is_one_of(root_name(text), {"workbook", "html", "table"});
     }},
    {"XML of another kind than GraphML or GEXF; save the network as one of those", "",
     [](std::string_view text) {
       return starts_with(text, "<?xml") || starts_with(text, "<!") || root_name(text) == "svg";
     }},
}};

}  // namespace

void refuse_foreign(std::string_view text, std::string_view extension,
                    const std::function<bool()>& has_edge_header) {
  const std::string word = fmt::format(" {} ", extension);
  const auto* found = std::ranges::find_if(
      foreign, [&](auto& it) { return it.extensions.find(word) != word.npos; });
  if (found == foreign.end())
    found = std::ranges::find_if(foreign, [&](auto& it) { return it.recognises(text); });
  if (found == foreign.end() || (found->is_like_table && has_edge_header())) return;
  const std::string otherwise =
      "; or use " + option("format", "table") + " if each line is an edge";
  refuse_input("the file is {}{}", found->advice, found->is_like_table ? otherwise : "");
}

}  // namespace matlift::read
