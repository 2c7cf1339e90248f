#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

#include <matlift/core/goal.hpp>

#include "analysis/window.hpp"

namespace matlift {

/// A price at which the sweep of an instance's whole window has a ray. Absent if none has.
///
/// The ray's price is the strength of the graph with its limited elements contracted, so the
/// inc_cost of any set there will do. The nearer it is, the fewer sweeps find the ray. O(m log m).
std::optional<Rational> price_ceiling(const Window& window, std::span<const ShorePair> shores);

/// Suggests prices until a corner on each side of the goal is known. Its floating-point estimates
/// change how long the search takes, and never the optimum.
///
/// It estimates the curve from lifts of single shores. One whose lighter elements cost D in all
/// pays at prices from D, until its next element arrives. That takes one pass over the events, and
/// each suggestion is then a binary search. It leaves out the large sets, which a sample may show.
class PriceGuess {
 public:
  /// `window` is the instance's whole window, and `shores` are those of its matroid.
  PriceGuess(const Window& window, const Goal& goal, std::span<const ShorePair> shores);

  /// Solves a sample of the instance. If that speaks against the `usual` first price, takes the
  /// curve from it, and returns a price that should fall just short of the goal.
  std::optional<Rational> follow_sample(const Instance& instance, const Rational& usual,
                                        Observer& observer);

  /// Absent if the goal is probably all that the limits allow.
  std::optional<Rational> first() const;
  /// A higher price than one whose sweep fell short with these totals.
  Rational next(const Rational& price, const Totals& totals);
  /// A lower price, likely to fall just short, than one whose sweep passed the goal.
  std::optional<Rational> lower(const Rational& price, const Totals& totals);

 private:
  Rational capped(const Rational& price) const { return std::min(price, ceiling_.value_or(price)); }
  /// Counts a miss, and returns the factor by which to aim past the goal.
  double next_margin();
  /// The first bucket whose estimate is at least `total`, or the number of buckets.
  std::size_t bucket_reaching(double total) const;
  /// The first bucket whose estimate reaches `share` of the goal, once it is scaled to agree with
  /// a sweep. Absent if there is none.
  std::optional<std::size_t> rescaled(const Rational& price, const Totals& totals, double share);

  bool is_budget_;
  double goal_;
  std::optional<Rational> ceiling_;
  Rational least_cost_;
  /// For each bucket of prices, the estimate of what the goal counts.
  std::vector<double> totals_;
  /// The estimate from the shores, while that from a sample stands in for it.
  std::vector<double> set_aside_;
  int misses_ = 0;
  /// What the last sweep found, and its estimate.
  double last_seen_ = 0;
  double last_estimated_ = 0;
};

}  // namespace matlift
