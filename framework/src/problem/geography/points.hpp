/// A position for each row of a table.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <matlift/core/errors.hpp>

#include "core/table.hpp"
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

Points read_points(const PointColumns& columns);

}  // namespace matlift
