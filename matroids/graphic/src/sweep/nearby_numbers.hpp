#pragma once

#include <utility>
#include <vector>

#include "sweep/orientation.hpp"

namespace matlift::graphic {

/// Renumbers the nodes in breadth-first order, and permutes `names` to match.
///
/// In a map this puts neighbours near each other in memory, whatever the file's order was, and lets
/// SparsityProof advance on one front, where its flows are short. A small world has no such order.
template <class Load>
void number_by_nearness(std::vector<Link<Load>>& links, std::vector<Node>& names) {
  Orientation<Load> graph(names.size(), links, 0);
  std::vector<Node> order;
  std::vector<Node> numbers(names.size(), no_node);
  order.reserve(names.size());
  const auto discover = [&](Node node) {
    if (numbers[node] != no_node) return;
    numbers[node] = static_cast<Node>(order.size());
    order.push_back(node);
  };
  links.clear();
  Node root = 0;
  for (Node number = 0; number < names.size(); ++number) {
    while (number == order.size()) discover(root++);
    graph.prefetch(order, number);
    for (const auto& arc : graph.arcs(order[number])) {
      discover(arc.head);
      if (numbers[arc.head] > number) links.push_back({number, numbers[arc.head], arc.total});
    }
  }
  for (Node& node : order) node = names[node];
  names = std::move(order);
}

}  // namespace matlift::graphic
