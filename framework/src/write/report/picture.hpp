/// The axes and the SVG that pictures share. It is styled by attributes, so any viewer shows it.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "write/output.hpp"
#include "write/report/geometry.hpp"

namespace matlift::report {

constexpr double font_size = 12;

/// Blue stays apart from orange and red in every kind of colour blindness.
namespace colour {
inline constexpr std::string_view ink = "#1c2733";
inline constexpr std::string_view muted = "#566473";
inline constexpr std::string_view grey = "#8794a1";
inline constexpr std::string_view faint = "#adb8c3";
inline constexpr std::string_view rule = "#e3e8ed";
inline constexpr std::string_view blue = "#0a7ad1";
inline constexpr std::string_view orange = "#f2a32d";
inline constexpr std::string_view red = "#b3200f";
inline constexpr std::string_view green = "#009e73";
inline constexpr std::string_view purple = "#7b2cbf";
}  // namespace colour

/// The widths at which pictures are drawn, for a desktop and for a phone.
inline constexpr double wide = 900;
inline constexpr double narrow = 340;

struct Picture {
  double width = 0;
  double height = 0;
  std::string shapes;
};

/// One line of a legend. Its sample is drawn around the line from (3, 7) to (25, 7). A title has
/// none.
struct Key {
  std::string sample;
  std::string label;
};

struct Stroke {
  std::string_view colour;
  double width = 1;
  bool dashed = false;

  /// An SVG path with this outline and no filling; nothing if `data` is empty.
  std::string path(std::string_view data) const;
  /// A dot of this width at each place.
  std::string dots(std::span<const Point> places) const;
  Key key(std::string label) const {
    return {Stroke{colour, 1.5 * width, dashed}.path("M3 7H25"), std::move(label)};
  }
};

/// "x y", as a path's data has it.
std::string at(Point point);
/// `anchor` is "start", "middle" or "end". The text is escaped here, and its middle is at
/// `place.y`.
std::string text_at(Point place, std::string_view anchor, std::string_view text);
/// Texts with a white rim, so that they can be read over lines.
std::string text_group(std::string_view texts, double size, std::string_view colour,
                       bool bold = false);

/// A range of values, mapped onto a range of a picture, with round numbers to mark it by.
class Axis {
 public:
  struct Tick {
    double position;
    std::string label;
  };

  /// `low` is drawn at `start` and `high` at `end`. An empty range is widened.
  Axis(double low, double high, double start, double end);

  /// From 0 to the first of `ticks(count)` that is at least `high`.
  static Axis covering(double high, int count, double start, double end);

  double high() const { return high_; }
  double position(double value) const {
    return start_ + (value - low_) / (high_ - low_) * (end_ - start_);
  }
  /// At most about `count` multiples of 1, 2 or 5 times a power of ten, labelled like 250 or 1.5M.
  std::vector<Tick> ticks(int count) const;

 private:
  double low_;
  double high_;
  double start_;
  double end_;
};

}  // namespace matlift::report
