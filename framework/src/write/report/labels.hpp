#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include <matlift/core/elements.hpp>

#include "write/markup.hpp"
#include "write/report/picture.hpp"

namespace matlift::report {

/// The plate behind an edge's label.
inline std::string plate(const Box& box, std::string_view colour) {
  return fmt::format(R"(<rect x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}" rx="3" )"
                     R"(fill="#fff" stroke="{}" stroke-width="1.25"/>)",
                     box.low.x, box.low.y, box.width(), box.height(), colour);
}

/// The place that far along a line, from 0 to 1.
inline Point along(std::span<const Point> points, double fraction) {
  double left = 0;
  for (std::size_t i = 1; i < points.size(); ++i)
    left += fraction * (points[i] - points[i - 1]).length();
  for (std::size_t i = 1; i < points.size(); ++i) {
    const Point step = points[i] - points[i - 1];
    if (step.length() > left) return points[i - 1] + step * (left / step.length());
    left -= step.length();
  }
  return points.back();
}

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

  /// This and the next return whether there was room.
  bool add_node(Point place, std::string_view name, bool is_cut_off) {
    const Point half{text_width(name, font_size) / 2 + 2, half_height};
    const auto near = is_close_ ? beside(place, half, {6}, 6) : std::nullopt;
    const auto callout = near ? near : beside(place, half, {16, 30}, 3);
    if (!callout) return false;
    if (!near) lead(place, callout->foot);
    if (!is_close_) add_dot(place);
    taken_.push_back(callout->box);
    shapes_ += text_group(text_at(callout->box.centre(), "middle", name), font_size,
                          is_cut_off ? colour::purple : colour::ink, is_cut_off);
    return true;
  }

  bool add_edge(Element edge, std::span<const Point> points, std::string_view text,
                std::string_view colour) {
    const Point half{text_width(text, font_size) / 2 + 5, half_height};
    const auto write = [&](const Box& box) {
      taken_.push_back(box);
      shapes_ += plate(box, colour) + text_group(text_at(box.centre(), "middle", text),
                                                 font_size - 1, colour::ink, true);
      return true;
    };
    std::vector<Point> anchors;
    for (const double fraction : {0.5, 0.4, 0.6, 0.3, 0.7, 0.15, 0.85}) {
      const Point anchor = along(points, fraction);
      const Box box = box_at(anchor, half);
      const bool hides_an_end =
          box.overlaps(box_at(points.front(), 9)) || box.overlaps(box_at(points.back(), 9));
      if (!segments_.empty() && !hides_an_end && is_free(box, anchor, 0) &&
          crossings(box, edge) == 0)
        return write(box);
      if (crossings(box_at(anchor, 3), edge) == 0) anchors.push_back(anchor);
    }
    if (anchors.empty()) anchors.push_back(along(points, 0.5));
    return std::ranges::any_of(anchors, [&](Point anchor) {
      const auto callout = beside(anchor, half, {14, 28}, 3);
      if (!callout || (is_close_ && crossings(callout->box, edge) > 0)) return false;
      lead(anchor, callout->foot);
      shapes_ +=
          Box::around(points).extent() < 10
              ? Stroke{colour::ink}.path(fmt::format("M{}m0-6a6 6 0 1 0 .01 0", at(anchor)))
              : Stroke{"#fff", 6}.dots({&anchor, 1}) + Stroke{colour::ink, 4}.dots({&anchor, 1});
      return write(callout->box);
    });
  }

  const std::vector<Point>& dots() const { return dots_; }
  const std::string& shapes() const { return shapes_; }

 private:
  struct Callout {
    Box box;
    /// Where the leader meets the box.
    Point foot;
  };

  static constexpr double half_height = 8;
  static constexpr double dot_radius = 4;

  static Box box_at(Point centre, Point half) { return {centre - half, centre + half}; }
  static Box box_at(Point centre, double half) { return box_at(centre, {half, half}); }

  static bool crosses(Point from, Point to, const Box& box) {
    const Point step = to - from;
    const Point aside = box.centre() - from;
    return box.overlaps(Box::around(std::array{from, to})) &&
           2 * std::abs(step.x * aside.y - step.y * aside.x) <=
               box.width() * std::abs(step.y) + box.height() * std::abs(step.x);
  }

  /// `gap` is the least distance to any dot but the anchor's.
  bool is_free(const Box& box, Point anchor, double gap) const {
    const auto is_near = [&](Point dot) {
      return (dot - anchor).length() > 0 && box.overlaps(box_at(dot, dot_radius + gap));
    };
    return box.low.x >= 0 && box.low.y >= 0 && box.high.x <= size_.x && box.high.y <= size_.y &&
           std::ranges::none_of(taken_, [&](const Box& other) { return box.overlaps(other); }) &&
           std::ranges::none_of(dots_, is_near);
  }

  std::ptrdiff_t crossings(const Box& box, std::optional<Element> own = {}) const {
    return std::ranges::count_if(segments_, [&](const Segment& it) {
      return it.edge != own && crosses(it.from, it.to, box);
    });
  }

  /// The free box at one of the distances that the fewest lines cross.
  std::optional<Callout> beside(Point anchor, Point half, std::initializer_list<double> distances,
                                double gap) const {
    constexpr std::array<Point, 8> ways{
        {{0, -1}, {1, 0}, {0, 1}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}};
    std::vector<Callout> callouts;
    for (const double distance : distances) {
      for (const Point way : ways) {
        const Point foot = anchor + way * (distance / way.length());
        const Box box = box_at(foot + Point{way.x * half.x, way.y * half.y}, half);
        const auto is_in_the_way = [&](const Box& other) { return crosses(anchor, foot, other); };
        if (is_free(box, anchor, gap) && std::ranges::none_of(taken_, is_in_the_way))
          callouts.push_back({box, foot});
      }
    }
    if (callouts.empty()) return std::nullopt;
    return std::ranges::min(callouts, {}, [&](const Callout& it) { return crossings(it.box); });
  }

  void lead(Point anchor, Point foot) {
    taken_.push_back(Box::around(std::array{anchor, foot}));
    shapes_ += Stroke{colour::ink}.path(fmt::format("M{}L{}", at(anchor), at(foot)));
  }

  Point size_;
  std::vector<Segment> segments_;
  bool is_close_;
  std::vector<Point> dots_;
  std::vector<Box> taken_;
  std::string shapes_;
};

}  // namespace matlift::report
