#pragma once

#include <optional>
#include <string>
#include <vector>

#include <matlift/analysis/curve.hpp>

#include "problem/problem.hpp"

namespace matlift::app {

/// A curve with its question. Every number is in the user's units.
struct CurveAnswer {
  const Problem& problem;
  CurveOptions options;
  Curve curve;
  /// The lightest base's weight before any raise.
  Rational initial;
  /// "time-limit" or "interrupt", if the work was cut short.
  std::optional<std::string> stopped;

  /// The cost of a unit of increase from a point to the next; for the last, the final price.
  std::optional<Rational> price_after(std::size_t point) const;
  /// The points, and then one on the ray or the flat end, where a picture of the curve should stop.
  std::vector<Curve::Point> outline() const;
};

/// Shows its progress on a terminal, and stops at the time limit or on Ctrl-C.
CurveAnswer find_curve(const Problem& problem, const CurveOptions& options,
                       const std::optional<Rational>& time_limit);

/// First the outcome, then the details. They hold the user's names, so escape them.
std::vector<std::string> curve_sentences(const CurveAnswer& answer);
/// Says how many points there are, and how far from the curve the lines between them can be.
std::string describe_accuracy(const CurveAnswer& answer);
/// For `critical` too: says that the work was cut short, and why.
std::string describe_stop(const std::string& reason);

}  // namespace matlift::app
