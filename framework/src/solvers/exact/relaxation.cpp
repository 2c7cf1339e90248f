#include "solvers/exact/relaxation.hpp"

#include <algorithm>
#include <utility>

#include "solvers/exact/degrees.hpp"

namespace matlift::exact {

void find_lower_bounds(Block& block, const Price& price, Wide slack, Wide most_gain,
                       Allowance& memory, Allowance& work) {
  const Relaxation relaxation(*block.matroid, block.costs, block.rank(), work);
  block.note(relaxation.everything(), memory);
  const auto corner = [&](std::size_t gain) { return Cut{{}, block.table[gain].cost, gain}; };
  // The corners that are known beyond the last one taken, nearest last.
  std::vector<std::size_t> ahead{block.rank(), block.most_gain, block.least_gain};
  std::vector<std::size_t> open;
  for (Cut lo; !ahead.empty() && lo.gain < most_gain;) {
    const Cut hi = corner(ahead.back());
    // The loss is least at a corner, because the block's best cuts are among them.
    if (hi.gain > lo.gain + 1 &&
        std::min(block.loss(lo.totals(), price), block.loss(hi.totals(), price)) <= slack) {
      const Price slope = chord(lo, hi);
      if (Cut best = relaxation.best_at(slope); excess(best, slope) < excess(lo, slope)) {
        if (best.gain <= lo.gain || best.gain >= hi.gain)
          throw MatroidError("a sweep missed a corner");
        ahead.push_back(best.gain);
        block.note(std::move(best), memory);
        continue;
      }
      for (std::size_t gain = lo.gain + 1; gain < hi.gain && gain <= most_gain; ++gain) {
        const Wide cost = lo.cost + (slope.p * Wide{gain - lo.gain} + slope.q - 1) / slope.q;
        if (block.loss({cost, gain}, price) > slack) continue;
        block.table[gain].lower_bound = cost;
        if (block.table[gain].is_open()) open.push_back(gain);
      }
    }
    lo = hi;
    ahead.pop_back();
  }

  const auto degrees =
      open.empty() ? std::nullopt : Degrees::of(*block.matroid, block.costs, block.rank());
  if (!degrees) return;
  const auto lower_bounds =
      degrees->bound(Degrees::Core::largest_part, open.front(), open.back(), 0, work).lower_bounds;
  for (const std::size_t gain : open) {
    block.table[gain].lower_bound =
        std::max(block.table[gain].lower_bound, lower_bounds[gain - open.front()]);
  }
}

}  // namespace matlift::exact
