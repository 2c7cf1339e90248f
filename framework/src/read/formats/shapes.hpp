/// The points and lines of a map, and the well-known text in which a cell holds one.
#pragma once

#include <compare>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/format.h>

#include "core/name_index.hpp"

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
/// Throws LineError unless the text is a number that a map can have.
double require_coordinate(std::string_view text, std::size_t line);

/// The last word of a coordinate system's name: "3857" of "urn:ogc:def:crs:EPSG::3857".
std::string_view system_code(std::string_view name);
/// Whether the code is that of the longitudes and latitudes that RFC 7946 prescribes.
bool is_geojson_system(std::string_view code);

/// Makes the table of a map's nodes. Each lies where it is first said to.
class PlacedNodes {
 public:
  /// `place_names` gives the labels, and must outlive this.
  explicit PlacedNodes(const std::map<std::string, std::string>& place_names)
      : place_names_(place_names) {}

  void add(std::string_view name, Position place) {
    if (name.empty() || index_.insert(name) < ids_.size()) return;
    ids_.push_back(name);
    xs_.push_back(fmt::to_string(place.x));
    ys_.push_back(fmt::to_string(place.y));
    if (place_names_.empty()) return;
    const auto label = place_names_.find(place.text());
    labels_.push_back(label == place_names_.end() ? "" : label->second);
  }

  Table finish(bool in_degrees) {
    std::vector columns{ids_.finish("id"), xs_.finish(in_degrees ? "longitude" : "x"),
                        ys_.finish(in_degrees ? "latitude" : "y"), labels_.finish("label")};
    if (columns.back().text().empty()) columns.pop_back();
    return Table(columns);
  }

 private:
  const std::map<std::string, std::string>& place_names_;
  NameIndex index_;
  ColumnBuilder ids_;
  ColumnBuilder xs_;
  ColumnBuilder ys_;
  ColumnBuilder labels_;
};

}  // namespace matlift::read
