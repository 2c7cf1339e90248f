/// A plan's figures, worked out again without any of the solvers' code or a matroid's fast paths.
#pragma once

#include <optional>
#include <vector>

#include <matlift/problem/model.hpp>

namespace matlift {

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

/// The lightest base's weight with every element at its limit. Absent if that has no end.
std::optional<Rational> weight_at_the_limits(const Problem& problem, const Model& model);

}  // namespace matlift
