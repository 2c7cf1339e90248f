/// Finds where lines meet, and splits them there.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include <matlift/read/options.hpp>

#include "problem/geography/surface.hpp"

namespace matlift {

/// The part of a line between two junctions.
struct LinePart {
  std::uint32_t line;
  /// Where its two nodes are. They may lie a little off its shape.
  std::array<Position, 2> ends;
  read::GeoLine shape;
  double length;
};

struct Junctions {
  /// Line by line, and at least one for each.
  std::vector<LinePart> parts;
  /// The farthest that an end lay from a line that it joined.
  double widest_gap = 0;
};

/// Lines meet where an end lies within `reach` of a line, and at a vertex that they share, unless
/// they run on together on both sides of it. Neither the lines' order nor their direction matters.
/// Takes O(n log n) for n vertices, as long as few ends are near each segment, and throws
/// InputError if very many are.
Junctions find_junctions(const std::vector<read::GeoLine>& lines, Surface surface, double reach,
                         const ReadLimits& limits);

}  // namespace matlift
