#include "problem/geography/junctions.hpp"

#include <cmath>
#include <functional>
#include <span>
#include <tuple>
#include <utility>

#define BOOST_ALLOW_DEPRECATED_HEADERS  // Boost 1.74 includes one itself.
#include <boost/geometry.hpp>
#include <boost/geometry/geometries/register/point.hpp>
#include <boost/geometry/index/rtree.hpp>

#include <matlift/core/detail/disjoint_sets.hpp>

#include "read/text.hpp"

BOOST_GEOMETRY_REGISTER_POINT_2D(matlift::Position, double, boost::geometry::cs::cartesian, x, y)

namespace matlift {
namespace {

namespace bgi = boost::geometry::index;

/// The parts of a line that continue each other, in a normal form, which no order or direction of
/// the parts changes.
struct Path {
  std::uint32_t line;
  /// At least two, and only a path of length 0 repeats one at once. In degrees, the meridian of
  /// -180 is written as 180.
  std::vector<Position> points;
  /// How far each point is from the first.
  std::vector<double> along;
  /// The line was drawn from the last point to the first.
  bool is_reversed;
};

using Part = std::vector<Position>;

constexpr double date_line = 180;

/// Puts parts together where the tips of exactly two meet. Part i has the tips 2i and 2i + 1.
std::vector<Part> chains_of(std::vector<Part> parts) {
  if (parts.size() == 1) return parts;
  std::vector<std::pair<Position, std::size_t>> tips;
  for (const Part& part : parts) {
    for (const Position place : {part.front(), part.back()}) tips.emplace_back(place, tips.size());
  }
  std::ranges::sort(tips);
  std::vector<std::optional<std::size_t>> partner(tips.size());
  for (std::size_t first = 0, last = 0; first < tips.size(); first = last) {
    while (last < tips.size() && tips[last].first == tips[first].first) ++last;
    if (last - first != 2) continue;
    partner[tips[first].second] = tips[first + 1].second;
    partner[tips[first + 1].second] = tips[first].second;
  }
  // Open chains are walked from a loose tip, and what is left are rings.
  std::stable_partition(tips.begin(), tips.end(), [&](auto& tip) { return !partner[tip.second]; });
  std::vector<Part> chains;
  for (const auto& [place, start] : tips) {
    Part chain;
    for (std::optional tip = start; tip && !parts[*tip / 2].empty(); tip = partner[*tip ^ 1]) {
      Part part = std::exchange(parts[*tip / 2], {});
      if (*tip % 2 == 1) std::ranges::reverse(part);
      chain.insert(chain.end(), part.begin(), part.end());
    }
    if (start % 2 == 1) std::ranges::reverse(chain);
    if (!chain.empty()) chains.push_back(std::move(chain));
  }
  return chains;
}

Path normal_path(std::uint32_t line, Part points, Surface surface) {
  points.erase(std::unique(points.begin(), points.end()), points.end());
  if (points.size() == 1) points.push_back(points.front());
  const bool is_reversed =
      std::lexicographical_compare(points.rbegin(), points.rend(), points.begin(), points.end());
  if (is_reversed) std::ranges::reverse(points);
  std::vector<double> along(points.size());
  for (std::size_t next = 1; next < points.size(); ++next)
    along[next] = along[next - 1] + distance(surface, points[next - 1], points[next]);
  return {line, std::move(points), std::move(along), is_reversed};
}

/// Line by line. No line may be empty.
std::vector<Path> paths_of(const std::vector<read::GeoLine>& lines, Surface surface) {
  std::vector<Path> paths;
  paths.reserve(lines.size());
  for (std::uint32_t line = 0; line < lines.size(); ++line) {
    std::vector<Part> parts = lines[line].parts;
    for (Part& part : parts) {
      for (Position& point : part) {
        if (surface == Surface::degrees && point.x == -date_line) point.x = date_line;
      }
    }
    for (Part& chain : chains_of(std::move(parts)))
      paths.push_back(normal_path(line, std::move(chain), surface));
  }
  return paths;
}

/// Some of a path's points as a GIS needs them: in parts that end where it crosses 180°.
read::GeoLine shape_of(std::span<const Position> points, Surface surface) {
  read::GeoLine shape;
  for (std::size_t next = 1; next < points.size(); ++next) {
    Position from = points[next - 1];
    Position to = points[next];
    if (surface == Surface::degrees && from.x == date_line && to.x < 0) from.x = -date_line;
    if (surface == Surface::degrees && to.x == date_line && from.x < 0) to.x = -date_line;
    if (shape.parts.empty() || shape.last() != from) shape.parts.push_back({from});
    shape.parts.back().push_back(to);
  }
  return shape;
}

/// Roughly, with its row of the table.
constexpr std::uint64_t bytes_per_part = 500;

/// A place where a path ends, or where paths diverge. Sites that touch become one node.
struct Site {
  Position place;
  std::size_t visits;
  bool is_end;
};

/// Where a path passes a site.
struct Stop {
  enum Kind : std::uint8_t { start, vertex, touch, finish };

