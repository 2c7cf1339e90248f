#pragma once

#include <memory>
#include <string>
#include <vector>

#include "problem/description.hpp"
#include "problem/geography/points.hpp"

namespace matlift {

/// Where a network lies, in the user's own coordinates.
struct Geography {
  /// By node.
  Positions nodes;
  /// By edge, or none at all. A line without parts runs straight between the edge's ends.
  std::vector<read::GeoLine> shapes;
  /// The input's column that holds the shapes, or null.
  const Column* shape_column = nullptr;
  bool in_degrees = false;
  /// The coordinate system's name, unless it has none or is GeoJSON's own.
  std::string crs;

  bool has_shape(Element edge) const { return !shapes.empty() && !shapes[edge].parts.empty(); }
};

/// From the edges' shapes, the nodes' attributes, or the edges' columns for their two ends. Null
/// if these place fewer than half of the edges' ends. Bad coordinates only earn a warning, since no
/// answer depends on them.
std::shared_ptr<const Geography> find_geography(const Description& problem,
                                                std::vector<std::string>& warnings);

}  // namespace matlift
