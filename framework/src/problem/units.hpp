#pragma once

#include <matlift/core/goal.hpp>

namespace matlift {

/// An Instance counts in whole units. This turns its numbers into the user's, and a goal back.
struct Units {
  /// What 1 of the Instance's weight stands for: the step, unless the problem is continuous.
  Rational weight_unit = 1;
  /// What 1 in the Instance's costs stands for, per 1 of the user's weight.
  Rational cost_unit = 1;

  /// For costs that are paid once, and not for each unit of weight.
  Units paid_once(bool is_so) const {
    return {weight_unit, is_so ? cost_unit / weight_unit : cost_unit};
  }
  /// A weight, limit, raise or increase.
  Rational weight(const Rational& units) const { return units * weight_unit; }
  /// What a plan or a raise costs in all.
  Rational cost(const Rational& units) const { return units * cost_unit * weight_unit; }
  /// Cost per unit of weight: an element's cost, a price or an inc_cost.
  Rational price(const Rational& units) const { return units * cost_unit; }
  /// What a goal of this kind optimises, as do its bound and Progress: an increase or a cost.
  Rational objective(Goal::Kind kind, const Rational& units) const {
    return kind == Goal::Kind::budget ? weight(units) : cost(units);
  }

  /// From the user's units to the Instance's, exactly.
  Goal to_instance(Goal goal) const {
    goal.amount /= goal.kind == Goal::Kind::budget ? cost(1) : weight(1);
    return goal;
  }
};

}  // namespace matlift
