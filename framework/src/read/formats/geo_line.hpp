#pragma once

#include <compare>
#include <string>
#include <string_view>
#include <vector>

namespace matlift::read {

/// Longitude and latitude, or the two axes of a projection.
struct Position {
  double x = 0;
  double y = 0;

  auto operator<=>(const Position&) const = default;  // NOLINT(modernize-use-nullptr)
  bool fits_degrees() const;
  /// "x y", each as its shortest decimal.
  std::string text() const;
};

/// A line in one or more parts. Neither it nor any part is empty.
struct GeoLine {
  std::vector<std::vector<Position>> parts;

  Position first() const { return parts.front().front(); }
  Position last() const { return parts.back().back(); }
  std::string well_known_text() const;
};

/// Throws LineError unless the text is a number that a map can have.
double require_coordinate(std::string_view text, std::size_t line);

/// The last word of a coordinate system's name: "3857" of "urn:ogc:def:crs:EPSG::3857".
std::string_view system_code(std::string_view name);
/// Whether the code is that of the longitudes and latitudes that RFC 7946 prescribes.
bool is_geojson_system(std::string_view code);

}  // namespace matlift::read
