#pragma once

#include <cstdint>
#include <span>

#include "analysis/allowance.hpp"
#include "solvers/exact/block.hpp"

namespace matlift::exact {

/// Fills the blocks' tables with cheap cuts, and proves nothing. From each known cut with at most
/// `most_loss`, it follows greedy chains that cut more, and chains that give some of it back, until
/// no cut gets cheaper or `own_work` is spent. Returns whether any did. Rounds count from 1, and a
/// cut that an earlier one has explored is explored again by shaken costs.
bool search_round(std::span<Block> blocks, const Price& price, Wide most_loss, std::uint32_t round,
                  Allowance& own_work, Allowance& work);

}  // namespace matlift::exact
