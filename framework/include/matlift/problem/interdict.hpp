#pragma once

#include <matlift/problem/answer.hpp>

namespace matlift {

/// An Interdiction in the user's units.
struct InterdictAnswer : PlanAnswer {
  using PlanAnswer::PlanAnswer;

  /// Ascending. Each rises by its problem.limit(), or is removed if it has none.
  Elements hits;
  /// Absent if the plan lowers the rank, unless a penalty prices that.
  std::optional<Rational> increase;
  std::size_t rank_lost = 0;

  std::optional<Rational> final_weight() const {
    return increase ? std::optional(initial + *increase) : std::nullopt;
  }
};

/// Hitting an element costs its cost, once. The default solver is "descent". Throws InputError for
/// a continuous goal or a problem with a step, since a hit is all or nothing.
InterdictAnswer interdict(const Problem& problem, const Goal& goal,
                          const SolverOptions& solver = {}, const RunOptions& run = {});

}  // namespace matlift
