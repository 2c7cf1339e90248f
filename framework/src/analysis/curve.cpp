#include <algorithm>
#include <map>
#include <queue>

#include <matlift/analysis/common_bases.hpp>
#include <matlift/core/detail/lists.hpp>

#include "analysis/common/stretches.hpp"
#include "analysis/stretch.hpp"
#include "matroid/watch.hpp"

namespace matlift {
namespace {

using Point = Curve::Point;

/// Corners found beyond those asked for, so that a short list can be picked from a longer one.
constexpr std::size_t spare_corners = 8;

Point point_of(const Tangent& tangent) {
  return {tangent.totals.cost, tangent.totals.increase};
}

Rational height_above_chord(const Point& point, const Point& left, const Point& right) {
  const Rational slope = (right.increase - left.increase) / (right.cost - left.cost);
  return point.increase - left.increase - slope * (point.cost - left.cost);
}

/// Where the tangents at a stretch's ends meet. The curve is concave, so it stays in the triangle
/// between the chord and this point.
Point apex_of(const Stretch& stretch) {
  if (stretch.is_straight()) return point_of(stretch.lo);
  const Point lo = point_of(stretch.lo);
  const Point hi = point_of(stretch.hi);
  const Rational gain = (stretch.hi.price * (hi.increase - lo.increase) - (hi.cost - lo.cost)) /
                        (stretch.hi.price - stretch.lo.price);
  return {lo.cost + stretch.lo.price * gain, lo.increase + gain};
}

/// A point that has been found, and the apex of the stretch that ends in it.
struct Found {
  Point point;
  Point apex;
};

/// Finds corners from the left until the end is known, and then where the error is largest.
class Explorer {
 public:
  Explorer(Stretches& sweeps, const CurveOptions& options) : options_(options), sweeps_(sweeps) {}

  /// Sets everything in `curve` but its points.
  void find_end(Curve& curve) {
    const Stretch free = *sweeps_.next();
    if (sweeps_.ray_price()) {
      curve.end = Curve::End::unbounded;
      curve.free_elements = sweeps_.free_elements();
      return;
    }
    add_point(point_of(free.hi));
    while (auto stretch = sweeps_.next()) {
      if (is_past_budget(*stretch) || sweeps_.ray_price())
        return end_within(std::move(*stretch), curve);
      const bool is_last = options_.last_price && *options_.last_price <= stretch->hi.price;
      add(std::move(*stretch));
      if (!is_last) continue;
      curve.end = Curve::End::budget;
      return;
    }
    curve.end = Curve::End::flat;
  }

  void refine() {
    // Whoever gives a last price is short of time.
    const std::size_t extra = options_.last_price ? 0 : found_.size() + spare_corners;
    while (!open_.empty() && (found_.size() < extra || found_.size() - extra < options_.points)) {
      auto [below, above] = sweeps_.split(open_.top().stretch);
      open_.pop();
      add(std::move(below));
      add(std::move(above));
    }
  }

  std::vector<Found> found() const {
    return mapped(found_, [](const auto& entry) { return entry.second; });
  }

 private:
  struct Open {
    Rational error;
    Stretch stretch;

    bool operator<(const Open& other) const {
      return error != other.error ? error < other.error
                                  : stretch.lo.totals.cost > other.stretch.lo.totals.cost;
    }
  };

  bool is_past_budget(const Stretch& stretch) const {
    return options_.budget && *options_.budget < stretch.hi.totals.cost;
  }

  /// For a point with nothing unknown before it.
  void add_point(const Point& point) { found_.try_emplace(point.cost, Found{point, point}); }

  void add(Stretch stretch) {
    if (stretch.is_point()) return;
    const Point end = point_of(stretch.hi);
    const Point apex = apex_of(stretch);
    found_.insert_or_assign(end.cost, Found{end, apex});
    if (stretch.is_straight()) return;
    open_.push({height_above_chord(apex, point_of(stretch.lo), end), std::move(stretch)});
  }

