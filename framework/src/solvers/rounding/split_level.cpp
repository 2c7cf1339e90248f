#include <algorithm>
#include <vector>

#include <matlift/analysis/lightest_base.hpp>

#include "analysis/plans.hpp"
#include "solvers/rounding/pieces.hpp"

namespace matlift::rounding {
namespace {

/// Adds `rate` for each level from `from` up to but not including `to`.
struct Ramp {
  Wide from;
  Wide to;
  Wide rate;
};

/// Wraps around on the way, which does no harm to a result that fits.
__extension__ using Modular = unsigned __int128;

/// Some of the levels at which ramps begin or end.
struct Bends {
  Wide first = largest_wide;
  Wide last = -largest_wide;
  Wide rate = 0;
  Modular moment = 0;

  void add(Wide level, Wide change) {
    add({level, level, change, Modular(level) * Modular(change)});
  }
  void add(const Bends& other) {
    *this = {std::min(first, other.first), std::max(last, other.last), rate + other.rate,
             moment + other.moment};
  }
  /// What the ramps add up to below a level, if these are all the bends before it.
  Wide sum_below(Wide level) const { return Wide(Modular(level) * Modular(rate) - moment); }
};

/// Finds where the sum of the ramps passes `amount`, which it must; `below.cost` is the sum up to
/// there. A radix selection: each pass sorts the bends of a range into buckets, and goes on within
/// one bucket. It takes a pass for every ten bits that it needs to tell the bends apart.
template <class RampOf>
SplitLevel select_level(ElementSpan ramps, RampOf ramp_of, Wide amount) {
  constexpr std::size_t bucket_count = 1024;
  Wide low = largest_wide;
  Wide high = -largest_wide;
  for (const Element index : ramps) {
    low = std::min(low, ramp_of(index).from);
    high = std::max(high, ramp_of(index).to);
  }
  checked_add(high, largest_number);  // So that no difference of levels overflows.

  for (Bends before; low < high;) {
    int shift = 0;
    while ((high - low) >> shift >= Wide{bucket_count}) ++shift;
    std::vector<Bends> buckets(static_cast<std::size_t>((high - low) >> shift) + 1);
    const auto bend = [&](Wide level, Wide change) {
      if (level < low || level > high) return;
      buckets[static_cast<std::size_t>((level - low) >> shift)].add(level, change);
    };
    for (const Element index : ramps) {
      const Ramp ramp = ramp_of(index);
      bend(ramp.from, ramp.rate);
      bend(ramp.to, -ramp.rate);
    }
    high = low;
    for (const Bends& bucket : buckets) {
      if (bucket.first > bucket.last) continue;
      if (before.sum_below(bucket.first) > amount) {
        const Wide steps = (amount - before.sum_below(before.last)) / before.rate;
        const Wide level = before.last + steps;
        return {level, steps, bucket.first - level, {before.sum_below(level)}};
      }
      Bends through = before;
      through.add(bucket);
      if (through.sum_below(bucket.last) > amount) {
        low = bucket.first;
        high = bucket.last;
        break;
      }
      before = through;
    }
  }
  throw MatroidError("the sweeps do not lie on a concave curve");
}

}  // namespace

SplitLevel find_split_level(const Instance& instance, const Bracket& bracket, const Aim& aim) {
  const Elements differing =
      numbers_where(instance.size(), [&](Element e) { return bracket.lo[e] < bracket.hi[e]; });
  const auto ramp_of = [&](Element element) {
    return Ramp{new_weight(instance, bracket.lo, element),
                new_weight(instance, bracket.hi, element), instance.costs()[element]};
  };
  const Rational price = bracket.price.value_or(0);
  const Wide cost = aim.is_budget ? aim.amount : (price * aim.amount).to_wide();
  SplitLevel split = select_level(differing, ramp_of, cost);
  split.below.increase = (split.below.cost / price).to_wide();
  return split;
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
  const auto rises = [&](Element index) { return ramp_of(index).from < ramp_of(index).to; };
  return select_level(numbers_where(lower.size(), rises), ramp_of, gain - 1).level + 1;
}

void take_levels_below(const Instance& instance, Wide level, const Raises& higher, Raises& plan) {
  for (Element element = 0; element < instance.size(); ++element) {
    plan[element] = std::clamp(level - instance.weights()[element], plan[element], higher[element]);
  }
}

}  // namespace matlift::rounding
