#include "generators/directed.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "generators/families.hpp"
#include "generators/python_random.hpp"

namespace matlift::generators {
namespace {

void add_arc(Network& network, std::uint32_t tail, std::uint32_t head, std::int64_t weight,
             PythonRandom& random) {
  network.edges.push_back({tail, head, weight, random.between(1, 10), weight});
}

double side_of_grid(std::size_t arcs) {
  return std::sqrt(static_cast<double>(arcs) / 4);
}

/// Calls `add(network, a, b)` for each two neighbours, with a < b.
template <class Add>
Network directed_grid(std::size_t arcs, const Add& add) {
  const Network grid =
      unit_grid(std::max(2U, static_cast<std::uint32_t>(std::lrint(side_of_grid(arcs)))));
  Network network{grid.node_count, {}, true};
  for (const Network::Edge& edge : grid.edges) add(network, edge.source, edge.target);
  return network;
}

}  // namespace

Network complete_arcs(std::size_t arcs, PythonRandom& random) {
  Network network{static_cast<std::size_t>(std::lrint(std::sqrt(arcs))) + 1, {}, true};
  std::vector<std::array<std::int64_t, 2>> points(network.node_count);
  for (auto& point : points) point = {random.between(0, 1000), random.between(0, 1000)};
  for (std::uint32_t tail = 0; tail < points.size(); ++tail) {
    for (std::uint32_t head = 0; head < points.size(); ++head) {
      if (tail == head) continue;
      const std::int64_t x = points[tail][0] - points[head][0];
      const std::int64_t y = points[tail][1] - points[head][1];
      const double noise = 1 + (1.1 - 1) * random.fraction();
      add_arc(network, tail, head, 1 + std::lrint(std::sqrt(x * x + y * y) * noise), random);
    }
  }
  return network;
}

Network level(std::size_t arcs, PythonRandom& /*random*/) {
  return directed_grid(arcs, [](Network& network, std::uint32_t a, std::uint32_t b) {
    network.edges.insert(network.edges.end(), {{a, b, 100, 1, 100}, {b, a, 100, 1, 100}});
  });
}

Network random_arcs(std::size_t arcs, PythonRandom& random) {
  const std::uint32_t nodes = std::max(2U, static_cast<std::uint32_t>(arcs / 4));
  Network network{nodes, {}, true};
  for (std::uint32_t head = 1; head < nodes; ++head) {
    const auto other = [&] { return (head + 1 + random.below(nodes - 1)) % nodes; };
    for (const std::uint32_t tail : {random.below(head), other(), other(), other()})
      add_arc(network, tail, head, random.between(1, 1000), random);
  }
  return network;
}

Network slopes(std::size_t arcs, PythonRandom& random) {
  return directed_grid(arcs, [&](Network& network, std::uint32_t a, std::uint32_t b) {
    add_arc(network, a, b, random.between(1, 1000), random);
    add_arc(network, b, a, random.between(1, 1000), random);
  });
}

Network streets(std::size_t arcs, PythonRandom& random) {
  return directed_grid(arcs, [&](Network& network, std::uint32_t a, std::uint32_t b) {
    const std::int64_t weight = random.between(1, 1000);
    // The first row stays two-way, so that the root reaches every node.
    const bool is_one_way = b == a + 1 && b > side_of_grid(arcs) + 1 && random.fraction() < 0.2;
    // These are the draws of Python's sample(), for one direction or both.
    if (random.below(2) == 1) std::swap(a, b);
    if (!is_one_way) random.below(1);
    add_arc(network, a, b, weight, random);
    if (!is_one_way) add_arc(network, b, a, weight, random);
  });
}

}  // namespace matlift::generators
