#pragma once

#include <array>
#include <iosfwd>
#include <optional>
#include <string_view>

#include <matlift/core/plan.hpp>
#include <matlift/core/solver.hpp>

namespace matlift {

enum class Status {
  optimal,     ///< The plan's value equals the bound.
  feasible,    ///< The plan meets the goal; a bound says how much better one could be.
  infeasible,  ///< The limits keep the target out of reach.
  unbounded,   ///< Any increase can be had.
};

inline std::string_view to_string(Status status) {
  constexpr std::array names{"optimal", "feasible", "infeasible", "unbounded"};
  return names.at(static_cast<std::size_t>(status));
}

/// A template, so that a program's own operator wins.
template <class Traits>
std::basic_ostream<char, Traits>& operator<<(std::basic_ostream<char, Traits>& stream,
                                             Status status) {
  return stream << to_string(status);
}

/// A checked answer. The weights and the cost are recomputed from the plan.
struct Result {
  Status status = Status::optimal;
  /// Raises nothing if the goal is infeasible or unbounded.
  Plan plan;
  /// The lightest base's weight before any raise.
  Rational initial;
  Rational increase;
  Rational cost;
  /// The most increase for a budget, or else the least cost. Absent if infeasible or unbounded, or
  /// if the solver gave none.
  std::optional<Rational> bound;
  /// The continuous cost of one more unit of increase, where more is to be had.
  std::optional<Rational> price;
  Guarantee guarantee;
  bool stopped = false;
  /// If infeasible: the most increase that the limits allow.
  std::optional<Rational> reachable;
  /// If unbounded: elements without a limit that every base must draw on. For a budget they are
  /// free.
  Elements free_elements;

  Rational final_weight() const { return initial + increase; }
};

}  // namespace matlift
