#include "generators/network_files.hpp"

#include <algorithm>
#include <iterator>

#include <fmt/format.h>

namespace matlift::generators {
namespace {

/// A writer for a format that is a header, a line for each node, and a line for each edge.
struct Patterns {
  std::string operator()(const Network& network) const {
    std::string text = fmt::format(fmt::runtime(head), network.node_count, network.edges.size(),
                                   2 * network.edges.size());
    const auto add = [&](bool is_first, const char* pattern, auto... values) {
      if (!is_first) text += separator;
      fmt::format_to(std::back_inserter(text), fmt::runtime(pattern), values...);
    };
    for (std::size_t number = 1; *node != '\0' && number <= network.node_count; ++number)
      add(number == 1, node, number);
    text += between;
    for (const Network::Edge& next : network.edges) {
      const auto [low, high] = std::minmax(next.source, next.target);
      add(&next == network.edges.data(), edge, next.source + 1, next.target + 1, next.weight,
          next.cost, low + 1, high + 1);
    }
    return text + tail;
  }

  /// With {0} for the number of nodes, {1} for that of edges, and {2} for that of arcs.
  const char* head = "";
  const char* node = "";
  const char* between = "";
  /// With {0} and {1} for its ends, {2} for its weight, {3} for its cost, and {4} and {5} for the
  /// lower end and the higher.
  const char* edge = "";
  const char* separator = "";
  const char* tail = "";
};

std::string metis(const Network& network) {
  std::vector<std::string> lines(network.node_count);
  for (const Network::Edge& edge : network.edges) {
    lines[edge.source] += fmt::format(" {} {}", edge.target + 1, edge.weight);
    lines[edge.target] += fmt::format(" {} {}", edge.source + 1, edge.weight);
  }
  std::string text = fmt::format("{} {} 1\n", network.node_count, network.edges.size());
  for (const std::string& line : lines) text.append(line).push_back('\n');
  return text;
}

std::string tsplib(Network upper) {
  std::ranges::sort(upper.edges, {}, [](const Network::Edge& edge) {
    return std::minmax({edge.source, edge.target});
  });
  return Patterns{.head =
                      "TYPE: TSP\nDIMENSION: {}\nEDGE_WEIGHT_TYPE: EXPLICIT\n"
                      "EDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n",
                  .edge = "{2}\n",
                  .tail = "EOF\n"}(upper);
}

const std::vector<FileFormat> formats{
    {"table", "csv", Patterns{.head = "source,target,weight,cost\n", .edge = "{},{},{},{}\n"}},
    {"snap", "txt",
     Patterns{.head = "# Undirected graph\n# Nodes: {} Edges: {}\n", .edge = "{}\t{}\t{}\n"}},
    {"konect", "konect", Patterns{.head = "% sym weighted\n% {1} {0} {0}\n", .edge = "{} {} {}\n"}},
    {"networkx", "edgelist", Patterns{.edge = "{} {} {{'weight': {}, 'cost': {}}}\n"}},
    {"graphml", "graphml",
     Patterns{
         .head =
             "<?xml version='1.0'?>\n<graphml>\n<key id='w' for='edge' attr.name='weight'/>\n<key "
             "id='c' for='edge' attr.name='cost'/>\n<graph edgedefault='undirected'>\n",
         .node = "<node id='{}'/>\n",
         .edge = "<edge source='{}' target='{}'><data key='w'>{}</data><data "
                 "key='c'>{}</data></edge>\n",
         .tail = "</graph>\n</graphml>\n"}},
    {"gml", "gml",
     Patterns{.head = "graph [\n",
              .node = "  node [ id {} ]\n",
              .edge = "  edge [ source {} target {} weight {} cost {} ]\n",
              .tail = "]\n"}},
    {"dot", "dot",
     Patterns{.head = "graph {{\n",
              .node = "  {};\n",
              .edge = "  {} -- {} [weight={}, cost={}];\n",
              .tail = "}\n"}},
    {"json", "json",
     Patterns{.head = R"({{"nodes": [)",
              .node = "\n{{\"id\": {}}}",
              .between = R"(], "links": [)",
              .edge = "\n{{\"source\": {}, \"target\": {}, \"weight\": {}, \"cost\": {}}}",
              .separator = ",",
              .tail = "]}\n"}},
    {"gexf", "gexf",
     Patterns{.head = "<?xml version='1.0'?>\n<gexf>\n<graph>\n<attributes class='edge'><attribute "
                      "id='c' title='cost'/></attributes>\n<nodes>\n",
              .node = "<node id='{}'/>\n",
              .between = "</nodes>\n<edges>\n",
              .edge = "<edge source='{}' target='{}' weight='{}'><attvalues><attvalue for='c' "
                      "value='{}'/></attvalues></edge>\n",
              .tail = "</edges>\n</graph>\n</gexf>\n"}},
    // The nodes stand in a row.
    {"geojson", "geojson",
     Patterns{.head = R"({{"type": "FeatureCollection", "features": [)",
              .edge = "\n"
                      R"({{"type": "Feature", "properties": {{"source": {0}, "target": {1}, )"
                      R"("weight": {2}, "cost": {3}}}, "geometry": {{"type": "LineString", )"
                      R"("coordinates": [[{0}, 0], [{1}, 0]]}}}})",
              .separator = ",",
              .tail = "]}\n"}},
    {"pajek", "net", Patterns{.head = "*Vertices {}\n*Edges\n", .edge = "{} {} {}\n"}},
    {"tntp", "tntp",
     Patterns{.head = "<NUMBER OF NODES> {}\n<NUMBER OF LINKS> {}\n<END OF "
                      "METADATA>\n~\tinit_node\tterm_node\tlength\tcost\t;\n",
              .edge = "\t{}\t{}\t{}\t{}\t;\n"}},
    {"dimacs", "gr", Patterns{.head = "p sp {0} {2}\n", .edge = "a {0} {1} {2}\na {1} {0} {2}\n"}},
    {"steinlib", "stp",
     Patterns{.head = "33D32945 STP File\nSECTION Graph\nNodes {}\nEdges {}\n",
              .edge = "E {} {} {}\n",
              .tail = "END\nEOF\n"}},
    {"mtx", "mtx",
     Patterns{.head = "%%MatrixMarket matrix coordinate integer symmetric\n{0} {0} {1}\n",
              .edge = "{5} {4} {2}\n"}},
    {"metis", "graph", metis},
    {"tsplib", "tsp", tsplib, true},
};

}  // namespace

std::span<const FileFormat> file_formats() {
  return formats;
}

}  // namespace matlift::generators
