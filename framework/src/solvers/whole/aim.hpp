/// Goals and plans in whole steps, as plain numbers.
#pragma once

#include "analysis/window.hpp"

namespace matlift {

/// Totals also tell the difference of two plans. Both are negative for giving raises back.
inline Totals operator*(Wide times, const Totals& totals) {
  return {times * totals.cost, times * totals.increase};
}
inline Totals operator-(const Totals& left, const Totals& right) {
  return left + -1 * right;
}
inline Totals& operator+=(Totals& left, const Totals& right) {
  return left = left + right;
}

/// How much more a change costs than its increase is worth at the price, times q. From a plan that
/// is best at that price, no change has a negative loss.
inline Wide loss(const Totals& change, const Price& price) {
  return price.q * change.cost - price.p * change.increase;
}

/// What is left of a goal: a cost that may be spent, or an increase that is needed.
struct Aim {
  bool is_budget = true;
  Wide amount = 0;

  /// The quantity that the goal constrains, and the one that it optimises.
  Wide used(const Totals& change) const { return is_budget ? change.cost : change.increase; }
  Wide merit(const Totals& change) const { return is_budget ? change.increase : -change.cost; }
  /// The worst change that meets the aim with this merit.
  Totals with_merit(Wide merit) const {
    return is_budget ? Totals{amount, merit} : Totals{-merit, amount};
  }

  Aim after(const Totals& change) const { return {is_budget, amount - used(change)}; }
  bool is_met(const Totals& change) const {
    return is_budget ? change.cost <= amount : change.increase >= amount;
  }
  bool prefers(const Totals& first, const Totals& second) const {
    if (merit(first) != merit(second)) return merit(first) > merit(second);
    return is_budget ? first.cost < second.cost : first.increase > second.increase;
  }
};

}  // namespace matlift
