#pragma once

#include <utility>

#include <matlift/core/numbers.hpp>

namespace matlift {

/// The question. Raises are whole steps unless `continuous` is set.
struct Goal {
  enum class Kind {
    budget,    ///< The most increase for a cost of at most `amount`.
    increase,  ///< The least cost for an increase of at least `amount`.
    target,    ///< The least cost for a final weight of at least `amount`.
    most,      ///< All the increase that the limits allow, at least cost.
  };

  Kind kind = Kind::budget;
  Rational amount = {};
  bool continuous = false;

  static Goal budget(Rational cost) { return {Kind::budget, std::move(cost)}; }
  static Goal increase(Rational gain) { return {Kind::increase, std::move(gain)}; }
  static Goal target(Rational final_weight) { return {Kind::target, std::move(final_weight)}; }
  static Goal most() { return {Kind::most}; }

  /// The same goal with fractional raises allowed.
  Goal continuously() const { return {kind, amount, true}; }
};

}  // namespace matlift
