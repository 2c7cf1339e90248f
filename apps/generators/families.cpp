#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <optional>
#include <utility>

#include <fmt/ranges.h>

#include <matlift/core/detail/adjacency.hpp>
#include <matlift/core/errors.hpp>

#include "generators/network.hpp"
#include "generators/python_random.hpp"

namespace matlift::generators {
namespace {

using Edge = Network::Edge;
using Node = std::uint32_t;
using Point = std::array<double, 2>;

/// Both ends count. A range of one number takes no draw.
struct Range {
  std::uint32_t low = 1;
  std::uint32_t high = low;

  std::int64_t draw(PythonRandom& random) const {
    return low == high ? low : random.between(low, high);
  }
};

/// What a family's edges get. Without a range of weights, they keep the one that the shape gives.
struct Numbers {
  std::optional<Range> weight = {};
  Range cost = {};
  void (*finish)(Edge& edge, PythonRandom& random) = nullptr;
};

/// A network of about `wanted` edges in the making. Both its shape and its numbers draw, so the
/// order of the calls fixes the graph.
struct Draft : Network {
  Draft(std::size_t size, std::uint64_t seed, const Numbers& given)
      : wanted(size), random(seed), numbers(given) {}

  void add(Node source, Node target, std::int64_t weight = 0) {
    number(edges.emplace_back(Edge{source, target, weight}));
  }
  void take(Network shape) {
    Network::operator=(std::move(shape));
    for (Edge& edge : edges) number(edge);
  }
  void number(Edge& edge) {
    if (numbers.weight) edge.weight = numbers.weight->draw(random);
    edge.cost = numbers.cost.draw(random);
    if (numbers.finish != nullptr) numbers.finish(edge, random);
  }

  /// Sets and returns the number of nodes, of which each has so many edges.
  Node count_nodes(std::size_t per_node, std::size_t least) {
    return static_cast<Node>(node_count = std::max(least, wanted / per_node));
  }

