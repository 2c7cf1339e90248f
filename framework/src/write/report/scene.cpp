#include "write/report/scene.hpp"

#include <numbers>
#include <unordered_map>

#include <matlift/core/detail/adjacency.hpp>

#include "problem/geography/geography.hpp"

namespace matlift::report {
namespace {

using Places = std::vector<std::optional<Point>>;

constexpr int points_of_a_bend = 12;

/// The poles are infinitely far away.
constexpr double highest_latitude = 85;
/// How far a guessed position is moved aside, as a share of the map, so that no two coincide.
constexpr double nudge = 0.01;

double eastward(double longitude) {
  return longitude < 0 ? longitude + 360 : longitude;
}

/// Takes the user's coordinates to the plane, with north up. Degrees go by Mercator's projection,
/// as on the maps that people know, in units of the Earth's radius.
auto projection_of(const Geography& geography) {
  Box longitudes;
  for (const auto& node : geography.nodes) {
    if (node) longitudes.include({node->x, eastward(node->x)});
  }
  // Keeps a network across the date line in one piece.
  const bool is_pacific = longitudes.height() < longitudes.width() / 2;
  return [is_pacific, in_degrees = geography.in_degrees](Position position) -> Point {
    if (!in_degrees) return {position.x, -position.y};
    constexpr double radians = std::numbers::pi / 180;
    const double latitude = std::clamp(position.y, -highest_latitude, highest_latitude);
    return {(is_pacific ? eastward(position.x) : position.x) * radians,
            -std::asinh(std::tan(latitude * radians))};
  };
}

/// By node. One without coordinates goes between its neighbours; nothing if none of its connected
/// part has any.
Places place_nodes(const Network& network, const Geography& geography) {
  const auto project = projection_of(geography);
  Places places(network.node_count());
  std::vector<std::uint32_t> queue;
  Box box;
  for (std::uint32_t node = 0; node < places.size(); ++node) {
    if (!geography.nodes[node]) continue;
    box.include(places[node].emplace(project(*geography.nodes[node])));
    queue.push_back(node);
  }
  if (queue.size() == places.size()) return places;

  const Adjacency<std::uint32_t> neighbours(places.size(), [&](const auto& add) {
    for (Element edge = 0; edge < network.edge_count(); ++edge) {
      add(network.sources[edge], network.targets[edge]);
      add(network.targets[edge], network.sources[edge]);
    }
  });
  const auto between_neighbours = [&](std::uint32_t node) {
    Point sum;
    double count = 0;
    for (const std::uint32_t other : neighbours.of(node)) {
      sum = sum + places[other].value_or(Point());
      count += places[other] ? 1 : 0;
    }
    const auto angle = static_cast<double>(node);  // Any spread of directions will do.
    return sum * (1 / count) + Point{std::cos(angle), std::sin(angle)} * (nudge * box.extent());
  };
  for (std::size_t next = 0; next < queue.size(); ++next) {
    for (const std::uint32_t node : neighbours.of(queue[next])) {
      if (places[node]) continue;
      places[node] = between_neighbours(node);
      queue.push_back(node);
    }
  }
  return places;
}

/// In a dense network every node is near every other, so only the skeleton is laid out.
Places lay_out_edges(const Network& network, ElementSpan edges, const Drawing& drawing) {
  std::unordered_map<std::uint32_t, std::uint32_t> numbers;
  const auto number = [&](std::uint32_t node) {
    return numbers.try_emplace(node, numbers.size()).first->second;
  };
  std::vector<Link> links;
  std::vector<Link> skeleton;
  for (const Element edge : edges) {
    links.push_back({number(network.sources[edge]), number(network.targets[edge])});
    if (drawing.skeleton[edge]) skeleton.push_back(links.back());
  }
  const std::vector<Point> positions =
      lay_out(numbers.size(), is_dense(numbers.size(), links.size()) ? skeleton : links);
  Places places(network.node_count());
  for (const auto& [node, index] : numbers) places[node] = positions[index];
  return places;
}

/// `turn` counts the earlier edges with the same ends, which this one must bend around.
std::vector<Point> bent(Point from, Point to, int turn, double spacing) {
  const double length = (to - from).length();
  if (turn == 0 && length > 0) return {from, to};
  const int ring = (turn + 1) / 2;
  const double bend = (turn % 2 == 0 ? -1.8 : 1.8) * ring / (ring + 2) * std::min(length, spacing);
  const double radius = spacing * (0.2 - 0.12 / (turn + 1));
  std::vector<Point> points;
  for (int index = 0; index <= points_of_a_bend; ++index) {
    const double along = static_cast<double>(index) / points_of_a_bend;
    const double angle = 2 * std::numbers::pi * along;
    points.push_back(length == 0 ? from + Point{std::sin(angle), std::cos(angle) - 1} * radius
                                 : from + (to - from) * along +
                                       Point{from.y - to.y, to.x - from.x} *
                                           (bend * along * (1 - along) / length));
  }
  return points;
}

/// The least of a typical edge's length, the room that a node has, and the room between lines.
double spacing_of(const Network& network, ElementSpan edges, const Places& places) {
  Box box;
  std::vector<double> lengths;
  for (const Element edge : edges) {
    const Point from = *places[network.sources[edge]];
    const Point to = *places[network.targets[edge]];
    box.include(from);
    box.include(to);
    if (const double length = (to - from).length(); length > 0) lengths.push_back(length);
  }
  if (lengths.empty()) return 1;
  const double total = std::accumulate(lengths.begin(), lengths.end(), 0.0);
  const auto middle = lengths.begin() + std::ssize(lengths) / 2;
  std::ranges::nth_element(lengths, middle);
  return std::min(*middle, 2 * box.extent() * box.extent() / total);
}

void add_lines(Scene& scene, const Description& problem, ElementSpan edges, const Places& places) {
  const Network& network = problem.network();
  const Geography none;
  const Geography& geography = problem.geography ? *problem.geography : none;
  const auto project = projection_of(geography);
  std::unordered_map<std::uint64_t, int> turns;
  for (const Element edge : edges) {
    const auto start = std::ssize(scene.lines);
    if (geography.has_shape(edge)) {
      for (const std::vector<Position>& part : geography.shapes[edge].parts) {
        scene.lines.push_back({edge, std::vector<Point>(part.size())});
        std::ranges::transform(part, scene.lines.back().points.begin(), project);
      }
    } else {
      const auto [first, second] = std::minmax(network.sources[edge], network.targets[edge]);
      const int turn = turns[std::uint64_t{first} << 32 | second]++;
      scene.lines.push_back({edge, bent(*places[first], *places[second], turn, scene.spacing)});
    }
    const std::span own(scene.lines.begin() + start, scene.lines.end());
    const Point tail = *places[network.sources[edge]];
    if (problem.is_directed() &&
        (own.front().points.front() - tail).length() > (own.back().points.back() - tail).length()) {
      for (Scene::Line& line : own) std::ranges::reverse(line.points);
    }
  }
  for (const Scene::Line& line : scene.lines) {
    for (const Point& point : line.points) scene.box.include(point);
  }
}

void add_nodes(Scene& scene, const Network& network, const Drawing& drawing, ElementSpan edges,
               const Places& places) {
  std::vector<std::optional<double>> around(network.node_count());
  for (const Element edge : edges) {
    for (const std::uint32_t node : network.ends(edge))
      around[node] = around[node].value_or(0) + drawing.amounts[edge];
  }
  for (const std::uint32_t node : drawing.cut_off) {
    // First of all, and in their own order, which may be a ranking.
    if (around[node])
      around[node] =
          std::numeric_limits<double>::max() / static_cast<double>(++scene.cut_off_count);
  }
  for (std::uint32_t node = 0; node < around.size(); ++node) {
    if (!around[node]) continue;
    scene.nodes.push_back({node, *places[node]});
    scene.box.include(*places[node]);
  }
  std::ranges::stable_sort(scene.nodes, std::greater(),
                           [&](const Scene::Node& node) { return around[node.number]; });
}

std::string describe_excerpt(const Network& network, const Drawing& drawing, ElementSpan edges) {
  const std::vector<double>& amounts = drawing.amounts;
  const double total = std::accumulate(amounts.begin(), amounts.end(), 0.0);
  double shown = 0;
  for (const Element edge : edges) shown += amounts[edge];
  const double percentage = 100 * shown / total;
  const double unit = percentage < 10 ? 0.1 : 1;
  const std::string held = shown == total ? "all"
                           : percentage < unit
                               ? "under 0.1%"
                               : fmt::format("{:.3g}%", std::floor(percentage / unit) * unit);
  return fmt::format(
      "The network is too large to draw whole. Shown are {} of {}{}. ",
      readable(Wide{edges.size()}), counted(network.edge_count(), "edge"),
      total > 0 ? fmt::format(", chosen by {}, of which they hold {}", drawing.measure, held) : "");
}

std::string describe_positions(const Scene& scene, const Geography* geography,
                               std::size_t unplaced) {
  if (geography == nullptr) return "The layout is automatic, so lengths are not to scale.";
  std::string text;
  const auto guessed = static_cast<std::size_t>(std::ranges::count_if(
      scene.nodes, [&](const Scene::Node& node) { return !geography->nodes[node.number]; }));
  if (guessed > 0)
    text += fmt::format("Drawn near neighbours for want of coordinates: {}. ",
                        counted(guessed, "node"));
  if (unplaced > 0)
    text += fmt::format("Left out for want of coordinates: {}.", counted(unplaced, "edge"));
  return text;
}

}  // namespace

double Scene::least_scale(const View& view) const {
  const auto count = std::ranges::count_if(
      lines, [&](const Line& line) { return view.stroke_of(line.edge) >= view.background; });
  return std::min(1.6, std::sqrt(400 / static_cast<double>(count + 1)));
}

Scene make_scene(const Problem& problem, const Drawing& drawing) {
  const Network& network = about(problem).network();
  const Geography* geography = about(problem).geography.get();
  Elements edges = choose_excerpt(network, drawing, geography != nullptr);
  const bool is_excerpt = edges.size() < network.edge_count();
  const Places places = geography != nullptr ? place_nodes(network, *geography)
                                             : lay_out_edges(network, edges, drawing);
  const std::size_t unplaced =
      std::erase_if(edges, [&](Element edge) { return !places[network.sources[edge]]; });
  Scene scene;
  scene.is_mercator = geography != nullptr && geography->in_degrees;
  scene.spacing = spacing_of(network, edges, places);
  add_lines(scene, about(problem), edges, places);
  add_nodes(scene, network, drawing, edges, places);
  if (is_excerpt) scene.note = describe_excerpt(network, drawing, edges);
  scene.note += describe_positions(scene, geography, unplaced);
  return scene;
}

std::vector<Point> thinned(std::span<const Point> points, double tolerance) {
  std::vector<Point> kept{points.front()};
  for (std::size_t index = 1; index + 1 < points.size(); ++index) {
    if ((points[index] - kept.back()).length() > tolerance) kept.push_back(points[index]);
  }
  kept.push_back(points.back());
  return kept;
}

}  // namespace matlift::report
