#include "solvers/exact/relaxation.hpp"

#include <algorithm>
#include <utility>

#include "matroid/operations.hpp"
#include "solvers/exact/degrees.hpp"
#include "solvers/rounding/cocircuits.hpp"

namespace matlift::exact {

Relaxation::Relaxation(const Matroid& matroid, std::span<const std::int64_t> costs,
                       std::size_t rank, Allowance& work)
    : matroid_(matroid), rank_(rank), work_(work) {
  events_.reserve(costs.size());
  for (Element element = 0; element < costs.size(); ++element) {
    events_.push_back({element, 0, costs[element]});
  }
}

Cut Relaxation::everything() const {
  Cut cut{all_elements(matroid_), 0, rank_};
  for (const Event& event : events_) cut.cost += event.cost;
  return cut;
}

Cut Relaxation::best_at(const Price& price) const {
  work_.spend(rounding::sweep_work(matroid_, rank_));
  const std::vector<Level> levels = sweep(matroid_, price, events_, work_.observer());
  Elements elements;
  elements.reserve(levels.size());
  for (Element element = 0; element < levels.size(); ++element) {
    if (levels[element] == never) elements.push_back(element);
  }
  return evaluate(std::move(elements));
}

Cut Relaxation::evaluate(Elements elements) const {
  if (elements.empty()) return {};
  if (!std::ranges::is_sorted(elements)) std::ranges::sort(elements);
  Cut cut{std::move(elements)};
  for (const Element element : cut.elements) cut.cost += events_[element].cost;
  cut.gain = rank_lost(rank_, rank(matroid_, complement(cut.elements, events_.size())));
  return cut;
}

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
