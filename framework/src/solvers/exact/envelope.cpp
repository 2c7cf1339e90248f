#include "solvers/exact/envelope.hpp"

#include <algorithm>
#include <utility>

#include "solvers/exact/relaxation.hpp"

namespace matlift::exact {

Envelope trace_envelope(const Block& block, const Price& price, Wide slack, std::size_t most_gain,
                        Observer& observer) {
  const Relaxation relaxation(*block.matroid, block.costs, block.rank, observer);
  Envelope envelope{{Cut{}}, {}};
  // The corners that are known beyond the last one taken, nearest last.
  std::vector<Cut> ahead{relaxation.everything(), block.cuts.at(block.most_gain),
                         block.cuts.at(block.least_gain)};
  while (!ahead.empty() && envelope.corners.back().gain < most_gain) {
    const Cut& lo = envelope.corners.back();
    const Cut& hi = ahead.back();
    // The loss is least at a corner, because the block's best cuts are among them.
    if (hi.gain > lo.gain + 1 && std::min(block.loss(lo, price), block.loss(hi, price)) <= slack) {
      observer.throw_if_stopped();
      const Price slope = chord(lo, hi);
      if (Cut best = relaxation.best_at(slope); excess(best, slope) < excess(lo, slope)) {
        ahead.push_back(std::move(best));
        continue;
      }
      for (std::size_t gain = lo.gain + 1; gain < hi.gain && gain <= most_gain; ++gain) {
        const Wide cost = lo.cost + (slope.p * Wide{gain - lo.gain} + slope.q - 1) / slope.q;
        if (block.loss({{}, cost, gain}, price) > slack) continue;
        envelope.open_gains.push_back({gain, std::min(gain - lo.gain, hi.gain - gain)});
      }
    }
    if (hi.gain > lo.gain) envelope.corners.push_back(std::move(ahead.back()));
    ahead.pop_back();
  }
  return envelope;
}

}  // namespace matlift::exact
