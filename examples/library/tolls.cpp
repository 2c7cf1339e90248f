// How much dearer can a budget of 20 make the cheapest network that joins four towns?
#include <iostream>

#include <boost/graph/adjacency_list.hpp>

#include <matlift/graphic/boost_graph.hpp>
#include <matlift/matlift.hpp>

struct Road {
  int toll;
  int cost;  // Of raising the toll by 1.
};

int main() try {
  boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, Road> map;
  add_edge(0, 1, {3, 2}, map);
  add_edge(1, 2, {4, 1}, map);
  add_edge(2, 3, {2, 3}, map);
  add_edge(3, 0, {6, 4}, map);
  add_edge(0, 2, {7, 2}, map);

  const auto [instance, roads] =
      matlift::from_boost_graph(map, get(&Road::toll, map), get(&Road::cost, map));
  const auto result = matlift::solve(instance, matlift::Goal::budget(20), matlift::SweepSolver());

  std::cout << to_string(result.status) << ": from " << result.initial << " to "
            << result.final_weight() << " for " << result.cost << '\n';
  for (matlift::Element element = 0; element < roads.size(); ++element) {
    if (!result.plan.is_raised(element)) continue;
    std::cout << "raise " << roads[element] << " by " << result.plan.raise(element) << '\n';
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