  std::size_t wanted;
  PythonRandom random;
  Numbers numbers;
};

/// The side of a lattice with so many axes, and so many edges for each node.
Node side_for(std::size_t edges, int per_node, int axes) {
  const double side = std::pow(static_cast<double>(edges) / per_node, 1.0 / axes);
  return std::max<Node>(3, static_cast<Node>(std::lrint(side)));
}

/// Joins each node to those that are one of `steps` away.
template <std::size_t axes>
Network lattice(Node side, std::initializer_list<std::array<Node, axes>> steps,
                bool wraps = false) {
  Network network{1, {}};
  for (std::size_t axis = 0; axis < axes; ++axis) network.node_count *= side;
  for (Node node = 0; node < network.node_count; ++node) {
    for (const auto& step : steps) {
      Node target = 0;
      Node stride = 1;
      bool is_inside = true;
      for (const Node move : step) {
        const Node position = node / stride % side + move;
        is_inside &= position < side;
        target += position % side * stride;
        stride *= side;
      }
      if (is_inside || wraps) network.edges.push_back({node, target});
    }
  }
  return network;
}

void square_grid(Draft& draft) {
  draft.take(unit_grid(side_for(draft.wanted, 2, 2)));
}

void broken_grid(Draft& draft) {
  const Network grid = unit_grid(side_for(draft.wanted * 5 / 4, 2, 2));
  draft.node_count = grid.node_count;
  for (const Edge& edge : grid.edges) {
    if (draft.random.fraction() < 0.8) draft.add(edge.source, edge.target);
  }
}

void square_torus(Draft& draft) {
  draft.take(lattice<2>(side_for(draft.wanted, 2, 2), {{1, 0}, {0, 1}}, true));
}

void triangular_lattice(Draft& draft) {
  draft.take(lattice<2>(side_for(draft.wanted, 3, 2), {{1, 0}, {0, 1}, {1, 1}}));
}

void cubic_lattice(Draft& draft) {
  draft.take(lattice<3>(side_for(draft.wanted, 3, 3), {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}));
}

void prism(Draft& draft) {
  const Node count = 2 * draft.count_nodes(3, 3);
  draft.node_count = count;
  for (Node node = 0; node < count; ++node) {
    if (node % 2 == 0) draft.add(node, node + 1);
    draft.add(node, (node + 2) % count);
  }
}

template <std::size_t tours>
void random_tours(Draft& draft) {
  std::vector<Node> order(draft.count_nodes(tours, 3));
  std::iota(order.begin(), order.end(), Node{0});
  for (std::size_t tour = 0; tour < tours; ++tour) {
    draft.random.shuffle(order);
    for (std::size_t i = 0; i < order.size(); ++i)
      draft.add(order[i], order[(i + 1) % order.size()]);
  }
}

/// Each node of a ring is joined to its next three, but one edge in fifty leads anywhere.
void small_world(Draft& draft) {
  const Node count = draft.count_nodes(3, 8);
  for (Node node = 0; node < count; ++node) {
    for (Node step = 1; step <= 3; ++step) {
      const bool is_rewired = draft.random.fraction() < 0.02;
      draft.add(node, is_rewired ? draft.random.below(count) : (node + step) % count);
    }
  }
}

/// Each new node is joined to four old ones, chosen by their degrees.
void preferential_attachment(Draft& draft) {
  const Node count = draft.count_nodes(4, 2);
  std::vector<Node> ends{0};
  for (Node node = 1; node < count; ++node) {
    std::array<Node, 4> others{};
    for (Node& other : others) other = ends[draft.random.below(static_cast<Node>(ends.size()))];
    for (const Node other : others) {
      ends.insert(ends.end(), {node, other});
      draft.add(node, other);
    }
  }
}

std::vector<Point> random_points(std::size_t count, double side, PythonRandom& random) {
  std::vector<Point> points(count);
  for (Point& point : points) point = {side * random.fraction(), side * random.fraction()};
  return points;
}

double distance(const Point& first, const Point& second) {
  return std::hypot(first[0] - second[0], first[1] - second[1]);
}

/// For each point, the nearest five in its own unit square and the eight around it, nearest first.
/// Where there are fewer, the point itself fills the places.
std::vector<std::array<Node, 5>> nearest_points(const std::vector<Point>& points, double side) {
  const std::size_t width = static_cast<std::size_t>(side) + 3;  // With an empty border.
  const auto square_of = [&](const Point& point) {
    return static_cast<Node>((static_cast<std::size_t>(point[0]) + 1) * width +
                             static_cast<std::size_t>(point[1]) + 1);
  };
  const Adjacency<Node> squares(width * width, [&](const auto& put) {
    for (Node node = 0; node < points.size(); ++node) put(square_of(points[node]), node);
  });
  std::vector<std::array<Node, 5>> nearest(points.size());
  std::vector<std::pair<double, Node>> near;
  for (Node node = 0; node < points.size(); ++node) {
    near.clear();
    const std::size_t corner = square_of(points[node]) - width - 1;
    for (std::size_t i = 0; i < 9; ++i) {
      for (const Node other : squares.of(static_cast<Node>(corner + i / 3 * width + i % 3))) {
        if (other != node) near.emplace_back(distance(points[node], points[other]), other);
      }
    }
    std::ranges::sort(near);
    near.resize(nearest[node].size(), {0, node});
    std::ranges::transform(near, nearest[node].begin(), &std::pair<double, Node>::second);
  }
  return nearest;
}

void all_pairs(Draft& draft) {
  draft.node_count = static_cast<Node>(std::lrint(std::sqrt(2 * draft.wanted)));
  const std::vector<Point> points = random_points(draft.node_count, 1e4, draft.random);
  for (Node source = 0; source < points.size(); ++source) {
    for (Node target = 0; target < source; ++target)
      draft.add(source, target, std::llrint(distance(points[source], points[target])));
  }
}

void five_nearest(Draft& draft) {
  const Node count = draft.count_nodes(3, 8);
  const double side = std::sqrt(count / 2.0);
  const std::vector<Point> points = random_points(count, side, draft.random);
  const auto nearest = nearest_points(points, side);
  for (Node node = 0; node < count; ++node) {
    for (const Node other : nearest[node]) {
      const bool is_joined = other < node && std::ranges::count(nearest[other], node) > 0;
      if (other == node || is_joined) continue;
      const std::int64_t length = 1 + std::llrint(1e5 * distance(points[node], points[other]));
      draft.add(std::min(node, other), std::max(node, other), length);
    }
  }
}

void all_arcs(Draft& draft) {
  draft.is_directed = true;
  draft.node_count = static_cast<std::size_t>(std::lrint(std::sqrt(draft.wanted))) + 1;
  std::vector<std::array<std::int64_t, 2>> points(draft.node_count);
  for (auto& point : points) point = {draft.random.between(0, 1000), draft.random.between(0, 1000)};
  for (Node tail = 0; tail < points.size(); ++tail) {
    for (Node head = 0; head < points.size(); ++head) {
      if (tail == head) continue;
      const std::int64_t x = points[tail][0] - points[head][0];
      const std::int64_t y = points[tail][1] - points[head][1];
      const double noise = 1 + (1.1 - 1) * draft.random.fraction();
      draft.add(tail, head, 1 + std::lrint(std::sqrt(x * x + y * y) * noise));
    }
  }
}

void random_arcs(Draft& draft) {
  draft.is_directed = true;
  const Node count = draft.count_nodes(4, 2);
  for (Node head = 1; head < count; ++head) {
    const auto other = [&] { return (head + 1 + draft.random.below(count - 1)) % count; };
    for (const Node tail : {draft.random.below(head), other(), other(), other()})
      draft.add(tail, head);
  }
}

/// Among `streets`, a fifth of the rows' links are one-way, and two opposite arcs share a weight.
template <bool streets>
void directed_grid(Draft& draft) {
  draft.is_directed = true;
  const double side = std::sqrt(static_cast<double>(draft.wanted) / 4);
  const Network grid = unit_grid(std::max(2U, static_cast<Node>(std::lrint(side))));
  draft.node_count = grid.node_count;
  for (auto [a, b, weight, cost, limit] : grid.edges) {
    bool is_one_way = false;
    if (streets) {
      weight = draft.random.between(1, 1000);
      // The first row stays two-way, so that the root reaches every node.
      is_one_way = b == a + 1 && b > side + 1 && draft.random.fraction() < 0.2;
      // These are the draws of Python's sample(), for one direction or both.
      if (draft.random.below(2) == 1) std::swap(a, b);
      if (!is_one_way) draft.random.below(1);
    }
    draft.add(a, b, weight);
    if (!is_one_way) draft.add(b, a, weight);
  }
}

template <int percent>
void limit_at(Edge& edge, PythonRandom& /*random*/) {
  edge.limit = edge.weight * percent / 100;
}

void limit_some(Edge& edge, PythonRandom& random) {
  edge.limit = random.between(0, 5);
  if (random.below(2) == 0) edge.limit = no_limit;
}

void cost_by_weight(Edge& edge, PythonRandom& random) {
  edge.cost = 1 + edge.weight / 100;
  limit_at<200>(edge, random);
}

struct Recipe {
  std::string_view name;
  void (*shape)(Draft& draft);
  Numbers numbers;
  std::string_view description;
};

constexpr Range to_ten{1, 10};
constexpr Range to_thousand{1, 1000};
constexpr Range to_million{1, 1'000'000};
constexpr auto of_shape = std::nullopt;

constexpr auto recipes = std::to_array<Recipe>({
    {"belt", prism, Numbers{}, "two rings joined by rungs; weights 0, costs 1"},
    {"complete", all_pairs, Numbers{},
     "all pairs of random points in a square, weighted by distance; costs 1"},
    {"cube", cubic_lattice, Numbers{to_million},
     "a cubic lattice; weights 1 to a million, costs 1"},
    {"distinct", square_torus, Numbers{Range{1, 1'000'000'000}},
     "torus with weights 1 to a billion"},
    {"flat", random_tours<2>, Numbers{of_shape, {3, 5}},
     "the union of two random tours; weights 0, costs 3 to 5"},
    {"grid", square_grid, Numbers{to_thousand, to_ten},
     "a square grid; weights 1 to 1000, costs 1 to 10"},
    {"hubs", preferential_attachment, Numbers{to_million, to_million, limit_at<100>},
     "preferential attachment; weights and costs 1 to a million, limits the weight"},
    {"mesh", triangular_lattice, Numbers{to_million, {1}, limit_at<50>},
     "a triangular lattice; weights 1 to a million, costs 1, limits half the weight"},
    {"nearest", five_nearest, Numbers{of_shape, {1}, limit_at<200>},
     "random points, each joined to its five nearest; costs 1, limits twice the length"},
    {"plain", five_nearest, Numbers{Range{1}, {1}, limit_at<100>},
     "nearest with weights, costs and limits 1"},
    {"regular", random_tours<4>, Numbers{to_thousand, {5, 10}},
     "the union of four random tours; weights 1 to 1000, costs 5 to 10"},
    {"ring", small_world, Numbers{to_million},
     "each node joined to its next three, a few rewired; weights 1 to a million, costs 1"},
    {"roads", broken_grid, Numbers{to_thousand, to_ten, limit_at<50>},
     "grid with one edge in five missing, and no raise past half the weight"},
    {"ties", square_grid, Numbers{Range{1, 3}, to_ten, limit_some},
     "grid with weights 1 to 3, and a limit of 0 to 5 on one edge in two"},
    {"tolls", five_nearest, Numbers{of_shape, {1}, cost_by_weight},
     "nearest with costs in proportion to the weights"},
    {"torus", square_torus, Numbers{to_thousand},
     "a grid whose opposite sides are joined; weights 1 to 1000, costs 1"},
    {"complete-arcs", all_arcs, Numbers{of_shape, to_ten, limit_at<100>},
     "directed; all pairs of points, at their distance plus noise"},
    {"level", directed_grid<false>, Numbers{Range{100}, {1}, limit_at<100>},
     "directed; a grid with weights and limits 100, costs 1"},
    {"random", random_arcs, Numbers{to_thousand, to_ten, limit_at<100>},
     "directed; a random tree from node 0, and three more arcs into each node"},
    {"slopes", directed_grid<false>, Numbers{to_thousand, to_ten, limit_at<100>},
     "directed; a grid whose two directions have unrelated weights"},
    {"streets", directed_grid<true>, Numbers{of_shape, to_ten, limit_at<100>},
     "directed; a grid in which a fifth of the east-west streets are one-way"},
});

}  // namespace

std::vector<Family> families() {
  std::vector<Family> all;
  all.reserve(recipes.size());
  for (const Recipe& recipe : recipes) all.push_back({recipe.name, recipe.description});
  return all;
}

Network make_family(std::string_view name, std::size_t edges, std::uint64_t seed) {
  if (edges > largest_network) {
    throw InputError(fmt::format("{} edges are too many to generate; ask for at most {}", edges,
                                 largest_network));
  }
  std::vector<std::string_view> names;
  for (const Recipe& recipe : recipes) {
    names.push_back(recipe.name);
    if (recipe.name != name) continue;
    Draft draft(edges, seed, recipe.numbers);
    recipe.shape(draft);
    return {draft.node_count, std::move(draft.edges), draft.is_directed};
  }
  throw InputError(
      fmt::format("there is no family '{}'; choose one of {}", name, fmt::join(names, ", ")));
}

Network unit_grid(std::uint32_t side) {
  return lattice<2>(side, {{1, 0}, {0, 1}});
}

}  // namespace matlift::generators
