/// GeoJSON (RFC 7946): each line is a row, with its properties and its shape in well-known text.
#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include <fmt/format.h>

#include "read/column_names.hpp"
#include "read/encoding.hpp"
#include "read/formats/geojson_features.hpp"
#include "read/formats/placed_nodes.hpp"
#include "read/formats/readers.hpp"
#include "read/formats/table_builder.hpp"
#include "read/limits.hpp"
#include "read/text.hpp"

namespace matlift::read {
namespace {

/// Each shape names its coordinate system as PostGIS does, so that a CSV file of ours keeps it.
Table with_shapes(const Table& properties, ColumnBuilder& shapes, std::string_view crs) {
  std::vector<Column> columns = properties.columns();
  Column& column = columns.emplace_back(shapes.finish("geometry"));
  const std::string_view code = system_code(crs);
  if (const auto srid = parse_count(code); srid && !is_geojson_system(code)) {
    for (std::size_t row = 0; row < column.size(); ++row)
      shapes.push_back(column[row].empty() ? "" : fmt::format("SRID={};{}", *srid, column[row]));
    column = shapes.finish("geometry");
  }
  return properties.with_columns(std::move(columns));
}

class GeojsonReader {
 public:
  GeojsonReader(const Request& options, Input& input)
      : options_(options),
        input_(input),
        edges_("edges", TableBuilder::Repeat::join, options.limits),
        points_("points", TableBuilder::Repeat::join, options.limits) {}

  void read(std::string_view text) {
    input_.crs = read_features(text, options_.limits, [&](Feature& feature) { take(feature); });
    if (edges_.size() == 0 && points_.size() > 0) {
      input_.table = with_shapes(points_.finish(), point_shapes_, input_.crs);
      return;
    }
    if (edges_.size() == 0) {
      throw InputError(
          "the GeoJSON has no feature that is a LineString or a MultiLineString; give the layer "
          "that has the network's links");
    }
    input_.table = with_shapes(with_normal_names(edges_.finish()), shapes_, input_.crs);
    if (const auto ends = ends_among(column_names(input_.table), options_)) place_nodes(*ends);
    if (skipped_ > 0)
      input_.notes.push_back(
          fmt::format("without {} of other shapes", counted(skipped_, "feature")));
  }

 private:
  void take(Feature& feature) {
    if (feature.type == "Point") return take_point(feature);
    const bool is_line = is_one_of(feature.type, {"LineString", "MultiLineString"});
    if (!is_line && !is_one_of(feature.type, {"", "MultiPoint", "Polygon", "MultiPolygon"})) {
      throw LineError(feature.line,
                      fmt::format("the geometry {} is not read, but may hold lines; make it a "
                                  "MultiLineString, or delete it",
                                  shown(feature.type)));
    }
    if (is_line && !feature.parts.empty()) {
      add_line(feature);
    } else if (feature.parts.empty() && names_ends(feature)) {
      add_row(edges_, feature);
      tips_.emplace_back();
      shapes_.push_back("");
    } else {
      ++skipped_;
    }
  }

  void add_line(Feature& feature) {
    add_row(edges_, feature);
    GeoLine line{std::move(feature.parts)};
    for (auto& part : line.parts) {
      if (part.size() == 1) part.push_back(part.front());
    }
    tips_.emplace_back(std::array{line.first(), line.last()});
    shapes_.push_back(line.well_known_text());
  }

  static void add_row(TableBuilder& table, const Feature& feature) {
    table.add_row(feature.line);
    for (const auto& [name, text] : feature.properties)
      table.set(name == "geometry" ? "data.geometry" : name, text);
    if (!feature.id.empty() && !table.is_set("id")) table.set("id", feature.id);
  }

  bool names_ends(const Feature& feature) const {
    std::vector<std::string> names;
    names.reserve(feature.properties.size());
    for (const auto& [name, text] : feature.properties) names.push_back(name);
    return ends_among(names, options_).has_value();
  }

  /// A point lends its name to the node at its position. Where no edges are wanted, as for a
  /// table of nodes, it is also a row.
  void take_point(const Feature& feature) {
    if (feature.parts.empty()) return;
    const std::string place = feature.parts[0][0].text();
    if (!options_.wants_edges()) {
      add_row(points_, feature);
      point_shapes_.push_back(fmt::format("POINT ({})", place));
    }
    check_elements(input_.place_names.size() + 1, "points", feature.line, options_.limits);
    for (const auto& [name, text] : feature.properties) {
      if (is_one_of(name, {"label", "name"})) input_.place_names.emplace(place, text);
    }
  }

  /// A named node lies at its end of the first line that has it.
  void place_nodes(std::array<std::size_t, 2> ends) {
    PlacedNodes nodes(input_.place_names);
    bool in_degrees = true;
    for (std::size_t row = 0; row < tips_.size(); ++row) {
      const auto& tips = tips_[row];
      for (std::size_t side = 0; tips && side < ends.size(); ++side) {
        nodes.add(input_.table.columns()[ends[side]][row], (*tips)[side]);
        in_degrees &= (*tips)[side].fits_degrees();
      }
    }
    input_.table = input_.table.with_nodes(nodes.finish(in_degrees));
  }

  const Request& options_;
  Input& input_;
  TableBuilder edges_;
  ColumnBuilder shapes_;
  /// For each edge; nothing for one without a geometry.
  std::vector<std::optional<std::array<Position, 2>>> tips_;
  TableBuilder points_;
  ColumnBuilder point_shapes_;
  std::size_t skipped_ = 0;
};

}  // namespace

void read_geojson(std::string& text, const Request& options, Input& input) {
  GeojsonReader(options, input).read(text);
}

}  // namespace matlift::read
