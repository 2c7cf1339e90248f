#include "write/report/layout.hpp"

#include <functional>

#include <matlift/core/detail/disjoint_sets.hpp>

namespace matlift::report {
namespace {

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
