/// Averaged marginal gains, or marginals for short, which bound every plan at once.
///
/// Hit the open entries in any order, and note what each adds. The gain is supermodular, so no set
/// gains more than the sum of its members' notes, and the same holds for any average of such
/// passes. Frank-Wolfe steers that average towards the minimum-norm base, whose bound is the best.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "solvers/interdiction/kernel.hpp"

namespace matlift::interdiction {

/// In one go. By then a search gains more than further passes do.
inline constexpr std::uint32_t most_passes = 512;

/// Positions among a kernel's open entries.
using Ranking = std::vector<std::uint32_t>;

/// What each open entry adds after those before it in the order. So every prefix is a known plan.
/// The order may leave out entries, so that those plans keep the rank, or because no plan can pay
/// for so many. The latter's gains are only upper bounds.
struct Pass {
  Ranking order;
  std::vector<std::int64_t> gains;
};

/// Makes one pass, and moves the marginals towards it. With phantoms they are steered to bound the
/// plans within `most_cost` whose entries are worth `price`, though they hold for all.
Pass descend(Kernel& kernel, Wide most_cost, Wide price, Allowance& work);

/// A price of cost in terms of gain, in fixed point.
struct Rate {
  Wide unit = 1;
  Wide price = 0;

  Wide profit(Wide cost, Wide gain) const { return gain * unit - cost * price; }
};

/// Which sets of a kernel's open entries are of interest.
struct Wanted {
  Wide most_cost = 0;
  Wide least_gain = 0;
  Wide least_profit = 0;
};

/// What the marginals prove at one rate about the sets of open entries that cost at most
/// `most_cost`.
class Ceiling {
 public:
  Ceiling(const Kernel& kernel, const Rate& rate, Wide most_cost);

  /// No such set has more profit.
  Wide profit() const { return profit_; }
  /// The most that an entry adds to that.
  Wide profit_of(std::size_t entry) const { return std::max<Wide>(surpluses_[entry], 0); }
  /// What all such sets with at least this profit, which is at most profit(), have in common.
  Fates fates(Wide least_profit) const;

 private:
  /// Each marginal less the entry's cost at the price.
  std::vector<Wide> surpluses_;
  Wide profit_ = 0;
};

/// The fractional knapsack over the marginals.
struct Survey {
  /// By falling marginal for the cost, without the entries that cost too much.
  Ranking ranking;
  /// So many of them come before the one at which the goal is passed, which sets the price.
  std::size_t taken = 0;
  Rate rate;
  Ceiling ceiling;
};

/// The knapsack is filled up to the most cost if `is_budget`, and otherwise to the least gain.
Survey survey(const Kernel& kernel, const Wanted& wanted, bool is_budget);

}  // namespace matlift::interdiction
