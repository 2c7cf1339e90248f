#include "analysis/price/terms.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace matlift {

Price to_price(const Rational& fraction) {
  return {fraction.numerator().to_wide(), fraction.denominator().to_wide()};
}

// Every slope of the curve is the cost of a set over the rank that it takes away. Walking down the
// Stern-Brocot tree towards the fraction, the first node with a term past those bounds has only
// larger terms in its subtree. So no slope separates that node from the fraction (Graham, Knuth and
// Patashnik, "Concrete Mathematics", section 4.5).
Price equivalent_price(const Rational& fraction, Wide total_cost, std::size_t rank) {
  const Wide most_q = std::max<Wide>(1, rank);
  const Wide most_p = std::max<Wide>(1, total_cost);
  // Successive convergents of the continued fraction; the nodes are older + k * newer.
  Price older{0, 1};
  Price newer{1, 0};
  for (Rational rest = fraction;; rest = 1 / (rest - rest.floor())) {
    Wide room = most_p + most_q;
    if (newer.p > 0) room = std::min(room, (most_p - older.p) / newer.p);
    if (newer.q > 0) room = std::min(room, (most_q - older.q) / newer.q);
    const Wide steps = std::min(rest.floor(), Rational(room + 1)).to_wide();
    older = std::exchange(newer, {older.p + steps * newer.p, older.q + steps * newer.q});
    if (steps > room || rest.is_whole()) return newer;
  }
}

Wide total_cost_of(std::span<const std::int64_t> costs) {
  return std::accumulate(costs.begin(), costs.end(), Wide{0});
}

}  // namespace matlift
