/// What coordinates mean, and how far apart they are.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string>

#include "read/formats/shapes.hpp"
#include "read/read.hpp"

namespace matlift {

using read::Position;

/// The last two are measured in metres, on a sphere of the Earth's mean radius.
enum class Surface { plane, degrees, web_mercator };

/// Along a great circle, or else straight.
double distance(Surface surface, Position from, Position to);
/// How long one unit of x and one of y are at a place.
Position scale_at(Surface surface, Position place);
/// The difference in x that leads around the globe; 0 for a plane.
double circumference(Surface surface);

/// What a set of coordinates shows of its unit.
class Extent {
 public:
  void include(Position position);
  void include(const read::GeoLine& line);

  bool fits_degrees() const { return low_.fits_degrees() && high_.fits_degrees(); }
  /// Whether they would make an odd drawing: a small patch, far from 0, in fine fractions.
  bool looks_like_degrees() const;

 private:
  static constexpr double far = std::numeric_limits<double>::max();
  Position low_{far, far};
  Position high_{-far, -far};
  bool has_fractions_ = false;
  bool has_thousandths_ = false;
};

struct CoordinateSystem {
  /// As GeoJSON's member "crs" gives it. Empty for that format's own system, and if none is named.
  std::string name;
  /// Absent if the coordinates could be degrees or not.
  std::optional<Surface> surface;
};

/// The option `crs` goes before the input's own name for its system, and that before the shapes'
/// `srid`. Without any, coordinates that fit are degrees if `presumes_degrees`. A code's number
/// says nothing of its unit, so for all but a few the coordinates decide. Throws InputError for a
/// bad option.
CoordinateSystem find_system(const ReadOptions& options, const read::Input& input,
                             std::uint32_t srid, bool presumes_degrees, const Extent& extent);

}  // namespace matlift
