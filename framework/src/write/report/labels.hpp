#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include <matlift/core/elements.hpp>

#include "write/report/picture.hpp"

namespace matlift::report {

/// Places texts on a picture one at a time, so that each plainly belongs to its edge or node. An
/// edge's lies on it where no other line passes, and a node's beside its dot where no other dot is
/// near. Any other has a leader. assets/labels.js does the same for a map that moves.
class Labels {
 public:
  struct Segment {
    Point from, to;
    Element edge = 0;
  };

  /// `segments` are the lines to avoid. With `is_close`, each of them is plain to see.
  Labels(Point size, std::vector<Segment> segments, bool is_close)
      : size_(size), segments_(std::move(segments)), is_close_(is_close) {}

  void add_dot(Point place) { dots_.push_back(place); }
  /// Each returns whether there was room.
  bool add_node(Point place, std::string_view name, bool is_cut_off);
  bool add_edge(Element edge, std::span<const Point> points, std::string_view text,
                std::string_view colour);

  const std::vector<Point>& dots() const { return dots_; }
  const std::string& shapes() const { return shapes_; }

 private:
  struct Callout {
    Box box;
    /// Where the leader meets the box.
    Point foot;
  };

  bool is_free(const Box& box, Point anchor, double gap) const;
  std::ptrdiff_t crossings(const Box& box, std::optional<Element> own = {}) const;
  std::optional<Callout> beside(Point anchor, Point half, std::initializer_list<double> distances,
                                double gap) const;
  void lead(Point anchor, Point foot);

  Point size_;
  std::vector<Segment> segments_;
  bool is_close_;
  std::vector<Point> dots_;
  std::vector<Box> taken_;
  std::string shapes_;
};

/// The plate behind an edge's label.
std::string plate(const Box& box, std::string_view colour);
/// The place that far along a line, from 0 to 1.
Point along(std::span<const Point> points, double fraction);

}  // namespace matlift::report
