#pragma once

#include <algorithm>
#include <cmath>
#include <utility>

#include <matlift/core/numbers.hpp>

namespace matlift {

/// Keeps the next price as near to the secant between two corners as the curve has proved smooth.
///
/// Where many small sets lie between the corners, each level's chord is near the middle price, and
/// only halves the range. The goal's total is then a line in the price plus a random walk, whose
/// variance each sweep measures. A chord within that error of the secant stands, as all do once
/// single sets matter. Floating point changes how long the search takes, and never the optimum.
class Secant {
 public:
  /// The goal lies at `share` of the way from the total at the price `low` to that at `high`. The
  /// `chord` lies strictly between those prices, and so does the result.
  Rational nearest_to(const Rational& chord, const Rational& low, const Rational& high,
                      const Rational& share) {
    const bool is_first = width_ == 0;
    width_ = (high - low).to_double();
    if (is_first) variance_ = first_variance * width_;
    goal_ = share.to_double();
    // A set's price is a cost over its rank, so the curve is in steps of about that size.
    const double step = (chord / chord.denominator()).to_double() / width_;
    const double error = std::sqrt(variance_ / width_ * goal_ * (1 - goal_)) + step + 1.0 / places;
    const double place = ((chord - low) / (high - low)).to_double();
    tried_ = std::clamp(place, goal_ - error, goal_ + error);
    if (tried_ == place) return chord;
    const int nearest = std::clamp(static_cast<int>(tried_ * places), 1, places - 1);
    return low + (high - low) * Rational(nearest, places);
  }

  /// The sweep at that price had its total at this share of the way.
  void learn(const Rational& share) {
    const double error = share.to_double() - tried_;
    const double seen = width_ * error * error / std::max(tried_ * (1 - tried_), 1.0 / places);
    // Where the curve leaps near one end, the secant would creep up on it from the other.
    const int side = share.to_double() > goal_ ? 1 : -1;
    const bool creeps = std::exchange(side_, side) == side;
    variance_ = std::max(seen, creeps ? variance_ * creeping_loss : variance_ / most_gain);
  }

 private:
  static constexpr int places = 4096;
  /// At first the secant is taken to be right to a twentieth of the range, in its middle.
  static constexpr double first_variance = 0.01;
  /// One small error may be luck.
  static constexpr double most_gain = 10;
  static constexpr double creeping_loss = 20;

  double variance_ = 0;  // In prices squared, for each unit of price.
  double width_ = 0;
  double tried_ = 0;
  double goal_ = 0;
  int side_ = 0;  // Of the goal, on which the last sweep landed.
};

}  // namespace matlift
