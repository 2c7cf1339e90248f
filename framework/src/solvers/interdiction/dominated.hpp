#pragma once

#include <optional>

#include "solvers/interdiction/kernel.hpp"

namespace matlift::interdiction {

/// narrow() for the plans within a cost; absent if there are none. It also hits what is free, and
/// spares what is dominated: entries that lighter ones span under every plan that pays for them
/// too. This is how the marginals learn what the budget cannot buy.
std::optional<Kernel> narrow_within(const Kernel& kernel, Fates fates, Wide most_cost,
                                    Allowance& work);

}  // namespace matlift::interdiction
