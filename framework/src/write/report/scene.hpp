#pragma once

#include <span>
#include <string>
#include <vector>

#include "problem/network.hpp"
#include "write/report/geometry.hpp"
#include "write/report/report.hpp"

namespace matlift::report {

/// The part of a network that is drawn, in the plane. The picture and the page's map both show it.
struct Scene {
  /// An edge, or one part of it. An arc's points run from its tail to its head.
  struct Line {
    Element edge;
    std::vector<Point> points;
  };
  struct Node {
    std::uint32_t number;
    Point position;
  };

  /// By ascending edge.
  std::vector<Line> lines;
  /// First those that are cut off, and then those with the largest amounts on their edges.
  std::vector<Node> nodes;
  std::size_t cut_off_count = 0;
  Box box;
  /// How far apart the lines typically are, which sets their width.
  double spacing = 1;
  bool is_mercator = false;
  /// Tells the reader what is shown, and where the positions come from.
  std::string note;

  /// The factor below which the strokes of a view's foreground do not shrink. The fewer edges have
  /// them, the more they stand out.
  double least_scale(const View& view) const;
};

Scene make_scene(const Problem& problem, const Drawing& drawing);

/// Without the points that are within `tolerance` of the one before. Both ends stay.
std::vector<Point> thinned(std::span<const Point> points, double tolerance);

/// So many edges to a node that only the skeleton shows an automatic layout's shape.
inline bool is_dense(std::size_t node_count, std::size_t edge_count) {
  return edge_count > 5 * node_count;
}

/// The edges to draw, ascending: all if they fit, and else those around the largest amounts. A map
/// has room for far more than an automatic layout.
Elements choose_excerpt(const Network& network, const Drawing& drawing, bool is_map);

}  // namespace matlift::report
