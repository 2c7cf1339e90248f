/// GeoJSON (RFC 7946): each line is a row, with its properties and its shape in well-known text.
#include <algorithm>
#include <array>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include <fmt/format.h>

#include "read/column_names.hpp"
#include "read/encoding.hpp"
#include "read/formats/geo_line.hpp"
#include "read/formats/json_parser.hpp"
#include "read/formats/placed_nodes.hpp"
#include "read/formats/readers.hpp"
#include "read/formats/table_builder.hpp"
#include "read/limits.hpp"
#include "read/text.hpp"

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

/// The members of an object may come in any order, so a feature is handed over when it closes.
class FeatureParser final : public JsonParser {
 public:
  FeatureParser(const ReadLimits& limits, std::function<void(Feature&)> take)
      : JsonParser(limits), take_(std::move(take)) {}

  std::string crs;

 private:
  enum class Place { ignored, root, crs, features, feature, properties, geometry, coordinates };
  struct Frame {
    Place place;
    bool is_array;
    /// How much of the path names a property's value.
    std::size_t path_length = 0;
  };

  /// The outermost object may be a collection or a single feature, and an array holds features.
  Place place_of_child(bool is_array) const {
    if (frames_.empty()) return is_array ? Place::features : Place::root;
    const Place parent = frames_.back().place;
    if (parent == Place::features) return is_array ? Place::ignored : Place::feature;
    if (parent == Place::geometry)
      return is_array && key() == "coordinates" ? Place::coordinates : Place::ignored;
    if (parent != Place::root && parent != Place::feature) return parent;
    if (parent == Place::root && key() == "features" && is_array) return Place::features;
    if (parent == Place::root && key() == "crs") return Place::crs;
    if (is_array) return Place::ignored;
    return key() == "properties" ? Place::properties
           : key() == "geometry" ? Place::geometry
                                 : Place::ignored;
  }

  void open(bool is_array) override {
    Frame frame{place_of_child(is_array), is_array};
    if (frame.place == Place::root || frame.place == Place::feature) feature_ = {line()};
    if (frame.place == Place::properties && frames_.back().place == Place::properties)
      frame.path_length = property_name().size();
    frames_.push_back(frame);
  }

  void close() override {
    const Place place = frames_.back().place;
    frames_.pop_back();
    if (place == Place::coordinates) close_coordinates();
    if (place == Place::feature || (place == Place::root && !feature_.type.empty())) {
      take_(feature_);
      feature_ = {};
    }
  }

  void value(std::string_view text) override {
    if (frames_.empty()) return;
    const Place place = frames_.back().place;
    if (place == Place::coordinates) {
      numbers_.push_back(require_coordinate(text, line()));
    } else if (place == Place::properties) {
      const std::string& name = property_name();
      check_bytes(name_bytes_ += name.size(), "the table of attributes", limits());
      feature_.properties.emplace_back(name, text);
    } else if (place == Place::geometry && key() == "type") {
      feature_.type = text;
    } else if (place == Place::feature && key() == "id") {
      feature_.id = text;
    } else if (place == Place::crs && (key() == "name" || key() == "code")) {
      crs = text;
    }
  }

  const std::string& property_name() {
    path_.resize(frames_.back().path_length);
    return frames_.back().is_array ? path_ : path_.append(path_.empty() ? "" : ".").append(key());
  }

  /// An array of numbers is a position, whose altitude is dropped. Any other ends a part.
  void close_coordinates() {
    if (numbers_.empty()) {
      is_part_open_ = false;
      return;
    }
    if (numbers_.size() < 2)
      refuse_line(line(), "a position has one coordinate; give a longitude and a latitude");
    if (!is_part_open_ || feature_.parts.empty()) feature_.parts.emplace_back();
    is_part_open_ = true;
    feature_.parts.back().push_back({numbers_[0], numbers_[1]});
    numbers_.clear();
  }

  std::function<void(Feature&)> take_;
  std::vector<Frame> frames_;
  Feature feature_;
  std::string path_;
  std::uint64_t name_bytes_ = 0;
  std::vector<double> numbers_;
  bool is_part_open_ = false;
};

/// Looks for "type": "FeatureCollection", or for a feature's own type or geometry.
class Sniffer final : public JsonParser {
 public:
  Sniffer() : JsonParser({}) {}

  bool found = false;

 private:
  void open(bool is_array) override {
    if (depth() == 0 && is_array) feature_depth_ = 2;
    if (depth() == 1 && feature_depth_ != 2) feature_depth_ = key() == "features" ? 3 : 1;
    found |= depth() == 3 && feature_depth_ == 3 && key() == "geometry";
  }
  void value(std::string_view text) override {
    if (key() != "type" || (depth() != 1 && depth() != feature_depth_)) return;
    found |= text == "FeatureCollection" || text == "Feature";
  }

  std::size_t feature_depth_ = 1;
};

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
    FeatureParser parser(options_.limits, [&](Feature& feature) { take(feature); });
    parser.parse(text);
    input_.crs = parser.crs;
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

bool looks_like_geojson(std::string_view text) {
  constexpr std::size_t sampled_bytes = 1 << 16;  // Only a name and the like precede the features.
  if (!looks_like_json(text)) return false;
  Sniffer sniffer;
  try {
    sniffer.parse(text.substr(0, sampled_bytes));
  } catch (const InputError&) {
    // The sample ends anywhere.
  }
  return sniffer.found;
}

}  // namespace matlift::read
