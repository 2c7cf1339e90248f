#include "write/report/scene.hpp"

#include <numbers>
#include <numeric>
#include <unordered_map>

#include "write/report/excerpt.hpp"
#include "write/report/layout.hpp"
#include "write/report/projection.hpp"

namespace matlift::report {
namespace {

using Places = std::vector<std::optional<Point>>;

constexpr int points_of_a_bend = 12;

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

class Builder {
 public:
  Builder(const Problem& problem, const Drawing& drawing)
      : network_(about(problem).network()),
        geography_(about(problem).geography.get()),
        drawing_(drawing),
        edges_(choose_excerpt(network_, drawing, geography_ != nullptr)),
        is_excerpt_(edges_.size() < network_.edge_count()) {}

  Scene finish() {
    if (geography_ != nullptr) project_.emplace(*geography_);
    places_ = project_ ? place_nodes(network_, *geography_, *project_)
                       : lay_out_edges(network_, edges_, drawing_);
    const std::size_t unplaced =
        std::erase_if(edges_, [&](Element edge) { return !places_[network_.sources[edge]]; });
    scene_.is_mercator = project_ && geography_->in_degrees;
    scene_.spacing = spacing_of(network_, edges_, places_);
    add_lines();
    add_nodes();
    scene_.note = describe_excerpt() + describe_positions(unplaced);
    return std::move(scene_);
  }

 private:
  void add_lines() {
    std::unordered_map<std::uint64_t, int> turns;
    for (const Element edge : edges_) {
      if (project_ && geography_->has_shape(edge)) {
        for (const std::vector<Position>& part : geography_->shapes[edge].parts) {
          scene_.lines.push_back({edge, std::vector<Point>(part.size())});
          std::ranges::transform(part, scene_.lines.back().points.begin(), *project_);
        }
        continue;
      }
      const auto [first, second] = std::minmax(network_.sources[edge], network_.targets[edge]);
      const int turn = turns[std::uint64_t{first} << 32 | second]++;
      scene_.lines.push_back({edge, bent(*places_[first], *places_[second], turn, scene_.spacing)});
    }
    for (const Scene::Line& line : scene_.lines) {
      for (const Point& point : line.points) scene_.box.include(point);
    }
  }

  void add_nodes() {
    std::vector<std::optional<double>> around(network_.node_count());
    for (const Element edge : edges_) {
      for (const std::uint32_t node : {network_.sources[edge], network_.targets[edge]})
        around[node] = around[node].value_or(0) + drawing_.amounts[edge];
    }
    for (const std::uint32_t node : drawing_.cut_off) {
      if (!around[node]) continue;
      around[node] = Box::far;
      ++scene_.cut_off_count;
    }
    for (std::uint32_t node = 0; node < around.size(); ++node) {
      if (!around[node]) continue;
      scene_.nodes.push_back({node, *places_[node]});
      scene_.box.include(*places_[node]);
    }
    std::ranges::stable_sort(scene_.nodes, std::greater(),
                             [&](const Scene::Node& node) { return around[node.number]; });
  }

  std::string describe_excerpt() const {
    if (!is_excerpt_) return "";
    const std::vector<double>& amounts = drawing_.amounts;
    const double total = std::accumulate(amounts.begin(), amounts.end(), 0.0);
    double shown = 0;
    for (const Element edge : edges_) shown += amounts[edge];
    const double percentage = 100 * shown / total;
    const double unit = percentage < 10 ? 0.1 : 1;
    const std::string held = shown == total ? "all"
                             : percentage < unit
                                 ? "under 0.1%"
                                 : fmt::format("{:.3g}%", std::floor(percentage / unit) * unit);
    return fmt::format(
        "The network is too large to draw whole. Shown are {} of {}{}. ",
        readable(Wide{edges_.size()}), counted(network_.edge_count(), "edge"),
        total > 0 ? fmt::format(", chosen by {}, of which they hold {}", drawing_.measure, held)
                  : "");
  }

  std::string describe_positions(std::size_t unplaced) const {
    if (!project_) return "The layout is automatic, so lengths are not to scale.";
    std::string text;
    const auto guessed = static_cast<std::size_t>(std::ranges::count_if(
        scene_.nodes, [&](const Scene::Node& node) { return !geography_->nodes[node.number]; }));
    if (guessed > 0)
      text += fmt::format("Drawn near neighbours for want of coordinates: {}. ",
                          counted(guessed, "node"));
    if (unplaced > 0)
      text += fmt::format("Left out for want of coordinates: {}.", counted(unplaced, "edge"));
    return text;
  }

  const Network& network_;
  const Geography* geography_;
  const Drawing& drawing_;
  Elements edges_;
  bool is_excerpt_;
  std::optional<Projection> project_;
  Places places_;
  Scene scene_;
};

}  // namespace

double Scene::least_scale(const View& view) const {
  const auto count = std::ranges::count_if(
      lines, [&](const Line& line) { return view.stroke_of(line.edge) >= view.background; });
  return std::min(1.6, std::sqrt(400 / static_cast<double>(count + 1)));
}

Scene make_scene(const Problem& problem, const Drawing& drawing) {
  return Builder(problem, drawing).finish();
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
