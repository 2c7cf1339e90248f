#pragma once

#include <cstddef>
#include <vector>

#include <matlift/core/plan.hpp>

#include "analysis/allowance.hpp"
#include "solvers/exact/block.hpp"
#include "solvers/exact/proof.hpp"

namespace matlift::exact {

/// The plans that lose at most `slack` at the final price: a lower plan plus cuts of blocks.
struct Neighbourhood {
  Wide slack = 0;
  /// If not, the other levels are held at the base plan's cuts, and nothing can be proven.
  bool has_all_levels = true;
  /// In bytes.
  Allowance memory;
  Raises lower = {};
  Totals lower_totals = {};
  /// Smallest first.
  std::vector<Block> blocks = {};
  /// Whether the blocks have their lower bounds.
  bool is_traced = false;
};

/// Splits an instance into blocks around one price, which is a slope of its curve.
///
/// Let A be a flat that a plan leaves at some level, and A' the best set there at a price higher by
/// d. If A misses part of A', submodularity gives A a loss of at least d; the same holds on the
/// other side. So two sweeps enclose every plan of smaller loss, and all else is contracted or
/// deleted. Halving the levels and the components in turn takes O(log^2 m) rounds of minors, each
/// about as large as the blocks that come out.
class BlockFinder {
 public:
  BlockFinder(const Instance& instance, const Base& base, const Price& price, std::size_t bytes,
              Allowance& work);

  /// A plan as the level of each element of the window.
  using Levels = std::vector<Level>;
  /// Two plans between which lies every one that loses at most `slack`.
  struct Enclosure {
    Wide slack = 0;
    Levels lower;
    Levels upper;
    /// The elements between them, summed over the runs of levels.
    std::uint64_t size = 0;
  };

  Enclosure enclose(Wide slack) const;
  /// Covers so many runs of levels, around the base's. No block has more than `most_copies`. The
  /// blocks know the cuts that are best at the price, and those of `plan`.
  Neighbourhood split(const Enclosure& enclosure, Wide most_copies, const Raises& plan,
                      std::size_t runs = never) const;

 private:
  class Bisection;

  /// The best plan at a price, and no raises at a negative one.
  Levels corner(const Rational& price) const;

  const Instance& instance_;
  const Base& base_;
  std::size_t bytes_;
  Allowance& work_;
  Window window_;
  Price price_;
  Wide total_cost_ = 0;
  std::size_t rank_ = 0;
  Levels least_;
  Levels most_;
};

}  // namespace matlift::exact
