#include "analysis/price_guess.hpp"

#include <algorithm>

#include "analysis/operations.hpp"

namespace matlift {

PriceGuess::PriceGuess(const Instance& instance, const Window& /*window*/, const Goal& /*goal*/) {
  Wide total = 0;
  std::int64_t least = largest_number;
  for (const std::int64_t cost : instance.costs()) {
    total += cost;
    if (cost > 0) least = std::min(least, cost);
  }
  ceiling_ = total + 1;
  least_cost_ = least;
}

Rational PriceGuess::first() const {
  return std::min(least_cost_, ceiling_);
}

Rational PriceGuess::next(const Rational& price, const Totals& /*totals*/) {
  return std::min(price * ++growth_, ceiling_);
}

}  // namespace matlift
