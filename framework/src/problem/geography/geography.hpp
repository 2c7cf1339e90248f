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

/// Adds the column "length" if the weights or an option need it. If the matroid needs ends and no
/// columns name them, adds "source" and "target", with a row for each part between junctions.
/// Returns each new row's old one, or nothing if no line was split. An InputError from here has
/// file, line, cause and remedy in its message.
std::vector<std::uint32_t> follow_lines(read::Input& input, const ProblemOptions& options,
                                        const std::vector<std::string>& matroid_columns);

read::Input read_node_file(const ProblemOptions& options);

/// The nodes of `edges`, in the order of their numbers, with their own attributes and the file's.
/// Throws InputError, with file and line, for bad coordinates or a file that is of no use.
Table join_nodes(const Table& edges, const read::Input& file, bool has_loads,
                 std::vector<std::string>& warnings);

/// From the edges' shapes, the nodes' attributes, or the edges' columns for their two ends. Null
/// if these place fewer than half of the edges' ends. Bad coordinates only earn a warning, since no
/// answer depends on them.
std::shared_ptr<const Geography> find_geography(const Description& problem,
                                                std::vector<std::string>& warnings);

}  // namespace matlift
