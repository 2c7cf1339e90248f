#pragma once

#include <cstdint>
#include <optional>

#include <matlift/core/solver.hpp>

#include "analysis/price_search.hpp"
#include "solvers/exact/blocks.hpp"
#include "solvers/exact/knapsack.hpp"

namespace matlift::exact {

/// Closes the gap between a whole plan and its bound (docs/exact.md).
///
/// At the final price every plan has cost = cost(lo) + price * (increase - increase(lo)) + losses.
/// So a plan as good as some trial value has at most a known slack of losses. Each round takes a
/// trial value, tabulates every cut within its slack, and packs them: that finds the optimum, or
/// moves the bound past the trial. Trials start at the bound, where the slack is least, and move
/// twice as far each round.
class Proof {
 public:
  /// `start` is a whole plan with its bound, and the bracket has a price. A budget is settled as
  /// soon as the increase is `share` of the bound.
  Proof(const Instance& instance, const Goal& goal, const Bracket& bracket, Solution start,
        Rational share, Observer& observer);

  /// Never throws Stopped: it sets `stopped`.
  Solution run() &&;

 private:
  bool is_budget() const { return goal_.kind == Goal::Kind::budget; }
  bool is_settled() const;
  /// The least that a plan must do to beat the best one.
  Totals improvement() const;
  Wide slack(const Totals& totals) const;
  Demand demand(const Totals& totals) const;

  void run_rounds();
  void run_round(const BlockFinder& finder, Wide distance);
  void tabulate(Block& block);
  void search(Block& block, std::size_t gain);
  /// The most that a cut of this gain may cost and still matter. Negative if none can.
  Wide cutoff(const Block& block, std::size_t gain) const;
  bool record(Block& block, Cut cut);
  /// Adopts the best plan that the known cuts make. Returns whether the knapsack ran to its end.
  bool combine();
  void report();

  const Instance& instance_;
  const Goal& goal_;
  Observer& observer_;
  Price price_;
  Totals lo_;
  Wide unit_;
  Rational share_;
  Rational initial_;

  Solution best_;
  Totals best_totals_;
  Wide bound_;
  std::uint64_t nodes_ = 0;

  // The current round.
  Totals trial_;
  Room room_;
  Neighbourhood around_;
  /// The increase over the lower plan if every copy gave all its rank.
  Rational total_rank_;
  bool has_new_cuts_ = false;
  /// The search works this much before the knapsack runs again, so that neither dominates.
  std::int64_t work_before_packing_ = 0;
};

}  // namespace matlift::exact
