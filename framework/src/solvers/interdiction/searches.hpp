/// What an Improver tries on a kernel, beside its passes and its branching.
#pragma once

#include <vector>

#include "solvers/interdiction/record.hpp"

namespace matlift::interdiction {

/// The proof for sparse problems: every plan whose profit is near the ceiling, block by block.
///
/// For each plan of the kernel that is wanted, one that costs no more and gains no less. They come
/// by rising cost and gain, and include what is settled. Throws Exhausted also when a block
/// or a list is too large.
std::vector<HitSet> frontier(Kernel kernel, const Rate& rate, Wanted wanted, Allowance& work);

/// If no hit can gain more than one step, the kernel is a problem of raises. Then this gives the
/// record the default solver's plan and bound, and returns true.
bool solve_as_raises(const Kernel& kernel, Record& record, Allowance& work);

/// Offers a plan for each level that holds much of what the kernel can gain, and likewise for
/// the entries whose marginals tie with the price. The kernel must have had a pass.
void cut_ties(const Kernel& kernel, Record& record, Allowance& work);

}  // namespace matlift::interdiction
