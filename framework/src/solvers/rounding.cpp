#include "solvers/rounding.hpp"

#include <numeric>

namespace matlift {

std::int64_t cost_unit(const Instance& instance) {
  std::int64_t unit = 0;
  for (std::size_t element = 0; element < instance.size() && unit != 1; ++element) {
    if (instance.limits()[element] > 0) unit = std::gcd(unit, instance.costs()[element]);
  }
  return unit == 0 ? 1 : unit;
}

Rational whole_bound(const Instance& instance, const Goal& goal, const Bracket& bracket) {
  const Rational unit = cost_unit(instance);
  if (goal.kind != Goal::Kind::budget) return (bracket.optimum / unit).ceil() * unit;
  if (!bracket.price || *bracket.price == 0) return bracket.optimum.floor();
  // The curve is concave, so the bracket's line lies above it on the left of `lo` too.
  const Rational unspendable = goal.amount - (goal.amount / unit).floor() * unit;
  return (bracket.optimum - unspendable / *bracket.price).floor();
}

Solution round_bracket(const Instance& instance, const Goal& goal, const Bracket& bracket,
                       bool /*improve*/, Observer& /*observer*/) {
  const bool lo_meets_goal = goal.kind == Goal::Kind::budget || bracket.share == 0;
  return {.plan = {lo_meets_goal ? bracket.lo : bracket.hi},
          .bound = whole_bound(instance, goal, bracket),
          .price = bracket.price};
}

}  // namespace matlift
