// The plans are not nested, as they are for one matroid, so no window shrinks. Instead each packing
// starts from the last, and is left unfinished once its plan is well above the chord.
#include "analysis/common/search.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "analysis/price/terms.hpp"

namespace matlift::common {
namespace {

/// Hardly any search tries so many prices. From then on each packing is finished, so that it ends.
constexpr std::uint64_t most_rough_prices = 32;

}  // namespace

Search::Search(const Rules& rules, const Numbers& numbers, Goal asked, Observer& observer)
    : goal(std::move(asked)), packing(rules, numbers, observer), rules_(rules) {
  for (const std::int64_t cost : numbers.costs) total_cost_ += cost;
}

void Search::run(Observer& listener) {
  Dual free = packing.best_at(lowest_price);
  free_weight_ = free.totals.increase;
  if (passes_goal(free.totals)) {
    hi = std::move(free);
    price = bound = 0;
    return;
  }
  take(std::move(free), {lowest_price.p, lowest_price.q});

  for (;;) {
    listener.on_progress({"sweep", count_});
    const Rational next = next_price();
    const Price terms = equivalent_price(next, total_cost_, most_gain(rules_));
    const bool is_extreme = next < 1 || next > total_cost_;
    const bool may_be_rough = !is_extreme && count_ < most_rough_prices;
    const auto above_lo = [&](const Totals& totals) {
      return next * (totals.increase - lo->totals.increase) - (totals.cost - lo->totals.cost);
    };
    packing.set_price(terms);
    Dual dual = packing.take_turn();
    for (Rational last = 0; !dual.is_best; dual = packing.take_turn()) {
      const Rational height = above_lo(dual.totals);
      if (may_be_rough && height > 0 && (!hi || (height - last) * 4 < height)) break;
      last = height;
    }
    if (hi && dual.is_best && above_lo(dual.totals) == 0 && above_lo(hi->totals) == 0) {
      price = next;
      const Rational beyond = goal.amount - given(lo->totals);
      bound = (is_budget() ? beyond / next : beyond * next) + value(lo->totals);
      return;
    }
    const bool gains_all = next > total_cost_ && !passes_goal(dual.totals);
    take(std::move(dual), next);
    if (!gains_all) continue;
    hi.reset();
    price.reset();
    bound = value(lo->totals);
    return;
  }
}

Rational Search::next_price() {
  const Rational highest = total_cost_ + 1;
  if (hi) {
    const Wide gain = hi->totals.increase - lo->totals.increase;
    const Rational chord = gain > 0 ? Rational(hi->totals.cost - lo->totals.cost, gain) : highest;
    if (chord < 1) return {lowest_price.p, lowest_price.q};
    // Where costs have many digits, a whole price is as good, and its loads are far smaller.
    const bool is_long = chord.numerator() > largest_number && count_ < most_rough_prices;
    return std::min(is_long && chord.floor() != price ? chord.floor() : chord, highest);
  }
  if (count_ == 1) return std::min(highest, Rational(total_cost_ / Wide{rules_.size() + 1} + 1));
  // At first the cost grows as about the square of the price, and the increase in step with it.
  const Wide start = is_budget() ? 0 : *free_weight_;
  const double ratio = ((goal.amount - start) / (given(lo->totals) - start + 1)).to_double();
  const double factor = std::clamp(1.1 * (is_budget() ? std::sqrt(ratio) : ratio), 1.0, 4.0);
  const Rational step = count_ < 5 ? Rational(std::lround(16 * factor), 16) : growth_ *= 2;
  return std::min(highest, (*price * step).floor() + 1);
}

void Search::take(Dual dual, const Rational& at) {
  price = at;
  if (dual.is_best) {
    const Rational beyond = goal.amount - given(dual.totals);
    const Rational tangent = (is_budget() ? beyond / at : beyond * at) + value(dual.totals);
    if (!bound || is_budget() == (tangent < *bound)) bound = tangent;
  }
  (passes_goal(dual.totals) ? hi : lo) = std::move(dual);
  ++count_;
}

}  // namespace matlift::common
