#pragma once

#include <optional>

#include <matlift/core/goal.hpp>

#include "analysis/window.hpp"

namespace matlift {

/// Suggests prices until a plan beyond the goal is known. A guess changes how long the search
/// takes, and never its answer.
class PriceGuess {
 public:
  /// `window` is the instance's whole window.
  PriceGuess(const Instance& instance, const Window& window, const Goal& goal);

  /// A price at which the sweep has a ray, or else gains all that can be gained.
  const Rational& ceiling() const { return ceiling_; }

  Rational first() const;
  /// Given that the sweep at `price` fell short with these totals, a higher price.
  Rational next(const Rational& price, const Totals& totals);

 private:
  Rational ceiling_;
  Rational least_cost_;
  Wide growth_ = 1;
};

}  // namespace matlift
