// LEMON's minimum cut, with a cost of 1 for each edge. Standard input is CSV with a header and two
// node numbers in a row, in which every number up to the largest occurs. The time includes reading.
#include <algorithm>
#include <chrono>
#include <iostream>
#include <string>

#define LEMON_ONLY_TEMPLATES
#include <lemon/nagamochi_ibaraki.h>
#include <lemon/smart_graph.h>

int main() try {
  using Graph = lemon::SmartGraph;
  std::ios::sync_with_stdio(false);
  const auto start = std::chrono::steady_clock::now();
  Graph graph;
  std::string header;
  std::getline(std::cin, header);
  char comma = 0;
  for (int source = 0, target = 0; std::cin >> source >> comma >> target;) {
    while (graph.maxNodeId() < std::max(source, target)) graph.addNode();
    graph.addEdge(Graph::nodeFromId(source), Graph::nodeFromId(target));
  }
  const Graph::EdgeMap<int> costs(graph, 1);
  lemon::NagamochiIbaraki<Graph> search(graph, costs);
  search.run();
  const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
  std::cout << R"({"seconds": )" << taken.count() << R"(, "cost": )" << search.minCutValue()
            << "}\n";
} catch (...) {
  return 1;
}
