/// The difference between a bracket's two plans, which is taken from the lowest level up. At each
/// level it falls into pieces: the components of the minor that keeps what only the higher plan
/// lifts past the level and contracts what both leave. Every piece gains at the bracket's price.
#pragma once

#include <cstdint>
#include <vector>

#include "analysis/price/search.hpp"
#include "solvers/rounding/chain.hpp"

namespace matlift::rounding {

/// The first level that cannot be taken whole, within a run of levels that are all alike.
struct SplitLevel {
  Wide level = 0;
  Wide alike_below = 0;
  /// This level included.
  Wide alike_above = 0;
  /// What the levels below add up to.
  Totals below;
};

/// The aim is counted from the lower plan, and the price must be positive. Takes a few passes,
/// without a call to the matroid.
SplitLevel find_split_level(const Instance& instance, const Bracket& bracket, const Aim& aim);

/// At price 0: the lowest level such that the levels below it gain at least `gain`.
Wide lowest_free_level(const Instance& instance, const Bracket& bracket, Wide gain);

/// Raises `plan` as far towards `higher` as it can go without passing the level.
void take_levels_below(const Instance& instance, Wide level, const Raises& higher, Raises& plan);

struct TakenPieces {
  Totals sum;
  /// The smallest piece that did not fit, if any. Its origins are the instance's elements.
  Minor next;
  Totals next_totals;
};

/// Adds the pieces of one level to the plan while they fit, largest first. `plan` has taken the
/// levels below. `higher` is used up.
TakenPieces take_pieces(const Instance& instance, Wide level, Raises higher, const Price& price,
                        const Aim& aim, Raises& plan);

}  // namespace matlift::rounding
