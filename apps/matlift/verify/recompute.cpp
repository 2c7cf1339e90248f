#include "verify/recompute.hpp"

#include <algorithm>
#include <iterator>
#include <numeric>
#include <utility>

#include <boost/graph/kruskal_min_spanning_tree.hpp>

#include "problem/network_graph.hpp"

namespace matlift::app {
namespace {

using Weights = std::vector<Rational>;

Elements kruskal(const NetworkGraph& graph, const Weights& weights) {
  const auto element_of = boost::get(boost::edge_index, graph);
  std::vector<NetworkGraph::edge_descriptor> forest;
  boost::kruskal_minimum_spanning_tree(
      graph, std::back_inserter(forest),
      boost::weight_map(boost::make_iterator_property_map(weights.begin(), element_of)));
  Elements base;
  base.reserve(forest.size());
  for (const auto& edge : forest) base.push_back(element_of[edge]);
  return base;
}

Elements plain_greedy(const Matroid& matroid, const Weights& weights) {
  Elements order(weights.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, [&](Element a, Element b) { return weights[a] < weights[b]; });
  Elements base;
  for (const Element element : order) {
    base.push_back(element);
    if (!matroid.is_independent(base)) base.pop_back();
  }
  return base;
}

class BaseFinder {
 public:
  explicit BaseFinder(const Problem& problem)
      : problem_(problem),
        graph_(problem.is_graphic() ? make_graph(number_edges(problem.roles.matroid_table))
                                    : NetworkGraph()) {}

  Elements lightest(const Weights& weights) const {
    return problem_.is_graphic() ? kruskal(graph_, weights)
                                 : plain_greedy(problem_.instance.matroid(), weights);
  }

 private:
  const Problem& problem_;
  NetworkGraph graph_;
};

Weights weights_of(const Problem& problem) {
  Weights weights(problem.size());
  for (Element e = 0; e < problem.size(); ++e) weights[e] = problem.weight(e);
  return weights;
}

Rational total(const Weights& weights, const Elements& elements) {
  Rational sum;
  for (const Element element : elements) sum += weights[element];
  return sum;
}

}  // namespace

Recomputed recompute(const Problem& problem, std::vector<Rational> raises) {
  const BaseFinder finder(problem);
  Recomputed found{std::move(raises)};
  Weights weights = weights_of(problem);
  const Elements base = finder.lightest(weights);
  found.rank = base.size();
  found.initial = total(weights, base);
  for (Element e = 0; e < problem.size(); ++e) {
    weights[e] += found.raises[e];
    found.cost += found.raises[e] * problem.cost(e);
  }
  found.final_weight = total(weights, finder.lightest(weights));
  return found;
}

std::optional<Rational> highest_final_weight(const Problem& problem) {
  Weights weights = weights_of(problem);
  Rational above_all;
  for (Element e = 0; e < problem.size(); ++e) {
    weights[e] += problem.limit(e).value_or(0);
    above_all = std::max(above_all, weights[e] + 1);
  }
  for (Element e = 0; e < problem.size(); ++e) {
    if (!problem.limit(e)) weights[e] = above_all;
  }
  const Elements base = BaseFinder(problem).lightest(weights);
  if (std::ranges::any_of(base, [&](Element e) { return !problem.limit(e); })) return std::nullopt;
  return total(weights, base);
}

}  // namespace matlift::app
