/// GeoJSON (RFC 7946): each line is a row, with its properties and its shape in well-known text.

#include "read/column_names.hpp"
#include "read/encoding.hpp"
#include "read/formats/json_parser.hpp"
#include "read/formats/readers.hpp"
#include "read/formats/shapes.hpp"
#include "read/formats/table_builder.hpp"

namespace matlift::read {
namespace {

struct Feature {
  std::size_t line = 0;
  std::string id = {};
  /// A key inside another has a name such as "tags.name".
  std::vector<std::pair<std::string, std::string>> properties = {};
  /// The geometry's type, or empty if there is no geometry.
  std::string type = {};
  /// Its innermost lists of positions; a point is a list of one.
  std::vector<std::vector<Position>> parts = {};
};

/// How many objects and arrays are around the feature. The outermost object may be a collection or
/// a single feature, and an array holds features.
std::size_t feature_depth(const JsonCursor& at) {
  return at.is_array(0) ? 1 : at.is_array(1) && at.key(0) == "features" ? 2 : 0;
}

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
  GeojsonReader(const Request& options, Input& input) : options_(options), input_(input) {}

  void read(std::string_view text) {
    walk_json(text, options_.limits, [&](JsonCursor& at) { visit(at); });
    if (edges_.size() == 0 && points_.size() > 0) {
      input_.table = with_shapes(points_.finish(), point_shapes_, input_.crs);
      return;
    }
    if (edges_.size() == 0) {
      refuse_input(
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
  /// The members of an object may come in any order, so a feature is taken when it closes.
  void visit(JsonCursor& at) {
    const std::size_t top = feature_depth(at);
    const std::string_view member = at.key(top);
    const bool is_value = at.event == JsonCursor::value;
    if (at.depth() == top) {
      if (at.event == JsonCursor::end_of_object && (top > 0 || !feature_.type.empty()))
        take(feature_);
      feature_ = {at.line()};
    } else if (member == "geometry" && at.key(top + 1) == "coordinates") {
      if (is_value && at.is_array(top + 2))
        numbers_.push_back(require_coordinate(at.text, at.line()));
      if (at.closes()) close_coordinates(at.line());
    } else if (is_value) {
      take_value(at, top);
    }
  }

  void take_value(JsonCursor& at, std::size_t top) {
    const std::string_view member = at.key(top);
    const std::size_t inside = at.depth() - top;
    if (member == "properties" && inside > 1 && !at.is_array(top + 1)) {
      const std::string& name = at.name_from(top + 1);
      check_bytes(name_bytes_ += name.size(), "the table of attributes", options_.limits);
      feature_.properties.emplace_back(name, at.text);
    }
    if (member == "geometry" && inside == 2 && at.key(top + 1) == "type") feature_.type = at.text;
    if (member == "id" && inside == 1 && top > 0) feature_.id = at.text;
    if (at.key(0) == "crs" && (at.path.back().key == "name" || at.path.back().key == "code"))
      input_.crs = at.text;
  }

  /// An array of numbers is a position, whose altitude is dropped. Any other ends a part.
  void close_coordinates(std::size_t line) {
    const bool continues_part = std::exchange(is_part_open_, !numbers_.empty());
    if (numbers_.empty()) return;
    if (numbers_.size() < 2)
      refuse_line(line, "a position has one coordinate; give a longitude and a latitude");
    if (!continues_part || feature_.parts.empty()) feature_.parts.emplace_back();
    feature_.parts.back().push_back({numbers_[0], numbers_[1]});
    numbers_.clear();
  }

  void take(Feature& feature) {
    if (feature.type == "Point") return take_point(feature);
    const bool is_line = is_one_of(feature.type, {"LineString", "MultiLineString"});
    if (!is_line && !is_one_of(feature.type, {"", "MultiPoint", "Polygon", "MultiPolygon"})) {
      refuse_line(feature.line,
                  "the geometry {} is not read, but may hold lines; make it a MultiLineString, or "
                  "delete it",
                  shown(feature.type));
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
  Feature feature_;
  std::vector<double> numbers_;
  bool is_part_open_ = false;
  std::uint64_t name_bytes_ = 0;
  TableBuilder edges_{"edges", options_.limits};
  ColumnBuilder shapes_;
  /// For each edge; nothing for one without a geometry.
  std::vector<std::optional<std::array<Position, 2>>> tips_;
  TableBuilder points_{"points", options_.limits};
  ColumnBuilder point_shapes_;
  std::size_t skipped_ = 0;
};

}  // namespace

void read_geojson(std::string& text, const Request& options, Input& input) {
  GeojsonReader(options, input).read(text);
}

/// Looks for "type": "FeatureCollection", or for a feature's own type or geometry.
bool looks_like_geojson(std::string_view text) {
  constexpr std::size_t sampled_bytes = 1 << 16;  // Only a name and the like precede the features.
  if (!looks_like_json(text)) return false;
  bool found = false;
  try {
    walk_json(text.substr(0, sampled_bytes), {}, [&](JsonCursor& at) {
      const std::size_t top = feature_depth(at);
      if (at.depth() != top + 1) return;
      found |= at.key(top) == "type" && (at.text == "FeatureCollection" || at.text == "Feature");
      found |= at.key(top) == "geometry" && at.opens() && top == 2;
    });
  } catch (const InputError&) {
    // The sample ends anywhere.
  }
  return found;
}

}  // namespace matlift::read