  std::uint32_t path;
  std::uint32_t site;
  /// It is at this vertex, or on the segment that follows.
  std::uint32_t index;
  Kind kind;
  Position place;
  /// From the path's start.
  double along = 0;
  /// From the site.
  double gap = 0;

  auto order() const { return std::tuple(path, along, kind, site, index); }
};

class JunctionFinder {
 public:
  JunctionFinder(std::vector<Path> paths, Surface surface, double reach, const ReadLimits& limits)
      : paths_(std::move(paths)), surface_(surface), reach_(reach), limits_(limits) {}

  Junctions find() {
    find_sites();
    find_touches();
    std::ranges::sort(stops_, {}, &Stop::order);
    join_sites();
    for (auto first = stops_.begin(); first != stops_.end();) {
      const auto last = std::ranges::find(first, stops_.end(), Stop::finish, &Stop::kind) + 1;
      split(paths_[first->path], distinct_stops({first, last}));
      first = last;
    }
    return std::move(found_);
  }

 private:
  /// Numbers the sites by their places, so that no tie depends on the lines' order.
  void find_sites() {
    struct Visit {
      Position place;
      std::uint32_t path;
      std::uint32_t index;
    };
    std::vector<Visit> visits;
    for (std::uint32_t path = 0; path < paths_.size(); ++path) {
      for (std::uint32_t index = 0; index < paths_[path].points.size(); ++index)
        visits.push_back({paths_[path].points[index], path, index});
    }
    std::ranges::sort(visits, {}, &Visit::place);
    const auto kind_of = [&](const Visit& visit) {
      const bool is_last = visit.index + 1 == paths_[visit.path].points.size();
      return visit.index == 0 ? Stop::start : is_last ? Stop::finish : Stop::vertex;
    };
    const auto neighbours = [&](const Visit& visit) -> std::pair<Position, Position> {
      const auto& points = paths_[visit.path].points;
      return std::minmax(points[visit.index - 1], points[visit.index + 1]);
    };
    for (auto first = visits.begin(); first != visits.end();) {
      const std::span here(first, std::find_if(first, visits.end(), [&](const Visit& visit) {
                             return visit.place != first->place;
                           }));
      first += std::ssize(here);
      const bool is_end =
          std::ranges::any_of(here, [&](auto& it) { return kind_of(it) != Stop::vertex; });
      if (!is_end &&
          std::ranges::adjacent_find(here, std::not_equal_to(), neighbours) == here.end())
        continue;
      const auto site = static_cast<std::uint32_t>(sites_.size());
      sites_.push_back({here.front().place, here.size(), is_end});
      for (const Visit& visit : here) {
        stops_.push_back({visit.path, site, visit.index, kind_of(visit), visit.place,
                          paths_[visit.path].along[visit.index]});
      }
    }
  }

