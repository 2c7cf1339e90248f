#include <algorithm>
#include <random>
#include <utility>

#include <matlift/analysis/lightest_base.hpp>

#include "analysis/weight_order.hpp"
#include "solvers/rounding/pieces.hpp"

namespace matlift::rounding {
namespace {

/// Adds `rate` for each level from `from` up to but not including `to`.
struct Ramp {
  Wide from;
  Wide to;
  Wide rate;
};

/// Finds where the sum of the ramps passes `amount`, which it must; `below.cost` is the sum up to
/// there. As in quickselect, each round splits the range at a ramp's end and settles the ramps that
/// no longer begin or end inside. The pivots affect only the time.
template <class RampOf>
Crossing select_level(Elements open, RampOf ramp_of, Wide amount) {
  Wide low = largest_wide;
  Wide high = -largest_wide;
  for (const Element index : open) {
    low = std::min(low, ramp_of(index).from);
    high = std::max(high, ramp_of(index).to);
  }
  checked_add(high, largest_number);  // So that no difference of levels overflows.

  Wide sum_at_low = 0;
  Wide settled_rate = 0;
  std::minstd_rand pivots;
  while (true) {
    std::erase_if(open, [&](Element index) {
      const Ramp ramp = ramp_of(index);
      const bool covers = ramp.from <= low && high <= ramp.to;
      if (covers) settled_rate += ramp.rate;
      return covers || ramp.to <= low || high <= ramp.from;
    });
    if (open.empty()) break;
    const Ramp chosen = ramp_of(open[pivots() % open.size()]);
    const Wide pivot = chosen.from > low ? chosen.from : chosen.to;
    Wide sum = sum_at_low + settled_rate * (pivot - low);
    for (const Element index : open) {
      const Ramp ramp = ramp_of(index);
      sum += ramp.rate * std::max<Wide>(0, std::min(ramp.to, pivot) - std::max(ramp.from, low));
    }
    if (sum > amount) {
      high = pivot;
    } else {
      low = pivot;
      sum_at_low = sum;
    }
  }
  if (settled_rate == 0) throw MatroidError("the sweeps do not lie on a concave curve");
  const Wide steps = (amount - sum_at_low) / settled_rate;
  return {low + steps, steps, high - low - steps, {sum_at_low + steps * settled_rate}};
}

}  // namespace

Crossing find_crossing(const Instance& instance, const Bracket& bracket, const Aim& aim) {
  Elements differing;
  for (Element element = 0; element < instance.size(); ++element) {
    if (bracket.lo[element] < bracket.hi[element]) differing.push_back(element);
  }
  const auto ramp_of = [&](Element element) {
    return Ramp{new_weight(instance, bracket.lo, element),
                new_weight(instance, bracket.hi, element), instance.costs()[element]};
  };
  const Rational price = bracket.price.value_or(0);
  const Wide cost = aim.is_budget ? aim.amount : (price * aim.amount).to_wide();
  Crossing crossing = select_level(std::move(differing), ramp_of, cost);
  crossing.below.gain = (crossing.below.cost / price).to_wide();
  return crossing;
}

// Costs say nothing here, but the i-th lightest members of the two plans' bases bound a ramp.
Wide lowest_free_level(const Instance& instance, const Bracket& bracket, Wide gain) {
  const Elements lower = lightest_base(instance, {bracket.lo}).elements;
  const Elements higher = lightest_base(instance, {bracket.hi}).elements;
  if (lower.size() != higher.size()) throw MatroidError("two bases differ in size");
  const auto ramp_of = [&](Element index) {
    return Ramp{new_weight(instance, bracket.lo, lower[index]),
                new_weight(instance, bracket.hi, higher[index]), 1};
  };
  Elements positions;
  for (Element index = 0; index < lower.size(); ++index) {
    if (ramp_of(index).from < ramp_of(index).to) positions.push_back(index);
  }
  return select_level(std::move(positions), ramp_of, gain - 1).level + 1;
}

void take_levels_below(const Instance& instance, Wide level, const Raises& higher, Raises& plan) {
  for (Element element = 0; element < instance.size(); ++element) {
    plan[element] = std::clamp(level - instance.weights()[element], plan[element], higher[element]);
  }
}

}  // namespace matlift::rounding
