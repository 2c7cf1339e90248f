#include "problem/geography/surface.hpp"

#include <cmath>
#include <numbers>

#include "read/text.hpp"

namespace matlift {
namespace {

constexpr double earth_radius = 6'371'008.8;
constexpr double mercator_radius = 6'378'137;
constexpr double radians_per_degree = std::numbers::pi / 180;

Position in_degrees(Surface surface, Position place) {
  if (surface == Surface::degrees) return place;
  return {place.x / mercator_radius / radians_per_degree,
          std::atan(std::sinh(place.y / mercator_radius)) / radians_per_degree};
}

/// Takes "degrees", "planar" or a system's name, or a name and one of the two.
void apply_choice(std::string_view chosen, CoordinateSystem& system) {
  read::Words words;
  read::split_words(chosen, words);
  for (const std::string_view word : words) {
    if (is_one_of(word, {"degrees", "planar"})) {
      system.surface = is_one_of(word, {"degrees"}) ? Surface::degrees : Surface::plane;
    } else if (read::parse_count(word) || word.find(':') != word.npos) {
      system.name = word;
    } else {
      read::refuse_input("{} {} is not known; give degrees, planar, or a code such as EPSG:3857",
                         option("crs"), shown(word));
    }
  }
}

}  // namespace

double distance(Surface surface, Position from, Position to) {
  if (surface == Surface::plane) return std::hypot(to.x - from.x, to.y - from.y);
  from = in_degrees(surface, from);
  to = in_degrees(surface, to);
  // The haversine formula stays accurate for short distances.
  const auto haversine = [](double degrees) {
    return std::pow(std::sin(degrees * radians_per_degree / 2), 2);
  };
  const double of_arc = haversine(to.y - from.y) + std::cos(from.y * radians_per_degree) *
                                                       std::cos(to.y * radians_per_degree) *
                                                       haversine(to.x - from.x);
  return 2 * earth_radius * std::asin(std::sqrt(std::clamp(of_arc, 0.0, 1.0)));
}

Position scale_at(Surface surface, Position place) {
  if (surface == Surface::plane) return {1, 1};
  const double on_equator = 2 * std::numbers::pi * earth_radius / circumference(surface);
  const double east = on_equator * std::cos(in_degrees(surface, place).y * radians_per_degree);
  return {east, surface == Surface::degrees ? on_equator : east};
}

double circumference(Surface surface) {
  if (surface == Surface::plane) return 0;
  return surface == Surface::degrees ? 360 : 2 * std::numbers::pi * mercator_radius;
}

void Extent::include(Position position) {
  low_ = {std::min(low_.x, position.x), std::min(low_.y, position.y)};
  high_ = {std::max(high_.x, position.x), std::max(high_.y, position.y)};
  for (const double coordinate : {position.x, position.y}) {
    has_fractions_ |= coordinate != std::round(coordinate);
    has_thousandths_ |= coordinate != std::round(coordinate * 100) / 100;
  }
}

void Extent::include(const read::GeoLine& line) {
  for (const auto& part : line.parts) {
    for (const Position position : part) include(position);
  }
}

bool Extent::looks_like_degrees() const {
  constexpr double widest_country = 10;  // Or the narrowest yard, in metres.
  const double size = std::max(high_.x - low_.x, high_.y - low_.y);
  const double offset = std::max(std::abs(low_.x + high_.x), std::abs(low_.y + high_.y)) / 2;
  return size <= widest_country && 2 * size < offset && offset <= 360 &&
         (has_thousandths_ || (has_fractions_ && size < 1));
}

CoordinateSystem find_system(const ReadOptions& options, const read::Input& input,
                             std::uint32_t srid, bool presumes_degrees, const Extent& extent) {
  CoordinateSystem system{input.crs.empty() && srid != 0 ? std::to_string(srid) : input.crs, {}};
  apply_choice(options.crs, system);
  const std::string code(read::system_code(system.name));
  if (!code.empty())
    presumes_degrees = read::is_geojson_system(code) || is_one_of(code, {"4258", "4269"});
  if (system.surface == Surface::degrees && !extent.fits_degrees()) {
    read::refuse_input(
        "the coordinates do not fit {}; put longitudes first, and latitudes from -90 to 90 second",
        option("crs", "degrees"));
  }
  if (!system.surface) {
    if (is_one_of(code, {"3857", "3785", "900913", "102100", "102113"})) {
      system.surface = Surface::web_mercator;
    } else if (extent.fits_degrees()) {
      if (presumes_degrees || extent.looks_like_degrees()) system.surface = Surface::degrees;
    } else if (!extent.looks_like_degrees()) {  // Or else the latitudes may come first.
      system.surface = Surface::plane;
    }
  }
  if (read::is_geojson_system(code)) {
    system.name.clear();
  } else if (read::parse_count(system.name) || read::starts_ignoring_case(system.name, "EPSG:")) {
    system.name = "urn:ogc:def:crs:EPSG::" + code;
  }
  return system;
}

}  // namespace matlift
