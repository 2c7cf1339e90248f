/// What is left of an interdiction problem once some elements are settled.
///
/// An element that may be hit has two parallel entries in a list by weight: an open one, which a
/// hit deletes, and a lasting one at the raised weight. For a removal that is the greatest weight
/// of all, so the gain of a plan is its increase whenever it keeps the rank. If only such plans
/// count, that entry is a phantom: it is heavier still, and no plan may bring it into the base.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include <matlift/core/capabilities.hpp>
#include <matlift/core/instance.hpp>

#include "analysis/allowance.hpp"
#include "matroid/nested_minor.hpp"
#include "matroid/operations.hpp"

namespace matlift::interdiction {

/// Gains and costs at a price stay below this, so that sums of a few fit 128 bits.
inline constexpr Wide largest_profit = Wide{1} << 121;

/// Elements of the instance, with the cost and the gain of hitting them.
struct HitSet {
  Elements elements;
  Wide cost = 0;
  Wide gain = 0;

  void add(const HitSet& other) {
    elements.insert(elements.end(), other.elements.begin(), other.elements.end());
    cost += other.cost;
    gain += other.gain;
  }
};

/// Which plans count.
enum class Plans : std::uint8_t { all, connected };

enum class Fate : std::uint8_t { open, hit, spared };
using Fates = std::vector<Fate>;

/// Two averages of what an entry added in the passes so far, in fixed point; see descent.hpp.
struct Marginal {
  Wide recent = 0;
  Wide steady = 0;
};

struct Kernel {
  struct Open {
    Element original = 0;
    Place place = 0;
    std::int64_t cost = 0;
    /// What it adds when all the others are hit, which is the most that it can.
    std::int64_t most_gain = 0;
    /// Whether it is in the lightest base when none is hit.
    bool is_in_base = false;
    Marginal marginal = {};
  };

  NestedMinor minor;
  /// Each entry's element and weight, lightest first.
  Elements order;
  std::vector<std::int64_t> weights;
  /// Both by ascending place. The lasting entries form a base.
  Places lasting;
  std::vector<Open> open;
  /// Of the lightest base, when no open entry is hit.
  Wide base_weight = 0;
  HitSet settled;
  /// No other entry has this weight.
  std::int64_t phantom_weight = INT64_MAX;

  /// Every set of open entries costs and gains whole multiples of these.
  std::int64_t cost_step = 1;
  std::int64_t gain_step = 1;

  /// After a pass, no set of open entries gains more than their marginals and `excess`. Settling an
  /// entry keeps this true, so a narrower kernel starts from the marginals of a wider one.
  std::uint32_t passes = 0;
  Marginal excess;
  /// A gain of 1 in fixed point.
  Wide unit = 1;

  const Matroid& matroid() const { return minor.matroid(); }
  bool has_phantoms() const { return !weights.empty() && weights.back() == phantom_weight; }
  /// Whether a pass takes near-linear time, as on a graph.
  bool is_quick() const;
  /// Of all the open entries together.
  Wide most_gain() const;
  /// The work of a call that finds a circuit for each entry.
  std::uint64_t pass_work() const;
};

/// The places, among these, that the greedy takes. If they ascend, that is the lightest base.
Places lightest(const Kernel& kernel, PlaceSpan places);
/// swaps() of the entries at these places.
Places swaps_among(const Kernel& kernel, PlaceSpan places, Observer& observer);

/// What the entry at each of `places` adds if it is the last hit of those that lead to `base`.
std::vector<std::int64_t> last_gains(const Kernel& kernel, PlaceSpan base, PlaceSpan places,
                                     Observer& observer);

/// Leaves every element open, in two greedy runs. Nothing else is ready for use until narrow().
Kernel make_kernel(const Instance& instance, Plans plans = Plans::all);

/// `fates` has one for each open entry. Those that can no longer gain anything are spared too, and
/// what is in every lightest base or in none goes. So the rank is at most the number left open.
/// If the hits bring in a phantom, nothing is left open, and what is settled is beyond any budget.
Kernel narrow(const Kernel& kernel, Fates fates, Allowance& work);

/// narrow() for the plans within a cost; absent if there are none. It also hits what is free, and
/// spares what is dominated: entries that lighter ones span under every plan that pays for them
/// too. This is how the marginals learn what the budget cannot buy.
std::optional<Kernel> narrow_within(const Kernel& kernel, Fates fates, Wide most_cost,
                                    Allowance& work);

}  // namespace matlift::interdiction
