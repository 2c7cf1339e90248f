#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include <matlift/core/result.hpp>

#include "problem/problem.hpp"

namespace matlift::app {

/// All that `solve` found. The functions give it in the user's units.
struct Answer {
  const Problem& problem;
  /// In the user's units.
  Goal goal;
  /// In the Instance's units.
  Result result;
  /// "time-limit" or "interrupt", if the work was cut short.
  std::optional<std::string> stopped = {};
  /// With --trace. In the Instance's units.
  std::optional<std::vector<Lift>> trace = {};
  /// Says so if bridges without a limit take most of the spending.
  std::optional<std::string> hint = {};

  bool has_plan() const {
    return result.status == Status::optimal || result.status == Status::feasible;
  }
  Rational initial() const { return problem.units.weight(result.initial); }
  Rational increase() const { return problem.units.weight(result.increase); }
  Rational final_weight() const { return problem.units.weight(result.final_weight()); }
  Rational cost() const { return problem.units.cost(result.cost); }
  Rational raise(Element element) const { return problem.units.weight(result.plan.raise(element)); }
  std::optional<Rational> bound() const;
  std::optional<Rational> price() const;
  std::optional<Rational> reachable() const;
  /// How far the plan is from the bound, as a share of the bound. Absent without a bound, or if
  /// only the bound is 0.
  std::optional<Rational> gap() const;
  /// Such as "increase >= opt/2 - 0.1".
  std::optional<std::string> guarantee() const;
  Lift in_user_units(Lift lift) const;

  /// In file order.
  Elements raised() const;
  /// At most `count` raised elements, largest raise first, and then in file order.
  Elements largest_raises(std::size_t count) const;
};

/// For each element, whether the lightest base holds it.
struct BaseMembers {
  std::vector<bool> before;
  std::vector<bool> after;
};

BaseMembers base_members(const Answer& answer);

}  // namespace matlift::app