  /// The stretch passes the budget, or ends on the ray, though perhaps not where the ray starts.
  void end_within(Stretch stretch, Curve& curve) {
    while (!stretch.is_straight()) {
      auto [below, above] = sweeps_.split(stretch);
      const bool is_below = is_past_budget(below);
      stretch = is_below ? below : above;
      if (!is_below) add(std::move(below));
    }
    const std::optional<Rational>& budget = options_.budget;
    const Point start = point_of(stretch.lo);
    if (budget) add_point({*budget, start.increase + (*budget - start.cost) / stretch.hi.price});
    curve.end = budget ? Curve::End::budget : Curve::End::ray;
    curve.final_price = stretch.hi.price;
  }

  const CurveOptions& options_;
  Stretches& sweeps_;
  /// By cost.
  std::map<Rational, Found> found_;
  /// The stretches that may hide corners.
  std::priority_queue<Open> open_;
};

/// Picks at most `count` of the points, always next the one that lies highest above those picked so
/// far, in O(points * count) at worst. Returns their positions, ascending. After Douglas and
/// Peucker, "Algorithms for the reduction of the number of points required to represent a digitized
/// line or its caricature", The Canadian Cartographer 10 (1973).
Places pick(const std::vector<Found>& found, std::size_t count) {
  struct Gap {
    Rational height;
    Place left, highest, right;

    bool operator<(const Gap& other) const {
      return height != other.height ? height < other.height : left > other.left;
    }
  };
  std::priority_queue<Gap> gaps;
  const auto add_gap = [&](Place left, Place right) {
    Gap gap{-1, left, left, right};
    for (Place index = left + 1; index < right; ++index) {
      Rational height =
          height_above_chord(found[index].point, found[left].point, found[right].point);
      if (height <= gap.height) break;  // Heights rise, then fall.
      gap.height = std::move(height);
      gap.highest = index;
    }
    if (gap.highest != left) gaps.push(std::move(gap));
  };

  Places chosen{0, static_cast<Place>(found.size() - 1)};
  add_gap(0, chosen.back());
  while (chosen.size() < count) {
    const Gap gap = gaps.top();
    gaps.pop();
    chosen.push_back(gap.highest);
    add_gap(gap.left, gap.highest);
    add_gap(gap.highest, gap.right);
  }
  std::ranges::sort(chosen);
  return chosen;
}

/// The curve lies under the line through all points and apexes, so one of them is farthest from any
/// chord.
Rational error_between(const std::vector<Found>& found, std::size_t left, std::size_t right) {
  Rational error;
  for (std::size_t index = left + 1; index <= right; ++index) {
    for (const Point* point : {&found[index].apex, &found[index].point}) {
      error = std::max(error, height_above_chord(*point, found[left].point, found[right].point));
    }
  }
  return error;
}

std::vector<Point> points_with_errors(const std::vector<Found>& found, std::size_t count) {
  const Places chosen = found.size() > count ? pick(found, count) : numbers_below(found.size());
  std::vector<Point> points;
  for (std::size_t position = 0; position < chosen.size(); ++position) {
    points.push_back(found[chosen[position]].point);
    if (position + 1 == chosen.size()) break;
    points.back().error = error_between(found, chosen[position], chosen[position + 1]);
  }
  return points;
}

Curve explore(Stretches&& stretches, const CurveOptions& options) {
  if (options.points < 2) throw InputError("a curve needs at least 2 points");
  if (options.budget && *options.budget < 0) throw InputError("the budget must not be negative");
  Curve result;
  Explorer explorer(stretches, options);
  try {
    explorer.find_end(result);
    explorer.refine();
  } catch (const Stopped&) {
    result.stopped = true;
  }
  result.points = points_with_errors(explorer.found(), options.points);
  return result;
}

}  // namespace

Rational Curve::largest_error() const {
  return points.empty() ? Rational() : std::ranges::max(points, {}, &Point::error).error;
}

Curve curve(const Instance& instance, const CurveOptions& options, Observer& observer) {
  Watch watch(instance, observer, Watch::Stage::search);
  return explore(NestedSweeps(watch.instance(), observer, options.last_price.value_or(0)), options);
}

Curve curve(const Instance& instance, const Quotas& quotas, const CurveOptions& options,
            Observer& observer) {
  const common::Rules rules(instance.matroid(), quotas);
  return explore(common::PackedStretches(instance, rules, options.budget, observer), options);
}

}  // namespace matlift
