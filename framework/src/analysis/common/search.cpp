// The plans are not nested, as they are for one matroid, so no window shrinks. Instead each packing
// starts from the last, and is quick if the price has hardly changed. So single turns, which are
// cheap and nearly right, find a first price, and finished packings close in from there.
#include "analysis/common/search.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "analysis/crude_plans.hpp"
#include "analysis/price/terms.hpp"

namespace matlift::common {
namespace {

constexpr int most_guesses = 7;
/// So near the goal, as a share of it, a guess is as good as single turns can make it.
constexpr double near_enough = 0.02;

/// A fraction with small terms, which keep the loads small.
Rational simple_price(double price) {
  return {static_cast<Wide>(std::round(16 * price)), 16};
}

}  // namespace

Search::Search(const Rules& rules, const Numbers& numbers, Goal asked, Observer& observer)
    : goal(std::move(asked)),
      packing(rules, numbers, observer),
      rules_(rules),
      total_cost_(total_cost_of(numbers.costs)) {}

void Search::run(Observer& listener, const std::optional<Rational>& guess) {
  take(packing.best_at(lowest_price), {lowest_price.p, lowest_price.q});
  if (hi) {
    price = bound = 0;
    return;
  }
  const Rational highest = total_cost_ + 1;
  Rational next = guess ? *guess : guess_price();
  if (!guess) packing.restart();
  // Steps grow until one crosses the goal. From then on each price is that of the chord.
  std::optional<bool> is_rising;
  bool has_crossed = false;
  for (double step = 1.0 / 32;; step = std::min(step * (step + 4), 1e6)) {
    listener.on_progress({"sweep", ++count_});
    next = std::clamp<Rational>(next, 1, highest);
    Dual dual = packing.best_at(equivalent_price(next, total_cost_, most_gain(rules_)));
    const auto worth = [&](const Dual& it) { return next * it.totals.increase - it.totals.cost; };
    if (worth(dual) < worth(*lo) || (hi && worth(dual) < worth(*hi))) {
      throw MatroidError("the sweeps do not lie on a concave curve");
    }
    if (hi && worth(dual) == worth(*lo) && worth(dual) == worth(*hi)) {
      return take(*std::exchange(lo, {}), next);
    }
    const bool is_low = !dual.totals.passes(goal);
    const bool is_new = !hi || dual.totals != (is_low ? lo : hi)->totals;
    take(std::move(dual), next);
    if (next == highest && is_low) {
      price.reset();
      bound = lo->totals.value(goal);
      return;
    }
    has_crossed = has_crossed || is_rising.value_or(is_low) != is_low || (next == 1 && !is_low);
    is_rising = is_low;
    if (!has_crossed) {
      next = simple_price(next.to_double() * (is_low ? 1 + step : 1 / (1 + step))) +
             Rational(is_low ? 1 : -1, 16);
      continue;
    }
    const Wide gain = hi->totals.increase - lo->totals.increase;
    next = gain > 0 ? Rational(hi->totals.cost - lo->totals.cost, gain) : 0;
    if (next < 1 || next >= highest) throw MatroidError("its curve has a slope that no set has");
    // Where costs have many digits, a whole price is nearly as good, and its loads are far smaller.
    if (is_new && next.numerator() > largest_number) next = next.floor();
  }
}

Rational Search::guess_price() {
  const Wide start = lo->totals.given(goal);
  const double wanted = (goal.amount - start).to_double();
  const auto highest = static_cast<double>(total_cost_ + 1);
  struct Guess {
    double price = 0;
    double reached = 0;
  } low, high;
  double next = std::max(1.0, highest / static_cast<double>(rules_.size() + 1));
  for (int count = 0; count < most_guesses && low.price < highest && high.price != 1; ++count) {
    packing.set_price(to_price(simple_price(next)));
    const Dual dual = packing.take_turn();
    offer(dual);
    const auto reached = static_cast<double>(std::max(start, dual.totals.given(goal)) - start);
    if (std::abs(reached - wanted) <= near_enough * wanted) break;
    (reached > wanted ? high : low) = {next, reached};
    if (high.price > 0) {
      const double share = (wanted - low.reached) / (high.reached - low.reached);
      next = low.price + std::clamp(share, 0.2, 0.8) * (high.price - low.price);
      if (high.price < 1.1 * low.price) break;
    } else {
      // At first the cost grows as about the square of the price, and the increase in step with it.
      const double ratio = wanted / (low.reached + 1);
      next *= std::clamp(is_budget() ? std::sqrt(ratio) : ratio, 1.1, 4.0);
    }
    next = std::clamp(next, 1.0, highest);
  }
  return simple_price(next);
}

void Search::offer(const Dual& dual) {
  const bool meets_goal =
      is_budget() ? !dual.totals.passes(goal) : dual.totals.given(goal) >= goal.amount;
  if (meets_goal && (!best || is_budget() == (dual.totals.value(goal) > best->totals.value(goal))))
    best = dual;
}

void Search::take(Dual dual, const Rational& at) {
  offer(dual);
  price = at;
  const Rational tangent = tangent_bound(goal, dual.totals, at);
  if (!bound || is_budget() == (tangent < *bound)) bound = tangent;
  (dual.totals.passes(goal) ? hi : lo) = std::move(dual);
}

}  // namespace matlift::common
