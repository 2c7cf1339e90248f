/// The questions about deleting elements. An element costs its cost, or else its weight, or else 1.
#pragma once

#include <cstdint>

#include <matlift/analysis/strength.hpp>
#include <matlift/core/result.hpp>
#include <matlift/problem/answer.hpp>

namespace matlift {

struct StrengthAnswer : BasicAnswer {
  using BasicAnswer::BasicAnswer;

  /// Absent if the rank is 0.
  std::optional<Strength> strength;
  /// For a graph, its parts before any cut.
  std::optional<std::size_t> parts_before;
};

/// It has no answer halfway, so it throws Stopped if it is stopped.
StrengthAnswer strength(const Problem& problem, const RunOptions& run = {});

/// Its figures count parts: `bound` is the least cost for `k` of them, or the most within the
/// budget.
struct CutAnswer : PlanAnswer {
  using PlanAnswer::PlanAnswer;

  /// The number of parts wanted, or else the budget.
  std::optional<std::uint64_t> k;
  std::optional<Rational> budget;

  /// The edges between two parts, ascending.
  Elements cut;
  /// Each part's nodes, ascending; see Problem::node_name().
  std::vector<std::vector<std::uint32_t>> parts;
  std::optional<std::string> guarantee;
};

/// The cheapest cut of a graph into at least `k` parts.
CutAnswer kcut(const Problem& problem, std::uint64_t k, const SolverOptions& solver = {},
               const RunOptions& run = {});
/// The cut of a graph within the budget that leaves the most parts.
CutAnswer components(const Problem& problem, const Rational& budget,
                     const SolverOptions& solver = {}, const RunOptions& run = {});

}  // namespace matlift
