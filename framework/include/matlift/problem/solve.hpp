#pragma once

#include <matlift/problem/answer.hpp>

namespace matlift {

/// A Result in the user's units.
struct Answer : PlanAnswer {
  using PlanAnswer::PlanAnswer;

  Rational increase;
  std::optional<Rational> price;
  /// Such as "increase >= opt/2 - 0.1".
  std::optional<std::string> guarantee;
  Elements free_elements;
  /// Says so if bridges without a limit take most of the spending.
  std::optional<std::string> hint;
  /// If it was asked for.
  std::optional<std::vector<Lift>> trace;
  /// In units of the library's choice: read it through raise().
  Plan plan;

  Rational final_weight() const { return initial + increase; }
  Rational raise(Element element) const;
  /// Ascending.
  Elements raised() const;
};

/// The goal of an increase by a share, such as 1/10, of the lightest base's absolute weight.
Goal increase_by_share(const Problem& problem, const Rational& share);

/// Raises are continuous if the goal or the problem says so. `trace` records the solver's lifts.
Answer solve(const Problem& problem, const Goal& goal, const SolverOptions& solver = {},
             const RunOptions& run = {}, bool trace = false);

/// If the plan is found to be one of many, the elements that tie, ascending: a step of its raises
/// can move among them and add as much at no greater cost. It takes a few passes over the problem.
Elements ties(const Answer& answer);

}  // namespace matlift
