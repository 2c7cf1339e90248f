#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>

#include <matlift/core/detail/checked.hpp>

#include "solvers/interdiction/descent.hpp"

namespace matlift::interdiction {

/// The best plan so far and the best bound. It hides the kind of goal from the searches, which only
/// look for a better plan: one within most_cost() that reaches least_gain().
class Record {
 public:
  static Record for_budget(Wide budget) { return {true, budget, {}, largest_wide}; }
  /// `start` is taken to meet the target, whatever its gain.
  static Record for_target(Wide gain, HitSet start) { return {false, gain, std::move(start), 0}; }

  bool is_budget() const { return is_budget_; }
  const HitSet& best() const { return best_; }
  Wide value() const { return is_budget_ ? best_.gain : best_.cost; }
  Wide bound() const { return bound_; }
  Wide gap() const { return is_budget_ ? bound_ - best_.gain : best_.cost - bound_; }
  bool is_proven() const { return gap() == 0; }
  /// Whether the gap is at most one part in so many.
  bool is_within(Wide parts) const { return gap() <= std::max(bound_, value()) / parts; }

  Wide most_cost() const { return is_budget_ ? amount_ : best_.cost - 1; }
  Wide least_gain() const { return is_budget_ ? best_.gain + 1 : amount_; }
  /// What the kernel's open entries must do in a better plan. The cost is negative if there is
  /// none.
  Wanted wanted(const Kernel& kernel, const Rate& rate = {}) const;
  Survey survey(const Kernel& kernel) const {
    return interdiction::survey(kernel, wanted(kernel), is_budget_);
  }

  void offer(HitSet plan);
  /// Makes so many passes, and offers the prefix of each that comes nearest to the goal.
  void descend(Kernel& kernel, std::uint32_t passes, Allowance& work);
  /// For a target: takes a cheaper plan that meets it in some other way.
  void adopt(const HitSet& plan) { offer({plan.elements, plan.cost, amount_}); }

  /// A bound on the kernel's better plans, given the most profit of their open entries.
  Wide bound_on(const Kernel& kernel, const Rate& rate, Wide profit) const;
  Wide tighter(Wide one, Wide other) const {
    return is_budget_ ? std::min(one, other) : std::max(one, other);
  }
  /// Whether this bound rules out a better plan.
  bool is_beyond(Wide bound) const { return tighter(bound, value()) == bound; }
  /// Takes a bound on all the better plans.
  void tighten(Wide bound);
  /// There is no better plan.
  void close() { tighten(value()); }

  /// From now on, each change goes to the observer as progress.
  void report_to(Observer& observer) { observer_ = &observer; }

 private:
  Record(bool is_budget, Wide amount, HitSet start, Wide bound)
      : is_budget_(is_budget), amount_(amount), best_(std::move(start)), bound_(bound) {}

  bool is_better(Wide cost, Wide gain) const { return cost <= most_cost() && gain >= least_gain(); }
  void offer(const Kernel& kernel, const Pass& pass);
  void report();

  bool is_budget_;
  Wide amount_;
  HitSet best_;
  Wide bound_;
  Observer* observer_ = nullptr;
  std::uint64_t reports_ = 0;
};

}  // namespace matlift::interdiction
