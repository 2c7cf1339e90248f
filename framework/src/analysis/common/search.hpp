#pragma once

#include <optional>

#include <matlift/core/goal.hpp>

#include "analysis/common/packing.hpp"

namespace matlift::common {

/// Newton's method for the price at which the best plans meet a goal. The goal is a budget, or an
/// `increase` that stands for a final weight.
class Search {
 public:
  /// All must outlive this.
  Search(const Rules& rules, const Numbers& numbers, Goal asked, Observer& observer);

  /// Afterwards `lo` and `hi` are both best at the `price`, or else `lo` gains all that can be had
  /// and there is no `hi`. Throws Stopped, and leaves what it has found.
  void run(Observer& listener = detail::no_observer, const std::optional<Rational>& guess = {});

  const Goal goal;
  Packing packing;
  /// Plans that do not pass the goal, and that do. If free raises pass it, there is no `lo`.
  std::optional<Dual> lo;
  std::optional<Dual> hi;
  /// The best plan so far that meets the goal, from finished packings and guesses alike.
  std::optional<Dual> best;
  std::optional<Rational> price;
  /// Proven for continuous raises. After run() it is their optimum.
  std::optional<Rational> bound;

 private:
  bool is_budget() const { return goal.kind == Goal::Kind::budget; }
  Rational guess_price();
  void offer(const Dual& dual);
  void take(Dual dual, const Rational& at);

  const Rules& rules_;
  Wide total_cost_ = 0;
  std::uint64_t count_ = 0;
};

/// Only free raises pay at this price, since no step of one element gains more than 1.
inline constexpr Price lowest_price{1, 2};

/// No slope of the curve has a larger denominator.
inline std::size_t most_gain(const Rules& rules) {
  return rules.size() + rules.rank;
}

}  // namespace matlift::common
