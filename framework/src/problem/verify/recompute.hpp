/// A plan's figures, worked out again without any of the solvers' code or a matroid's fast paths.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "problem/problem_data.hpp"

namespace matlift {

/// The elements of `order`, which lists them all, that those before them do not span. It uses none
/// of the matroid's fast paths.
///
/// With the independence test alone, each element that is left out needs a test of its own, so that
/// way is quadratic. The built-in matroids but `linear` are therefore read again from the table,
/// and get textbook algorithms that share no code with theirs.
Elements plain_greedy(const Problem& problem, const Elements& order);

/// Whether the set is independent, and within the problem's quotas if it has any.
bool is_allowed(const Problem& problem, ElementSpan set);

/// The size and the weight of a lightest common base. An arborescence is found by textbook code.
/// Any other base is only proposed by the solvers' code, and then proven lightest by
/// plain_greedy(); if that fails, this throws SolverError.
std::pair<std::size_t, Rational> weigh_common_base(const Problem& problem,
                                                   const std::vector<Rational>& weights);

/// The sum of the absolute values, by which no two sets differ more.
Rational sum_of_sizes(const std::vector<Rational>& weights);

/// What a plan does to one element.
struct Change {
  Element element;
  /// In the model's direction. Absent for a removal.
  std::optional<Rational> amount;
};

/// All in the user's units.
struct Recomputed {
  /// What is added to each element's weight.
  std::vector<Rational> shifts;
  Elements removed = {};
  std::size_t rank = 0;
  std::size_t rank_lost = 0;
  Rational initial = {};
  /// What a unit of rank that is lost weighs.
  std::optional<Rational> penalty = {};
  Rational final_weight = {};
  Rational cost = {};

  bool has_weight() const { return rank_lost == 0 || penalty; }
};

/// A plan that changes nothing yet.
Recomputed no_changes(const Problem& problem, const Model& model);

/// Fills in the ranks and the weights. Those are exact fractions, and each base is found by
/// plain_greedy() or weigh_common_base().
void recompute(const Problem& problem, Recomputed& plan);

/// Whether distinct elements form a lightest base, before the plan or after it.
bool is_lightest_base(const Problem& problem, ElementSpan set, const Recomputed& plan,
                      bool is_after);

/// The lightest base's weight with every element at its limit. Absent if that has no end.
std::optional<Rational> weight_at_the_limits(const Problem& problem, const Model& model);

}  // namespace matlift
