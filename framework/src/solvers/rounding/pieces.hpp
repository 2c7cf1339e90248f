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

/// The pieces of one level.
class Pieces {
 public:
  /// `plan` has taken the levels below.
  Pieces(const Instance& instance, Wide level, const Raises& plan, const Raises& higher,
         const Price& price);

  /// Adds pieces to the plan while they fit, largest first. Returns their sum.
  Totals take_what_fits(const Aim& aim, Raises& plan);

  /// The smallest piece that did not fit: as a delta, and as a minor whose origins are the
  /// instance's elements. The minor lasts as long as this object.
  PlanDelta next_piece() const;
  const Minor& next_piece_minor();

 private:
  Minor level_;
  std::optional<Minor> next_minor_;
  std::vector<std::uint32_t> piece_of_;
  std::vector<Totals> pieces_;
  std::vector<std::uint32_t> by_size_;
  std::uint32_t next_ = never;
};

}  // namespace matlift::rounding
