/// Lowering: weights fall, so that the lightest base gets lighter.
#pragma once

#include <algorithm>
#include <string_view>

#include <matlift/analysis/curve.hpp>

namespace matlift {

/// The capabilities of a solver that lowers. Both are asked through Solver, with a decrease for the
/// increase, and for each raise a drop within the element's room().
inline constexpr std::string_view lowering_by_the_unit = "lower/1";
/// An element's cost is paid once, and it then falls by all of its room().
inline constexpr std::string_view lowering_all_or_nothing = "lower-all-or-nothing/1";

/// How far a weight may fall: by its limit, and never past 0. A negative one needs a limit to fall.
template <class Number>
Number room(const Number& weight, const std::optional<Number>& limit) {
  return weight < 0 ? limit.value_or(0) : std::min(weight, limit.value_or(weight));
}
inline std::int64_t room(const Instance& instance, Element element) {
  const std::int64_t limit = instance.limits()[element];
  return room(instance.weights()[element], limit == no_limit ? std::nullopt : std::optional(limit));
}

/// Plans, each with its decrease as `increase`. No plan lies more than a point's `error` above the
/// line to the next, but the best plan between two points may lie below it. The end is never a ray.
Curve lowering_curve(const Instance& instance, bool all_or_nothing,
                     const CurveOptions& options = {}, Observer& observer = detail::no_observer);

}  // namespace matlift
