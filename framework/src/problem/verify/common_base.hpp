#pragma once

#include <utility>

#include "problem/problem_data.hpp"

namespace matlift {

/// Whether the set is independent, and within the problem's quotas if it has any.
bool is_allowed(const Problem& problem, ElementSpan set);

/// The size and the weight of a lightest common base. An arborescence is found by textbook code.
/// Any other base is only proposed by the solvers' code, and then proven lightest by
/// plain_greedy(); if that fails, this throws SolverError.
std::pair<std::size_t, Rational> weigh_common_base(const Problem& problem,
                                                   const std::vector<Rational>& weights);

/// The sum of the absolute values, by which no two sets differ more.
Rational sum_of_sizes(const std::vector<Rational>& weights);

}  // namespace matlift
