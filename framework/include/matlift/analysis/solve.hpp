#pragma once

#include <matlift/core/result.hpp>
#include <matlift/core/solver.hpp>

namespace matlift {

/// Runs the solver and checks its answer: the plan's limits, steps, cost and increase, and that
/// neither the bound nor the guarantee contradicts them. Throws SolverError if that fails, and
/// InputError for a negative budget or totals past 128 bits.
Result solve(const Instance& instance, const Goal& goal, const Solver& solver,
             Observer& observer = detail::no_observer);

}  // namespace matlift