  void find_touches() {
    std::vector<std::pair<Position, std::uint32_t>> places;
    for (std::uint32_t site = 0; site < sites_.size(); ++site) {
      if (sites_[site].is_end) places.emplace_back(sites_[site].place, site);
    }
    ends_ = {places.begin(), places.end()};
    const double turn = circumference(surface_);
    const double west = sites_.front().place.x;
    const double east = sites_.back().place.x;
    for (std::uint32_t path = 0; path < paths_.size(); ++path) {
      const auto& points = paths_[path].points;
      for (std::uint32_t index = 0; index + 1 < points.size(); ++index) {
        const Position from = points[index];
        Position to = points[index + 1];
        if (turn > 0) to.x -= turn * std::round((to.x - from.x) / turn);  // The short way round.
        touch(path, index, from, to);
        for (const double shift : {-turn, turn}) {
          const auto [low, high] = std::minmax({from.x + shift, to.x + shift});
          if (turn > 0 && high + turn / 4 > west && low - turn / 4 < east)
            touch(path, index, {from.x + shift, from.y}, {to.x + shift, to.y});
        }
      }
    }
  }

  /// Adds the ends that may be within reach of a segment to `near_`. A long slanting segment's box
  /// holds many others, so it is halved.
  void gather(Position from, Position to) {
    constexpr std::size_t few = 32;
    const Position scale = scale_at(surface_, std::abs(from.y) > std::abs(to.y) ? from : to);
    const Position margin{2 * reach_ / scale.x, 2 * reach_ / scale.y};
    const Position middle{(from.x + to.x) / 2, (from.y + to.y) / 2};
    const bool is_slanting = std::abs(to.x - from.x) > margin.x &&
                             std::abs(to.y - from.y) > margin.y && middle != from && middle != to;
    const std::size_t before = near_.size();
    const boost::geometry::model::box<Position> box(
        {std::min(from.x, to.x) - margin.x, std::min(from.y, to.y) - margin.y},
        {std::max(from.x, to.x) + margin.x, std::max(from.y, to.y) + margin.y});
    const auto last = ends_.qend();
    for (auto end = ends_.qbegin(bgi::intersects(box));
         end != last && (!is_slanting || near_.size() < before + few); ++end)
      near_.push_back(end->second);
    if (!is_slanting || near_.size() < before + few) return;
    near_.resize(before);
    gather(from, middle);
    gather(middle, to);
  }

  /// A segment is straight in the map's own coordinates, as a GIS draws it.
  void touch(std::uint32_t path, std::uint32_t index, Position from, Position to) {
    near_.clear();
    gather(from, to);
    std::ranges::sort(near_);
    near_.erase(std::unique(near_.begin(), near_.end()), near_.end());
    count_bytes(near_.size() * sizeof(Position));
    const Path& line = paths_[path];
    for (const std::uint32_t site : near_) {
      const Position end = sites_[site].place;
      if (end == line.points[index] || end == line.points[index + 1]) continue;
      const Position scale = scale_at(surface_, end);
      const Position way{(to.x - from.x) * scale.x, (to.y - from.y) * scale.y};
      const Position off{(end.x - from.x) * scale.x, (end.y - from.y) * scale.y};
      const double square = way.x * way.x + way.y * way.y;
      const double fraction =
          square > 0 ? std::clamp((off.x * way.x + off.y * way.y) / square, 0.0, 1.0) : 0;
      const double gap = std::hypot(off.x - fraction * way.x, off.y - fraction * way.y);
      if (gap > reach_) continue;
      const Position foot{std::lerp(from.x, to.x, fraction), std::lerp(from.y, to.y, fraction)};
      const double along =
          std::min(line.along[index] + distance(surface_, from, foot), line.along[index + 1]);
      const Position place{end.x - (from.x - line.points[index].x), end.y};
      count_bytes(bytes_per_part);
      stops_.push_back({path, site, index, Stop::touch, place, along, gap});
    }
  }

