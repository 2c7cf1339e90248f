#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace matlift::report {

/// As on a screen, y grows downward.
struct Point {
  double x = 0;
  double y = 0;

  double length() const { return std::hypot(x, y); }

  friend Point operator+(Point left, Point right) { return {left.x + right.x, left.y + right.y}; }
  friend Point operator-(Point left, Point right) { return {left.x - right.x, left.y - right.y}; }
  friend Point operator*(Point point, double factor) {
    return {point.x * factor, point.y * factor};
  }
};

struct Box {
  static constexpr double far = std::numeric_limits<double>::infinity();

  Point low = {far, far};
  Point high = {-far, -far};

  static Box around(std::span<const Point> points) {
    Box box;
    for (const Point& point : points) box.include(point);
    return box;
  }
  void include(Point point) {
    low = {std::min(low.x, point.x), std::min(low.y, point.y)};
    high = {std::max(high.x, point.x), std::max(high.y, point.y)};
  }
  double width() const { return high.x - low.x; }
  double height() const { return high.y - low.y; }
  double extent() const { return std::max(width(), height()); }
  Point centre() const { return (low + high) * 0.5; }
  bool overlaps(const Box& other) const {
    return low.x < other.high.x && other.low.x < high.x && low.y < other.high.y &&
           other.low.y < high.y;
  }
};

/// An edge between two numbered nodes.
struct Link {
  std::uint32_t source = 0;
  std::uint32_t target = 0;
};

/// Lays out each connected part, and sets the parts side by side. For up to some thousand nodes.
/// The same graph always gets the same positions.
std::vector<Point> lay_out(std::size_t node_count, std::span<const Link> links);

}  // namespace matlift::report
