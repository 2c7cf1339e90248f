/// What one question asks of another, and what is added to a plan once it is found.
#pragma once

#include <matlift/problem/plan_view.hpp>
#include <matlift/problem/prices.hpp>
#include <matlift/problem/solve.hpp>

namespace matlift {

/// These take the problem just as it was read. The first gives no hint.
Answer solve_as_read(const Problem& problem, const Goal& goal, const SolverOptions& solver,
                     const RunOptions& run, bool trace = false);
CurveAnswer curve_as_read(const Problem& problem, const CurveOptions& options,
                          const RunOptions& run, const Model& model);

/// How many threads may ask the matroid at once. Only our own matroids are known to bear several.
unsigned threads_for(const Problem& problem);

/// How far a value is from its bound, as a fraction of the bound. Absent if only the bound is 0.
std::optional<Rational> gap_between(const Rational& value, const Rational& bound);

/// A bridge is in every base, so one without a limit pays off for ever. If such bridges take more
/// than half of the spending, this says so and advises a limit.
std::optional<std::string> bridge_hint(const Answer& answer);

/// Whether a plan is one of many. This takes back one small part of it, and looks for other
/// elements that provably make up for that at no greater cost. So what it finds does tie, and
/// finding nothing proves nothing.
Elements find_ties(const PlanView& view);

}  // namespace matlift
