/// The proof for sparse problems: every plan whose profit is near the ceiling, block by block.
#pragma once

#include <vector>

#include "solvers/interdiction/descent.hpp"

namespace matlift::interdiction {

/// For each plan of the kernel that is wanted, one that costs no more and gains no less. They come
/// by rising cost and gain, and include what is settled. Throws Exhausted also when a block
/// or a list is too large.
std::vector<HitSet> frontier(Kernel kernel, const Rate& rate, Wanted wanted, Allowance& work);

}  // namespace matlift::interdiction
