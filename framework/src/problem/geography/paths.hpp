/// Lines in a normal form, which no order or direction of their parts changes.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "problem/geography/surface.hpp"

namespace matlift {

/// The parts of a line that continue each other.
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

/// Line by line. No line may be empty.
std::vector<Path> paths_of(const std::vector<read::GeoLine>& lines, Surface surface);

/// Some of a path's points as a GIS needs them: in parts that end where it crosses 180°.
read::GeoLine shape_of(std::span<const Position> points, Surface surface);

}  // namespace matlift
