/// Forces alone leave a large sparse graph tangled. So pivot MDS (Brandes and Pich, 2006) gives the
/// overall shape, and Boost.Graph's force-directed layout then relaxes Kamada and Kawai's springs,
/// from each node to its nearest nodes and to the pivots.
#include <functional>
#include <numeric>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/fruchterman_reingold.hpp>
#include <boost/graph/topology.hpp>
#include <boost/random/linear_congruential.hpp>

#include <matlift/core/detail/disjoint_sets.hpp>

#include "write/report/geometry.hpp"

namespace matlift::report {
namespace {

constexpr std::size_t most_pivots = 30;
constexpr unsigned seed = 1;

using Neighbours = std::vector<std::vector<std::uint32_t>>;
using Vector = std::vector<double>;

struct Spring {
  double length = 1;
  double stiffness = 1;
};
using Springs =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, Spring>;

struct Reached {
  std::uint32_t node;
  double hops;
};

/// The `count` nodes nearest to `start`, itself first.
std::vector<Reached> nearest(const Neighbours& neighbours, std::uint32_t start, std::size_t count) {
  std::vector<bool> seen(neighbours.size());
  std::vector<Reached> reached{{start, 0}};
  seen[start] = true;
  for (std::size_t next = 0; next < reached.size() && reached.size() < count; ++next) {
    for (const std::uint32_t node : neighbours[reached[next].node]) {
      if (seen[node] || reached.size() == count) continue;
      seen[node] = true;
      reached.push_back({node, reached[next].hops + 1});
    }
  }
  return reached;
}

struct Pivot {
  std::uint32_t node;
  Vector hops;
};

/// Each is the node farthest from those before it.
std::vector<Pivot> choose_pivots(const Neighbours& neighbours) {
  std::vector<Pivot> pivots;
  Vector least(neighbours.size(), Box::far);
  while (pivots.size() < std::min(most_pivots, neighbours.size())) {
    const auto node = static_cast<std::uint32_t>(std::ranges::max_element(least) - least.begin());
    Vector hops(neighbours.size());
    for (const Reached& other : nearest(neighbours, node, neighbours.size())) {
      hops[other.node] = other.hops;
      least[other.node] = std::min(least[other.node], other.hops);
    }
    pivots.push_back({node, std::move(hops)});
  }
  return pivots;
}

double dot(const Vector& left, const Vector& right) {
  return std::inner_product(left.begin(), left.end(), right.begin(), 0.0);
}

void add_multiple(Vector& sum, double factor, const Vector& term) {
  for (std::size_t index = 0; index < sum.size(); ++index) sum[index] += factor * term[index];
}

/// The squared distances to the pivots, with the mean of every row and column taken out.
std::vector<Vector> centred_squares(const std::vector<Pivot>& pivots) {
  std::vector<Vector> rows;
  Vector means(pivots.front().hops.size());
  for (const Pivot& pivot : pivots) {
    Vector& row = rows.emplace_back(pivot.hops);
    const double mean = dot(row, row) / static_cast<double>(row.size());
    for (double& entry : row) entry = entry * entry - mean;
    add_multiple(means, 1 / static_cast<double>(pivots.size()), row);
  }
  for (Vector& row : rows) add_multiple(row, -1, means);
  return rows;
}

/// By power iteration, the unit vector that the rows stretch most, at right angles to `other`.
Vector main_direction(const std::vector<Vector>& rows, const Vector& other) {
  Vector direction(other.size());
  boost::minstd_rand random(seed);
  for (double& entry : direction) entry = static_cast<double>(random() % 1000) - 500;
  for (int round = 0; round < 60; ++round) {
    Vector next(other.size());
    for (const Vector& row : rows) add_multiple(next, dot(row, direction), row);
    add_multiple(next, -dot(next, other), other);
    const double length = std::sqrt(dot(next, next));
    std::ranges::fill(direction, 0);
    if (length < 1e-9) break;
    add_multiple(direction, 1 / length, next);
  }
  return direction;
}

/// Scales an axis so that it spans the hops between its two extreme nodes.
void scale_to_hops(Vector& axis, const Neighbours& neighbours) {
  const auto [low, high] = std::ranges::minmax_element(axis);
  if (*high == *low) return;
  const auto reached =
      nearest(neighbours, static_cast<std::uint32_t>(low - axis.begin()), axis.size());
  const auto end = static_cast<std::uint32_t>(high - axis.begin());
  const double factor =
      0.7 * std::ranges::find(reached, end, &Reached::node)->hops / (*high - *low);
  for (double& entry : axis) entry *= factor;
}

Springs make_springs(const Neighbours& neighbours, const std::vector<Pivot>& pivots,
                     std::size_t reach) {
  Springs springs(neighbours.size());
  const bool reaches_all = reach >= neighbours.size();
  const auto add = [&](std::uint32_t from, std::uint32_t to, double hops, double share) {
    if (from != to) boost::add_edge(from, to, Spring{hops, share / (hops * hops)}, springs);
  };
  for (std::uint32_t node = 0; node < neighbours.size(); ++node) {
    for (const Reached& other : nearest(neighbours, node, reach)) {
      if (!reaches_all) {
        add(node, other.node, other.hops, 1);
      } else if (node < other.node) {
        add(node, other.node, other.hops, 2);
      }
    }
    if (reaches_all) continue;
    // A pivot stands for some of the nodes that are out of reach.
    for (const Pivot& pivot : pivots) add(node, pivot.node, pivot.hops[node], 2);
  }
  return springs;
}

std::vector<Point> relax(const Springs& springs, const Vector& xs, const Vector& ys) {
  // Boost keeps apart what comes within a ten-thousandth of the plane's size.
  const double half = std::max(std::ranges::max(xs), -std::ranges::min(xs)) * 3 + 10;
  boost::minstd_rand random(seed);
  const boost::rectangle_topology<> plane(random, -half, -half, half, half);
  std::vector<boost::rectangle_topology<>::point_type> places(xs.size());
  for (std::size_t node = 0; node < xs.size(); ++node) {
    const auto jitter = plane.random_point();  // Parts the nodes that symmetry has put together.
    places[node][0] = xs[node] + 0.2 * jitter[0] / half;
    places[node][1] = ys[node] + 0.2 * jitter[1] / half;
  }
  const auto pull = [](auto spring, double, double length, const Springs& graph) {
    // Never quite 0, which Boost would divide by.
    return 0.25 * graph[spring].stiffness * (length - graph[spring].length) + 1e-12;
  };
  std::vector<boost::rectangle_topology<>::point_difference_type> moves(xs.size());
  const std::size_t rounds = xs.size() <= 100 ? 200 : 70;
  boost::fruchterman_reingold_force_directed_layout(
      springs, places.data(), plane, pull, boost::square_distance_repulsive_force(),
      [](const Springs&, const auto&) {}, boost::linear_cooling<double>(rounds, 0.6), moves.data());

  std::vector<Point> positions;
  positions.reserve(places.size());
  for (const auto& place : places) positions.push_back({place[0], place[1]});
  return positions;
}

/// Long tails leave a network's core small, so a fisheye lens (Sarkar and Brown, 1992) moves half
/// of the nodes out to at least this share of the radius.
void spread_core(std::vector<Point>& positions) {
  constexpr double share = 0.45;
  const Point centre = std::accumulate(positions.begin(), positions.end(), Point()) *
                       (1 / static_cast<double>(positions.size()));
  Vector radii;
  for (const Point& position : positions) radii.push_back((position - centre).length());
  std::ranges::sort(radii);
  const double median = radii[radii.size() / 2] / radii.back();
  if (!(median > 0 && median < share)) return;
  const double zoom = std::min(3.0, share * (1 - median) / (median * (1 - share)));
  for (Point& position : positions) {
    const double radius = (position - centre).length() / radii.back();
    position = (position - centre) * (zoom / ((zoom - 1) * radius + 1));
  }
}

/// Places a connected graph without loops so that distances in the plane follow those in the graph,
/// with edges about 1 long and the longest direction level. Each node has springs to `reach`
/// others.
std::vector<Point> spring_layout(std::size_t node_count, std::span<const Link> links,
                                 std::size_t reach) {
  if (node_count == 1) return {{0, 0}};
  if (node_count == 2) return {{0, 0}, {1, 0}};
  Neighbours neighbours(node_count);
  for (const auto [source, target] : links) {
    neighbours[source].push_back(target);
    neighbours[target].push_back(source);
  }
  const std::vector<Pivot> pivots = choose_pivots(neighbours);
  const std::vector<Vector> rows = centred_squares(pivots);
  Vector xs = main_direction(rows, Vector(node_count));
  Vector ys = main_direction(rows, xs);
  scale_to_hops(xs, neighbours);
  scale_to_hops(ys, neighbours);
  std::vector<Point> positions = relax(make_springs(neighbours, pivots, reach), xs, ys);
  spread_core(positions);
  return positions;
}

/// The width over the height that the parts together aim for.
constexpr double aspect = 1.3;

struct Part {
  std::vector<std::uint32_t> nodes;
  /// Between positions in `nodes`, without loops.
  std::vector<Link> links;
  std::vector<Point> positions;
};

std::vector<Part> connected_parts(std::size_t node_count, std::span<const Link> links) {
  DisjointSets sets(node_count);
  for (const Link& link : links) sets.unite(link.source, link.target);
  std::vector<Part> parts(node_count);
  std::vector<std::uint32_t> within(node_count);
  for (std::uint32_t node = 0; node < node_count; ++node) {
    Part& part = parts[sets.find(node)];
    within[node] = static_cast<std::uint32_t>(part.nodes.size());
    part.nodes.push_back(node);
  }
  for (const auto [source, target] : links) {
    if (source != target)
      parts[sets.find(source)].links.push_back({within[source], within[target]});
  }
  std::erase_if(parts, [](const Part& part) { return part.nodes.empty(); });
  std::ranges::stable_sort(parts, std::greater(), [](const Part& p) { return p.nodes.size(); });
  return parts;
}

/// Fills rows as wide as `room`, with parts one below another where the row or the room is tall
/// enough. Returns the size that they take.
Point fill_rows(const std::vector<Part>& parts, Point room, double gap,
                std::vector<Point>& positions) {
  Point corner;
  Point size;
  double row_top = 0;
  double next_column = 0;
  for (const Part& part : parts) {
    const Box box = Box::around(part.positions);
    const double floor = std::max(size.y, room.y) + gap / 2;
    if (corner.y + box.height() > floor) corner = {next_column, row_top};
    if (corner.x > 0 && corner.x + box.width() > room.x) {
      row_top = size.y + gap;
      next_column = 0;
      corner = {0, row_top};
    }
    for (std::size_t index = 0; index < part.nodes.size(); ++index) {
      positions[part.nodes[index]] = part.positions[index] - box.low + corner;
    }
    size = {std::max(size.x, corner.x + box.width()), std::max(size.y, corner.y + box.height())};
    next_column = std::max(next_column, corner.x + box.width() + gap);
    corner.y += box.height() + gap;
  }
  return size;
}

/// Tries a range of rooms, and keeps the one that can be drawn largest with little left empty.
std::vector<Point> pack(const std::vector<Part>& parts, std::size_t node_count) {
  std::vector<Point> positions(node_count);
  if (parts.empty()) return positions;
  const Box largest = Box::around(parts.front().positions);
  const double gap = std::max(0.8, 0.06 * largest.extent());
  double one_row = 0;
  for (const Part& part : parts) one_row += Box::around(part.positions).width() + gap;
  Point best_room;
  double best_extent = Box::far;
  for (int attempt = 0; attempt < 80; ++attempt) {
    const double width = one_row * std::pow(0.93, attempt);
    for (const double height : {0.0, 0.7 * width / aspect, width / aspect}) {
      const Point size = fill_rows(parts, {width, height}, gap, positions);
      const double extent = std::max(size.x, size.y * aspect) + 0.1 * (size.x + size.y);
      if (extent >= best_extent) continue;
      best_extent = extent;
      best_room = {width, height};
    }
  }
  fill_rows(parts, best_room, gap, positions);
  return positions;
}

}  // namespace

std::vector<Point> lay_out(std::size_t node_count, std::span<const Link> links) {
  std::vector<Part> parts = connected_parts(node_count, links);
  constexpr std::size_t most_springs = 90'000;  // So that the layout stays quick.
  const auto reach = std::max<std::size_t>(20, most_springs / std::max<std::size_t>(node_count, 1));
  for (Part& part : parts) part.positions = spring_layout(part.nodes.size(), part.links, reach);
  return pack(parts, node_count);
}

}  // namespace matlift::report
