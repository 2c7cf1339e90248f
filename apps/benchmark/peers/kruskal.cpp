// One minimum spanning forest, as fast as we can make it: a radix sort and a union-find on flat
// arrays, best of three. Standard input is a graph from `matlift generate`.
#include <algorithm>
#include <chrono>
#include <cstdint>
#include <iostream>
#include <limits>
#include <string>
#include <vector>

#include <matlift/core/detail/disjoint_sets.hpp>
#include <matlift/core/detail/radix_sort.hpp>

namespace {

struct Edge {
  std::int64_t weight = 0;
  std::uint32_t source = 0;
  std::uint32_t target = 0;
};

std::int64_t forest_weight(std::vector<Edge> edges, std::uint32_t node_count) {
  matlift::radix_sort(edges, [](const Edge& edge) { return edge.weight; });
  matlift::DisjointSets trees(node_count);
  std::int64_t total = 0;
  for (const Edge& edge : edges) total += trees.unite(edge.source, edge.target) ? edge.weight : 0;
  return total;
}

}  // namespace

int main() {
  std::ios::sync_with_stdio(false);
  std::vector<Edge> edges;
  std::uint32_t node_count = 0;
  Edge edge;
  char comma = 0;
  // Each turn first skips what is left of a line: the header, or a cost and a limit.
  for (std::string rest; std::getline(std::cin, rest) &&
                         std::cin >> edge.source >> comma >> edge.target >> comma >> edge.weight;) {
    edges.push_back(edge);
    node_count = std::max({node_count, edge.source + 1, edge.target + 1});
  }

  double seconds = std::numeric_limits<double>::max();
  std::int64_t weight = 0;
  for (int run = 0; run < 3; ++run) {
    const auto start = std::chrono::steady_clock::now();
    weight = forest_weight(edges, node_count);
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    seconds = std::min(seconds, taken.count());
  }
  std::cout << R"({"seconds": )" << seconds << R"(, "initial": )" << weight << "}\n";
}
