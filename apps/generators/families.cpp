#include "generators/families.hpp"

#include <array>
#include <string>

#include <fmt/format.h>

#include <matlift/core/errors.hpp>

#include "generators/directed.hpp"
#include "generators/python_random.hpp"
#include "generators/shapes.hpp"

namespace matlift::generators {
namespace {

using Edge = Network::Edge;

constexpr std::uint32_t million = 1'000'000;

/// A struct, because braces are evaluated from left to right, as the draws must be.
struct Values {
  std::int64_t weight = 0;
  std::int64_t cost = 1;
  std::int64_t limit = no_limit;
};

bool set(Edge& edge, const Values& values) {
  edge = {edge.source, edge.target, values.weight, values.cost, values.limit};
  return true;
}

bool unchanged(Edge& /*edge*/) {
  return true;
}

Network belt(std::size_t size, PythonRandom& /*random*/) {
  return prism(size, unchanged);
}

Network cube(std::size_t size, PythonRandom& random) {
  return cubic_lattice(size, [&](Edge& edge) { return set(edge, {random.between(1, million)}); });
}

Network distinct(std::size_t size, PythonRandom& random) {
  return square_torus(size,
                      [&](Edge& edge) { return set(edge, {random.between(1, 1000 * million)}); });
}

Network flat(std::size_t size, PythonRandom& random) {
  return random_tours(size, 2, random, [&](Edge& edge) {
    return set(edge, {0, random.between(3, 5)});
  });
}

Network grid(std::size_t size, PythonRandom& random) {
  return square_grid_of(size, [&](Edge& edge) {
    return set(edge, {random.between(1, 1000), random.between(1, 10)});
  });
}

Network hubs(std::size_t size, PythonRandom& random) {
  return preferential_attachment(size, random, [&](Edge& edge) {
    const std::int64_t weight = random.between(1, million);
    return set(edge, {weight, random.between(1, million), weight});
  });
}

Network mesh(std::size_t size, PythonRandom& random) {
  return triangular_lattice(size, [&](Edge& edge) {
    const std::int64_t weight = random.between(1, million);
    return set(edge, {weight, 1, weight / 2});
  });
}

Network nearest(std::size_t size, PythonRandom& random) {
  return five_nearest(size, random, [](Edge& edge) {
    return set(edge, {edge.weight, 1, 2 * edge.weight});
  });
}

Network plain(std::size_t size, PythonRandom& random) {
  return five_nearest(size, random, [](Edge& edge) { return set(edge, {1, 1, 1}); });
}

Network regular(std::size_t size, PythonRandom& random) {
  return random_tours(size, 4, random, [&](Edge& edge) {
    return set(edge, {random.between(1, 1000), random.between(5, 10)});
  });
}

Network ring(std::size_t size, PythonRandom& random) {
  return small_world(size, random,
                     [&](Edge& edge) { return set(edge, {random.between(1, million)}); });
}

Network roads(std::size_t size, PythonRandom& random) {
  return square_grid_of(size * 5 / 4, [&](Edge& edge) {
    if (random.fraction() >= 0.8) return false;
    const std::int64_t weight = random.between(1, 1000);
    return set(edge, {weight, random.between(1, 10), weight / 2});
  });
}

Network ties(std::size_t size, PythonRandom& random) {
  return square_grid_of(size, [&](Edge& edge) {
    Values values{random.between(1, 3), random.between(1, 10), random.between(0, 5)};
    if (random.below(2) == 0) values.limit = no_limit;
    return set(edge, values);
  });
}

Network tolls(std::size_t size, PythonRandom& random) {
  return five_nearest(size, random, [](Edge& edge) {
    return set(edge, {edge.weight, 1 + edge.weight / 100, 2 * edge.weight});
  });
}

Network torus(std::size_t size, PythonRandom& random) {
  return square_torus(size, [&](Edge& edge) { return set(edge, {random.between(1, 1000)}); });
}

constexpr std::array<Family, 21> all_families{{
    {"belt", "two rings joined by rungs; weights 0, costs 1", belt},
    {"complete", "all pairs of random points in a square, weighted by distance; costs 1",
     all_pairs},
    {"cube", "a cubic lattice; weights 1 to a million, costs 1", cube},
    {"distinct", "torus with weights 1 to a billion", distinct},
    {"flat", "the union of two random tours; weights 0, costs 3 to 5", flat},
    {"grid", "a square grid; weights 1 to 1000, costs 1 to 10", grid},
    {"hubs", "preferential attachment; weights and costs 1 to a million, limits the weight", hubs},
    {"mesh", "a triangular lattice; weights 1 to a million, costs 1, limits half the weight", mesh},
    {"nearest", "random points, each joined to its five nearest; costs 1, limits twice the length",
     nearest},
    {"plain", "nearest with weights, costs and limits 1", plain},
    {"regular", "the union of four random tours; weights 1 to 1000, costs 5 to 10", regular},
    {"ring", "each node joined to its next three, a few rewired; weights 1 to a million, costs 1",
     ring},
    {"roads", "grid with one edge in five missing, and no raise past half the weight", roads},
    {"ties", "grid with weights 1 to 3, and a limit of 0 to 5 on one edge in two", ties},
    {"tolls", "nearest with costs in proportion to the weights", tolls},
    {"torus", "a grid whose opposite sides are joined; weights 1 to 1000, costs 1", torus},
    {"complete-arcs", "directed; all pairs of points, at their distance plus noise", complete_arcs},
    {"level", "directed; a grid with weights and limits 100, costs 1", level},
    {"random", "directed; a random tree from node 0, and three more arcs into each node",
     random_arcs},
    {"slopes", "directed; a grid whose two directions have unrelated weights", slopes},
    {"streets", "directed; a grid in which a fifth of the east-west streets are one-way", streets},
}};

}  // namespace

std::span<const Family> families() {
  return all_families;
}

Network make_family(std::string_view name, std::size_t edges, std::uint64_t seed) {
  if (edges > largest_network) {
    throw InputError(fmt::format("{} edges are too many to generate; ask for at most {}", edges,
                                 largest_network));
  }
  std::string names;
  for (const Family& family : all_families) {
    if (family.name == name) {
      PythonRandom random(seed);
      return family.make(edges, random);
    }
    names += fmt::format("{}{}", names.empty() ? "" : ", ", family.name);
  }
  throw InputError(fmt::format("there is no family '{}'; choose one of {}", name, names));
}

Network unit_grid(std::uint32_t side) {
  return square_grid(side, unchanged);
}

}  // namespace matlift::generators
