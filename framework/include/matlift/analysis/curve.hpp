#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include <matlift/core/instance.hpp>
#include <matlift/core/observer.hpp>

namespace matlift {

struct CurveOptions {
  /// The cost at which to cut the curve off.
  std::optional<Rational> budget = {};
  /// The most points to return; at least 2.
  std::size_t points = 200;
  /// The curve also ends at a corner whose price is this or more, which takes far fewer sweeps
  /// than to end it at a budget. It then has no `final_price`.
  std::optional<Rational> last_price = {};
};

/// The continuous optimum for every budget: concave, and straight between its corners.
struct Curve {
  struct Point {
    Rational cost;
    Rational increase;
    /// Proven: the most by which the curve lies above the straight line to the next point.
    Rational error = {};
  };

  /// What follows the last point.
  enum class End {
    flat,       ///< Nothing: the limits allow no more increase.
    ray,        ///< Any further increase, at `final_price`.
    budget,     ///< More of the curve. The last point is the last price's, or the budget's,
                ///< which need not be a corner.
    unbounded,  ///< Any increase is free, so there are no points.
    unknown,    ///< The observer stopped the work before the end was found.
  };

  /// Exact corners, in order. The first has cost 0, and the increase that free elements give.
  std::vector<Point> points;
  End end = End::unknown;
  /// The cost of one more unit of increase after the last point, for a ray or a budget.
  std::optional<Rational> final_price;
  /// If unbounded: the free elements that can rise for ever.
  Elements free_elements;
  /// Whether the observer cut the work short. The points and their errors hold all the same.
  bool stopped = false;

  Rational largest_error() const;
  /// Whether no corner is missing.
  bool is_complete() const { return end != End::unknown && largest_error() == 0; }
};

/// Where the curve has more corners than `options.points`, adds them where the error is largest.
/// Throws InputError for a negative budget, fewer than 2 points, or totals past 128 bits.
Curve curve(const Instance& instance, const CurveOptions& options = {},
            Observer& observer = detail::no_observer);

}  // namespace matlift
