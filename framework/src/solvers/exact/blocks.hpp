/// The blocks around a price: how they are found, filled with cheap cuts, and selected from.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "solvers/exact/block.hpp"
#include "solvers/exact/proof.hpp"
#include "solvers/whole/knapsack.hpp"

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
  struct Bisection;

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

/// Fills the blocks' tables with cheap cuts, and proves nothing. From each known cut with at most
/// `most_loss`, it follows greedy chains that cut more, and chains that give some of it back, until
/// no cut gets cheaper or `own_work` is spent. Returns whether any did. Rounds count from 1, and a
/// cut that an earlier one has explored is explored again by shaken costs.
bool search_round(std::span<Block> blocks, const Price& price, Wide most_loss, std::uint32_t round,
                  Allowance& own_work, Allowance& work);

/// So many copies of a block take its cut of this gain.
struct Choice {
  std::size_t block = 0;
  std::size_t gain = 0;
  Wide copies = 0;
};

/// A cut for each copy of each block.
struct Cuts {
  enum class By { lower_bounds, costs };

  /// With the lower plan. Absent if no cuts were found that reach the merit.
  std::optional<Totals> totals;
  /// The smallest blocks first.
  std::vector<Choice> choices;
  /// As for choose_options().
  bool is_complete = true;
  std::uint64_t work = 0;
};

/// The best cuts with a merit in the range, whose upper end is a proven bound.
Cuts select_cuts(const Neighbourhood& around, Cuts::By by, const Price& price, const Aim& aim,
                 Merits merits, std::uint64_t most_work, Observer& observer);

}  // namespace matlift::exact
