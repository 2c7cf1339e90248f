#pragma once

#include <optional>
#include <string_view>

#include <matlift/core/goal.hpp>
#include <matlift/core/instance.hpp>
#include <matlift/core/observer.hpp>
#include <matlift/core/plan.hpp>

namespace matlift {

/// A proven relation between a plan and the optimum, in steps.
struct Guarantee {
  enum class Kind {
    none,
    half_less_one,  ///< increase >= opt/2 - 1, for a budget (Theorem 3).
    ratio,          ///< increase >= ratio * opt for a budget, and cost <= ratio * opt otherwise.
  };

  Kind kind = Kind::none;
  Rational ratio = {};
};

/// The bound of a solver that has proven none. Any negative bound means the same.
inline constexpr Wide no_bound = -(Wide{1} << 126);

/// What a solver claims. solve() recomputes it before anyone relies on it.
struct Solution {
  /// Meets the goal.
  Plan plan;
  /// Proven: no plan has more increase (for a budget) or less cost (otherwise). Without it the
  /// plan is never called optimal, and neither the price nor the guarantee counts.
  Rational bound = no_bound;
  /// The continuous cost of one more unit of increase. Absent if unknown, or if no more is to be
  /// had.
  std::optional<Rational> price = {};
  Guarantee guarantee = {};
  /// Whether the observer cut the work short.
  bool stopped = false;
};

class Solver {
 public:
  static constexpr std::string_view name = "solve/1";
  virtual ~Solver() = default;

  /// Called through solve(), which answers infeasible and unbounded goals itself. So the goal is a
  /// budget or an increase, it has an optimum, and its amount is at least 0, and whole unless the
  /// goal is continuous. Asked to stop, a solver still returns a plan that meets the goal.
  virtual Solution solve(const Instance& instance, const Goal& goal, Observer& observer) const = 0;
};

}  // namespace matlift
