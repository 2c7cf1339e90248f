#pragma once

#include "analysis/common/search.hpp"
#include "solvers/whole/aim.hpp"

namespace matlift::common {

/// Brings the two plans of a finished search together, until one unit move leads from one to the
/// other. Both stay best at the price, and on their sides of the goal.
void narrow_to_one_move(const Rules& rules, const Numbers& numbers, Search& search);

/// Then the best plan found that meets the aim by making a part of that move.
Dual split_move(const Rules& rules, const Numbers& numbers, const Search& search, const Aim& aim);

}  // namespace matlift::common
