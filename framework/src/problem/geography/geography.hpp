/// Where nodes and edges lie: from the columns of a table, from lines, and from a table of nodes.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <matlift/core/errors.hpp>

#include "core/table.hpp"
#include "problem/description.hpp"
#include "read/formats/shapes.hpp"

namespace matlift {

using read::Position;
using Positions = std::vector<std::optional<Position>>;

/// Two columns of numbers, or one column twice: then a cell is "3,4", "[3, 4]" or "POINT (3 4)".
struct PointColumns {
  const Column* x;
  const Column* y;
  bool named_as_degrees;
};

/// All that the table has, in order of preference. With `end`, such as "from", those of that end
/// of an edge: "from_lat" or "lat_from".
std::vector<PointColumns> point_columns(const Table& table, std::string_view end = "");

/// The cells that hold no coordinates, though they are not empty.
struct BadCells {
  std::size_t count = 0;
  /// Blames the row.
  std::optional<InputError> first;

  void add(std::size_t row, std::string_view cell, const Column& column, std::string_view wanted);
};

struct Points {
  Positions positions;
  BadCells bad;
  std::uint32_t srid = 0;
};

/// A position for each row.
Points read_points(const PointColumns& columns);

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
