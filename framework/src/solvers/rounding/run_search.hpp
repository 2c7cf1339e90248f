#pragma once

#include "solvers/rounding/chain.hpp"

namespace matlift::rounding {

/// Tabulates cheap cuts for each run of like levels, and lets a knapsack choose one for every
/// level. Its work is bounded: on a large instance it sees only the runs nearest `level`, or none.
void search_runs(const Instance& instance, const Raises& base, Wide level, Incumbent& best,
                 Observer& observer);

}  // namespace matlift::rounding
