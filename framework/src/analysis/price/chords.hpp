#pragma once

#include <optional>
#include <utility>
#include <vector>

#include <matlift/core/plan.hpp>

#include "analysis/window.hpp"

namespace matlift {

/// What a higher plan adds to a lower one, for each run of levels on its own.
///
/// Each level may follow either plan, so taking the runs from the cheapest on gives a concave curve
/// that can be reached. It lies between the two plans' chord and the true curve. Where one giant
/// set rises a level for each small step in price, it is the true curve. Takes linear time.
class LevelChords {
 public:
  /// Between two corners of a window. A null one stands for the window's own plan on that side. All
  /// three must outlive this.
  LevelChords(const Window& window, const Corner* low, const Corner* high);

  bool gains_nothing() const { return runs_.empty(); }
  /// The price of the run with which the cost, or else the increase, passes `amount`. Absent if
  /// they all together do not.
  std::optional<Rational> price_passing(bool counts_cost, const Rational& amount);

  /// The median price of the large runs that are cheaper than `highest`, and the first level whose
  /// run is not cheaper, or `never`. Uses up the runs.
  std::pair<Rational, Level> middle(const Price& highest);

  /// Adds the runs below a price to `plan`, none of which may be the ray. Returns their totals.
  Totals add_cheaper(const Rational& price, Raises& plan) const;

 private:
  struct Run {
    /// For each step.
    Wide cost = 0;
    std::int32_t gain = 0;
    Level level = 0;
    /// 0 for the ray, which has no end.
    std::int64_t steps = 0;

    static constexpr auto is_cheaper = [](const auto& one, const auto& other) {
      return one.cost * other.gain < other.cost * one.gain;
    };
  };

  const Window& window_;
  const Corner* low_;
  const Corner* high_;
  /// The levels of the window's first and last events.
  Level first_ = 0;
  Level last_ = 0;
  /// Those that gain, in any order.
  std::vector<Run> runs_;
};

}  // namespace matlift
