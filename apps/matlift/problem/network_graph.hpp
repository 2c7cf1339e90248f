/// A network as a Boost graph. Boost.Graph is slow to compile, so include this in few files; those
/// that only need the nodes' numbers can use NumberedEdges itself.
#pragma once

#include <boost/graph/adjacency_list.hpp>

#include <matlift/core/elements.hpp>

#include "core/name_index.hpp"

namespace matlift::app {

/// A vertex is a node's number, and an edge's index is its element.
using NetworkGraph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                          boost::property<boost::edge_index_t, Element>>;

inline NetworkGraph make_graph(const NumberedEdges& edges) {
  NetworkGraph graph(edges.nodes.size());
  for (Element element = 0; element < edges.sources.size(); ++element) {
    boost::add_edge(edges.sources[element], edges.targets[element], element, graph);
  }
  return graph;
}

}  // namespace matlift::app
