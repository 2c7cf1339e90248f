#pragma once

#include <matlift/core/result.hpp>
#include <matlift/problem/answer.hpp>

namespace matlift {

/// An Interdiction in the user's units, with the question that it answers.
struct InterdictAnswer : BasicAnswer {
  using BasicAnswer::BasicAnswer;

  Goal goal;
  SolverOptions solver;

  Status status = Status::optimal;
  /// Ascending. Each rises by its problem.limit(), or is removed if it has none.
  Elements hits;
  Rational initial;
  /// Absent if the plan lowers the rank, unless a penalty prices that.
  std::optional<Rational> increase;
  std::size_t rank_lost = 0;
  Rational cost;
  std::optional<Rational> bound;
  /// The distance to the bound, as a share of it. Absent without a bound, or if only that is 0.
  std::optional<Rational> gap;
  std::optional<Rational> reachable;

  bool has_plan() const { return status == Status::optimal || status == Status::feasible; }
  std::optional<Rational> final_weight() const {
    return increase ? std::optional(initial + *increase) : std::nullopt;
  }
};

/// Hitting an element costs its cost, once. The default solver is "descent". Throws InputError for
/// a continuous goal or a problem with a step, since a hit is all or nothing.
InterdictAnswer interdict(const Problem& problem, const Goal& goal,
                          const SolverOptions& solver = {}, const RunOptions& run = {});

}  // namespace matlift
