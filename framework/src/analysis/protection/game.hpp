/// What holds for every protection within the budget. The increase is supermodular: a hit adds the
/// least when it is alone, and the most when all else is hit too.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "analysis/plans.hpp"

namespace matlift::protection {

struct Game {
  const Instance& instance;
  std::vector<std::int64_t> protection_costs;
  Wide budget = 0;
  Wide against = 0;
  bool keeps_rank = false;
};

/// Puts first what gains most for its cost.
void sort_by_worth(Gains& gains, std::span<const std::int64_t> costs);

/// What hits add alone, by their worth to the attacker. Any of them can be combined.
Gains lone_gains(const Game& game, Observer& observer);

/// An increase that the attacker reaches with those, whatever is protected.
Wide lone_bound(const Game& game, const Gains& lone, Observer& observer);

/// A minor in which the worst attack on each protection is as bad as in the whole.
struct Narrowed {
  Instance instance;
  /// Ascending.
  Elements originals;
};
Narrowed narrow(const Game& game, const Gains& lone, Observer& observer);

}  // namespace matlift::protection
