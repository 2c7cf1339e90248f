#include "baselines.hpp"

#include <algorithm>
#include <limits>
#include <sstream>
#include <stdexcept>
#include <vector>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/kruskal_min_spanning_tree.hpp>
#include <fmt/format.h>

#include <matlift/analysis/lightest_base.hpp>
#include <matlift/core/detail/disjoint_sets.hpp>
#include <matlift/core/detail/radix_sort.hpp>

#include "measure.hpp"
#include "problem/problem_data.hpp"

namespace matlift::bench {
namespace {

using Weights = std::span<const std::int64_t>;

Wide tuned_forest(const Network& network, Weights weights) {
  struct Edge {
    std::int64_t weight;
    std::uint32_t source;
    std::uint32_t target;
  };
  std::vector<Edge> edges;
  edges.reserve(weights.size());
  for (std::size_t e = 0; e < weights.size(); ++e) {
    edges.push_back({weights[e], network.sources[e], network.targets[e]});
  }
  radix_sort(edges, [](const Edge& edge) { return edge.weight; });
  DisjointSets trees(network.node_count());
  Wide total = 0;
  for (const Edge& edge : edges) total += trees.unite(edge.source, edge.target) ? edge.weight : 0;
  return total;
}

double time_kruskal(const Network& network, Weights weights) {
  using Graph =
      boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                            boost::property<boost::edge_weight_t, std::int64_t>>;
  Graph graph(network.node_count());
  for (std::size_t e = 0; e < weights.size(); ++e) {
    boost::add_edge(network.sources[e], network.targets[e], weights[e], graph);
  }
  std::vector<Graph::edge_descriptor> tree;
  tree.reserve(network.node_count());
  return seconds([&] { boost::kruskal_minimum_spanning_tree(graph, std::back_inserter(tree)); });
}

std::string measure(const Problem& problem, bool with_kruskal) {
  const Network& network = about(problem).network();
  const Weights weights = data_of(problem).instance.weights();
  double floor = std::numeric_limits<double>::max();
  Wide forest = 0;
  for (int run = 0; run < 3; ++run) {
    floor = std::min(floor, seconds([&] { forest = tuned_forest(network, weights); }));
  }
  if (forest != lightest_base(data_of(problem).instance).weight) {
    throw std::runtime_error("the floor's forest is not a lightest base; is this a graph?");
  }
  Rational full_budget;
  for (std::size_t e = 0; e < weights.size(); ++e) {
    full_budget +=
        Wide{data_of(problem).instance.costs()[e]} * std::max<std::int64_t>(1, weights[e]);
  }
  return fmt::format("{} {} {}", floor, with_kruskal ? time_kruskal(network, weights) : 0,
                     data_of(problem).units().cost(full_budget).to_string());
}

}  // namespace

std::string Baselines::kruskal_text() const {
  return kruskal > 0 ? fmt::format("{:.0f}", kruskal / floor) : "";
}

Baselines measure_baselines(const Question& question, bool with_kruskal) {
  std::istringstream fields(isolated([&] {
                              return measure(app::ProblemFlags(question.flags).load(),
                                             with_kruskal);
                            }).text);
  Baselines baselines;
  std::string full_budget;
  fields >> baselines.floor >> baselines.kruskal >> full_budget;
  baselines.full_budget = parse_number(full_budget);
  return baselines;
}

void print_solve_header() {
  fmt::print("| graph | edges | reading, s | seconds | floors | Kruskal | sweeps | MB | gap |\n");
  fmt::print("|---|--:|--:|--:|--:|--:|--:|--:|--:|\n");
}

void print_solve(const std::string& name, const Timing& timing, const Baselines& baselines) {
  fmt::print("| {} | {} | {:.3g} | {:.3g} | {:.0f} | {} | {} | {:.0f} | {:.4f}% |\n", name,
             timing.elements, timing.reading_seconds, timing.seconds,
             timing.seconds / baselines.floor, baselines.kruskal_text(), timing.sweeps,
             timing.megabytes, timing.gap_percent);
}

}  // namespace matlift::bench
