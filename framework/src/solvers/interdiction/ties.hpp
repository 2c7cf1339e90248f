/// Where numbers tie, so do the marginals, and their ranking tells nothing of which hits belong
/// together. But between two consecutive weights a hit is a raise of one step, and the default
/// solver's rounding knows how to cut such a level.
#pragma once

#include "solvers/interdiction/record.hpp"

namespace matlift::interdiction {

/// If no hit can gain more than one step, the kernel is a problem of raises. Then this gives the
/// record the default solver's plan and bound, and returns true.
bool solve_as_raises(const Kernel& kernel, Record& record, Allowance& work);

/// Offers a plan for each level that holds much of what the kernel can gain, and likewise for
/// the entries whose marginals tie with the price. The kernel must have had a pass.
void cut_ties(const Kernel& kernel, Record& record, Allowance& work);

}  // namespace matlift::interdiction