  /// Lines that lie on each other, or a wide reach, could give a part for every two lines.
  void count_bytes(std::uint64_t bytes) {
    bytes_ += bytes;
    if (bytes_ <= limits_.max_bytes) return;
    read::refuse_input(
        "too many ends lie close to other lines; give a smaller {}, check {}, or raise {}",
        option("snap"), option("crs"), option("max-bytes"));
  }

  /// An end that touches a path next to another stop joins that stop's site. A node lies at the
  /// site that most paths visit.
  void join_sites() {
    DisjointSets nodes(sites_.size());
    for (std::size_t next = 1; next < stops_.size(); ++next) {
      const Stop& left = stops_[next - 1];
      const Stop& right = stops_[next];
      found_.widest_gap = std::max(found_.widest_gap, right.gap);
      if ((left.kind == Stop::touch || right.kind == Stop::touch) &&
          right.along - left.along <= reach_)
        nodes.unite(left.site, right.site);
    }
    std::vector<const Site*> busiest(sites_.size());
    for (std::uint32_t site = 0; site < sites_.size(); ++site) {
      const Site*& best = busiest[nodes.find(site)];
      if (best == nullptr || sites_[site].visits > best->visits) best = &sites_[site];
    }
    for (Stop& stop : stops_)
      stop.site = static_cast<std::uint32_t>(busiest[nodes.find(stop.site)] - sites_.data());
  }

  /// Of neighbouring stops at one node, the path's own end, or else the nearest.
  std::vector<Stop> distinct_stops(std::span<const Stop> stops) const {
    std::vector<Stop> kept{stops.front()};
    for (std::size_t next = 1; next < stops.size(); ++next) {
      const Stop& stop = stops[next];
      const bool is_again =
          stop.site == kept.back().site && stop.along - stops[next - 1].along <= 2 * reach_;
      if (!is_again || (stop.kind == Stop::finish && kept.size() == 1)) {
        kept.push_back(stop);
      } else if (stop.kind == Stop::finish || stop.gap < kept.back().gap) {
        kept.back() = stop;
      }
    }
    return kept;
  }

  void split(const Path& path, const std::vector<Stop>& stops) {
    const auto before = std::ssize(found_.parts);
    for (std::size_t next = 1; next < stops.size(); ++next) {
      const Stop& from = stops[next - 1];
      const Stop& to = stops[next];
      std::vector<Position> points{from.place};
      for (std::uint32_t index = from.index + 1; index <= to.index; ++index)
        points.push_back(path.points[index]);
      if (points.size() == 1 || points.back() != to.place) points.push_back(to.place);
      std::array ends{sites_[from.site].place, sites_[to.site].place};
      if (path.is_reversed) {
        std::ranges::reverse(points);
        std::ranges::reverse(ends);
      }
      found_.parts.push_back({path.line, ends, shape_of(points, surface_), to.along - from.along});
    }
    if (path.is_reversed) std::reverse(found_.parts.begin() + before, found_.parts.end());
  }

  std::vector<Path> paths_;
  Surface surface_;
  double reach_;
  const ReadLimits& limits_;
  std::vector<Site> sites_;
  std::vector<Stop> stops_;
  bgi::rtree<std::pair<Position, std::uint32_t>, bgi::quadratic<16>> ends_;
  std::vector<std::uint32_t> near_;
  std::uint64_t bytes_ = 0;
  Junctions found_;
};

}  // namespace

Junctions find_junctions(const std::vector<read::GeoLine>& lines, Surface surface, double reach,
                         const ReadLimits& limits) {
  constexpr double rounding = 1e-8;  // Of a double, at the Earth's size in metres.
  return JunctionFinder(paths_of(lines, surface), surface, reach + rounding, limits).find();
}

}  // namespace matlift
