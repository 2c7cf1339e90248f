/// For one question to ask of another, on the problem just as it was read.
#pragma once

#include <matlift/problem/prices.hpp>
#include <matlift/problem/solve.hpp>

namespace matlift {

/// It has no hint.
Answer solve_as_read(const Problem& problem, const Goal& goal, const SolverOptions& solver,
                     const RunOptions& run, bool trace = false);
CurveAnswer curve_as_read(const Problem& problem, const CurveOptions& options,
                          const RunOptions& run);

/// How far a value is from its bound, as a fraction of the bound. Absent if only the bound is 0.
std::optional<Rational> gap_between(const Rational& value, const Rational& bound);

}  // namespace matlift
