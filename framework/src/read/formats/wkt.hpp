/// Well-known text, in which a table's cell holds a point or a line.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "core/table.hpp"
#include "read/formats/geo_line.hpp"

namespace matlift::read {

struct Wkt {
  enum class Kind { point, line };

  Kind kind = Kind::line;
  /// A point is one part of one position. An EMPTY shape has no part.
  GeoLine shape;
  /// The EPSG code that PostGIS puts in front, as in "SRID=4326;POINT(9 52)"; else 0.
  std::uint32_t srid = 0;
};

/// A POINT, LINESTRING or MULTILINESTRING, without any heights or measures. Anything else gives
/// nothing.
std::optional<Wkt> parse_wkt(std::string_view text);

/// A column with a shape of this kind in its first few filled cells: "geometry", or else the first.
/// Null if there is none.
const Column* find_wkt_column(const Table& table, Wkt::Kind kind);

/// Takes a coordinate off the start of the text. A huge one is refused, so that differences stay
/// finite.
std::optional<double> take_coordinate(std::string_view& text);

}  // namespace matlift::read
