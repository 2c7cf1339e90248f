#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "analysis/price/terms.hpp"
#include "solvers/exact/block.hpp"
#include "solvers/rounding/cocircuits.hpp"

namespace matlift::exact {

/// The cuts that are best at some price in one matroid. At any price, cost - price * gain is least
/// for that cut, which bounds the cost of every gain from below.
class Relaxation {
 public:
  /// One cost for each element. They and the matroid must outlive the result.
  Relaxation(const Matroid& matroid, Costs costs, std::size_t rank, Allowance& work)
      : matroid_(matroid), costs_(costs), rank_(rank), work_(work) {
    events_ = mapped(all_elements(matroid), [&](Element e) { return Event{e, 0, costs[e]}; });
  }

  /// The cut of all elements.
  Cut everything() const { return {all_elements(matroid_), total_cost_of(costs_), rank_}; }

  /// The largest of the best cuts.
  Cut best_at(const Price& price) const {
    work_.spend(rounding::sweep_work(matroid_, rank_));
    const std::vector<Level> levels = sweep(matroid_, price, events_, work_.observer());
    return evaluate(numbers_where(levels.size(), [&](Element e) { return levels[e] == never; }));
  }

  /// The elements, put in ascending order, with their cost and gain.
  Cut evaluate(Elements elements) const {
    if (elements.empty()) return {};
    if (!std::ranges::is_sorted(elements)) std::ranges::sort(elements);
    const Wide cost = sum_over(elements, costs_);
    const std::size_t gain = rank_lost(rank_, rank(matroid_, complement(elements, costs_.size())));
    return {std::move(elements), cost, gain};
  }

 private:
  const Matroid& matroid_;
  Costs costs_;
  std::vector<Event> events_;
  std::size_t rank_;
  Allowance& work_;
};

/// How much more a cut costs than its gain is worth at a price, times q.
inline Wide excess(const Cut& cut, const Price& price) {
  return loss(cut.totals(), price);
}

/// The price at which two cuts are equally good. The second gains more.
inline Price chord(const Cut& lo, const Cut& hi) {
  if (hi.cost < lo.cost) throw MatroidError("the best cuts at two prices are not nested");
  return {hi.cost - lo.cost, Wide{hi.gain - lo.gain}};
}

/// Gives a lower bound to each gain up to `most_gain` that may lose at most `slack`. One comes from
/// the convex envelope of cost against gain, whose corners are cheapest cuts. It is traced by
/// Eisner and Severance's method (analysis/stretch.hpp), with two sweeps for each corner. A dense
/// graph has another from its degrees.
void find_lower_bounds(Block& block, const Price& price, Wide slack, Wide most_gain,
                       Allowance& memory, Allowance& work);

}  // namespace matlift::exact
