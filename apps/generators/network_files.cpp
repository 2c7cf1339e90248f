#include "generators/network_files.hpp"

#include <algorithm>
#include <iterator>
#include <vector>

#include <fmt/format.h>

namespace matlift::generators {
namespace {

/// `pattern` once per edge, with {0} and {1} for its ends, {2} for its weight, {3} for its cost.
std::string each_edge(const Network& network, std::string_view pattern) {
  std::string text;
  for (const Network::Edge& edge : network.edges) {
    fmt::format_to(std::back_inserter(text), fmt::runtime(pattern), edge.source + 1,
                   edge.target + 1, edge.weight, edge.cost);
  }
  return text;
}

std::string each_node(const Network& network, std::string_view pattern) {
  std::string text;
  for (std::size_t node = 1; node <= network.node_count; ++node) {
    fmt::format_to(std::back_inserter(text), fmt::runtime(pattern), node);
  }
  return text;
}

/// `pattern` with {0} for the number of nodes, {1} for that of edges, and {2} for that of arcs.
std::string header(const Network& network, std::string_view pattern) {
  return fmt::format(fmt::runtime(pattern), network.node_count, network.edges.size(),
                     2 * network.edges.size());
}

/// A writer for a format that is a header, a line for each node, and a line for each edge.
struct Patterns {
  std::string operator()(const Network& network) const {
    return header(network, head) + each_node(network, node) + between + each_edge(network, edge) +
           tail;
  }

  const char* head = "";
  const char* node = "";
  const char* between = "";
  const char* edge = "";
  const char* tail = "";
};

std::string json(const Network& network) {
  const auto list = [](std::string items) { return '[' + items.erase(0, 1) + ']'; };
  return "{\"nodes\": " + list(each_node(network, ",\n{{\"id\": {}}}")) + ", \"links\": " +
         list(each_edge(network,
                        ",\n{{\"source\": {}, \"target\": {}, \"weight\": {}, \"cost\": {}}}")) +
         "}\n";
}

/// The nodes stand in a row.
std::string geojson(const Network& network) {
  std::string features = each_edge(
      network,
      ",\n"
      R"({{"type": "Feature", "properties": {{"source": {0}, "target": {1}, "weight": {2}, )"
      R"("cost": {3}}}, "geometry": {{"type": "LineString", "coordinates": [[{0}, 0], [{1}, 0]]}}}})");
  return R"({"type": "FeatureCollection", "features": [)" + features.erase(0, 1) + "]}\n";
}

std::string matrix_market(const Network& network) {
  Network lower = network;
  for (Network::Edge& edge : lower.edges) {
    if (edge.source < edge.target) std::swap(edge.source, edge.target);
  }
  return header(network, "%%MatrixMarket matrix coordinate integer symmetric\n{0} {0} {1}\n") +
         each_edge(lower, "{} {} {}\n");
}

std::string metis(const Network& network) {
  std::vector<std::string> lines(network.node_count);
  for (const Network::Edge& edge : network.edges) {
    lines[edge.source] += fmt::format(" {} {}", edge.target + 1, edge.weight);
    lines[edge.target] += fmt::format(" {} {}", edge.source + 1, edge.weight);
  }
  std::string text = header(network, "{} {} 1\n");
  for (const std::string& line : lines) text.append(line).push_back('\n');
  return text;
}

std::string tsplib(const Network& network) {
  Network upper = network;
  std::ranges::sort(upper.edges, {}, [](const Network::Edge& edge) {
    return std::minmax({edge.source, edge.target});
  });
  return header(network,
                "TYPE: TSP\nDIMENSION: {}\nEDGE_WEIGHT_TYPE: EXPLICIT\n"
                "EDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n") +
         each_edge(upper, "{2}\n") + "EOF\n";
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
    {"json", "json", json},
    {"gexf", "gexf",
     Patterns{.head = "<?xml version='1.0'?>\n<gexf>\n<graph>\n<attributes class='edge'><attribute "
                      "id='c' title='cost'/></attributes>\n<nodes>\n",
              .node = "<node id='{}'/>\n",
              .between = "</nodes>\n<edges>\n",
              .edge = "<edge source='{}' target='{}' weight='{}'><attvalues><attvalue for='c' "
                      "value='{}'/></attvalues></edge>\n",
              .tail = "</edges>\n</graph>\n</gexf>\n"}},
    {"geojson", "geojson", geojson},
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
    {"mtx", "mtx", matrix_market},
    {"metis", "graph", metis},
    {"tsplib", "tsp", tsplib, true},
};

}  // namespace

std::span<const FileFormat> file_formats() {
  return formats;
}

}  // namespace matlift::generators
