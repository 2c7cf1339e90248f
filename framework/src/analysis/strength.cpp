#include <vector>

#include <matlift/analysis/strength.hpp>

#include "analysis/price/search.hpp"
#include "matroid/operations.hpp"
#include "matroid/watch.hpp"

namespace matlift {

// With equal weights and no limits the curve is one ray, and its price is the strength of
// Cunningham, "Optimal attack and reinforcement of a network", J. ACM 32 (1985). So it takes one
// price search.
std::optional<Strength> strength(const Instance& instance, Observer& observer) {
  const auto costs = instance.costs();
  const Instance flat(instance.shared_matroid(), std::vector<std::int64_t>(instance.size()),
                      {costs.begin(), costs.end()});
  Watch watch(flat, observer, Watch::Stage::setup);
  const Instance& level = watch.instance();
  if (rank(level.matroid()) == 0) return std::nullopt;
  const Bracket bracket = search_price(level, Goal::increase(0).continuously(), observer);

  Strength result{bracket.price.value_or(0),
                  numbers_where(level.size(), [&](Element e) { return bracket.hi[e] > 0; })};
  const Elements left = complement(result.elements, level.size());
  result.rank_lost = rank_lost(rank(level.matroid()), rank(level.matroid(), left));
  if (result.rank_lost == 0 ||
      result.value * Wide{result.rank_lost} != sum_over(result.elements, costs)) {
    throw MatroidError("the weakest set does not have the price that the sweeps found");
  }
  return result;
}

}  // namespace matlift
