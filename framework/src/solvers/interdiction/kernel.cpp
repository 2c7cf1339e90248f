#include "solvers/interdiction/kernel.hpp"

#include <algorithm>
#include <iterator>
#include <numeric>
#include <utility>

#include <matlift/core/detail/radix_sort.hpp>

#include "solvers/interdiction/connected.hpp"

namespace matlift::interdiction {
namespace {

/// Leaves a price 20 bits when a gain of 1 takes the largest cost.
constexpr Wide finest_unit = Wide{1} << 80;
/// Inherited marginals count as this many passes at most. With few, the first steps undo the
/// parent's work; with 100, the marginals are slow to follow a decision, and branching takes half
/// as long again.
constexpr std::uint32_t most_inherited_passes = 16;
/// More than all the elements cost together.
constexpr Wide unaffordable = Wide{1} << 100;

void require_equal_sizes(PlaceSpan base, PlaceSpan other) {
  if (base.size() != other.size()) throw MatroidError("two bases differ in size");
}

/// Sets each entry's most gain, by its circuit in the lasting base, and drops those with none.
void keep_gainful(const Kernel& kernel, PlaceSpan lasting, std::vector<Kernel::Open>& open,
                  Observer& observer) {
  if (open.empty()) return;
  const Places places = mapped(open, [](const Kernel::Open& entry) { return entry.place; });
  const std::vector<std::int64_t> gains = last_gains(kernel, lasting, places, observer);
  for (std::size_t i = 0; i < open.size(); ++i) open[i].most_gain = gains[i];
  std::erase_if(open, [](const Kernel::Open& entry) { return entry.most_gain <= 0; });
}

/// Fills in the child's matroid and lists, given its places in the parent, and renumbers those.
void take_minor(const Kernel& parent, PlaceSpan places, PlaceSpan contracted, Kernel& child) {
  Renumbering number(parent.matroid().size());
  child.order.reserve(places.size());
  child.weights = picked(parent.weights, places);
  auto next_open = child.open.begin();
  for (const Place place : places) {
    const auto new_place = static_cast<Place>(child.order.size());
    if (next_open != child.open.end() && next_open->place == place) {
      (next_open++)->place = new_place;
    } else {
      child.lasting.push_back(new_place);
    }
    child.order.push_back(number(parent.order[place]));
  }
  child.minor = parent.minor.nested(number.originals(), picked(parent.order, contracted));
}

void find_steps(Kernel& kernel) {
  kernel.cost_step = kernel.gain_step = 0;
  for (std::size_t i = 0; i < kernel.open.size() && kernel.cost_step != 1; ++i) {
    kernel.cost_step = std::gcd(kernel.cost_step, kernel.open[i].cost);
  }
  for (std::size_t i = 0; i < kernel.weights.size() && kernel.gain_step != 1; ++i) {
    if (kernel.weights[i] == kernel.phantom_weight) break;
    kernel.gain_step = std::gcd(kernel.gain_step, kernel.weights[i] - kernel.weights.front());
  }
  kernel.cost_step = std::max<std::int64_t>(kernel.cost_step, 1);
  kernel.gain_step = std::max<std::int64_t>(kernel.gain_step, 1);
}

}  // namespace

bool Kernel::is_quick() const {
  return capability<SwapsCapability>(matroid()) && capability<ShoresCapability>(matroid());
}

Wide Kernel::most_gain() const {
  return sum_over(lasting, weights) - base_weight;
}

std::uint64_t Kernel::pass_work() const {
  constexpr std::uint64_t per_call = 16;
  if (is_quick()) return per_call + order.size();
  // Rough, as matroids differ: a circuit takes a step for each member of the base, or else a test.
  // A high rank is split into minors, which costs about as much as this one.
  constexpr std::size_t highest_rank = 256;
  const std::uint64_t per_member = capability<CircuitsCapability>(matroid()) != nullptr ? 1 : 16;
  return per_call + order.size() * (8 + std::min(lasting.size(), highest_rank) * per_member / 8);
}

Places lightest(const Kernel& kernel, PlaceSpan places) {
  return greedy_entries(kernel.matroid(), places, [&](Place place) { return kernel.order[place]; });
}

Places swaps_among(const Kernel& kernel, PlaceSpan places, Observer& observer) {
  return swaps(kernel.matroid(), picked(kernel.order, places), observer);
}

std::vector<std::int64_t> last_gains(const Kernel& kernel, PlaceSpan base, PlaceSpan places,
                                     Observer& observer) {
  const Places partners = swaps_among(kernel, joined(base, places), observer);
  std::vector<std::int64_t> gains(places.size());
  for (std::size_t i = 0; i < places.size(); ++i) {
    const Place last = partners[base.size() + i];
    if (last < base.size() && base[last] > places[i])
      gains[i] = kernel.weights[base[last]] - kernel.weights[places[i]];
  }
  return gains;
}

Kernel make_kernel(const Instance& instance, Plans plans) {
  const auto weights = instance.weights();
  const auto limits = instance.limits();
  std::int64_t greatest = -largest_number;
  for (Element e = 0; e < instance.size(); ++e) {
    greatest = std::max(greatest, weights[e] + (limits[e] == no_limit ? 0 : limits[e]));
  }
  Kernel whole;
  if (plans == Plans::connected) whole.phantom_weight = ++greatest;

  struct Entry {
    std::int64_t weight;
    Element element;
    bool is_open;
  };
  std::vector<Entry> entries;
  entries.reserve(2 * instance.size());
  for (Element e = 0; e < instance.size(); ++e) {
    const std::int64_t raised = limits[e] == no_limit ? greatest : weights[e] + limits[e];
    if (raised > weights[e]) entries.push_back({weights[e], e, true});
    entries.push_back({raised, e, false});
  }
  radix_sort(entries, [](const Entry& entry) { return entry.weight; });

  whole.minor = NestedMinor(instance.shared_matroid(), all_elements(instance.matroid()), {});
  whole.open.reserve(entries.size() - instance.size());
  for (const auto [weight, element, is_open] : entries) {
    const auto place = static_cast<Place>(whole.order.size());
    whole.order.push_back(element);
    whole.weights.push_back(weight);
    if (is_open) {
      whole.open.push_back({element, place, instance.costs()[element]});
    } else {
      whole.lasting.push_back(place);
    }
  }
  const Places all = lightest(whole, numbers_below(whole.order.size()));
  whole.base_weight = sum_over(all, whole.weights);
  whole.lasting = lightest(whole, whole.lasting);
  require_equal_sizes(all, whole.lasting);
  if (whole.most_gain() < 0) throw MatroidError("hits made the lightest base lighter");
  whole.unit = std::min(finest_unit, largest_profit / (whole.most_gain() + 1));
  return whole;
}

Kernel narrow(const Kernel& kernel, Fates fates, Allowance& work) {
  work.spend(2 * kernel.pass_work());
  Kernel child;
  if (kernel.has_phantoms() && !spare_coloops(kernel, fates, work)) {
    child.settled.cost = unaffordable;
    return child;
  }
  child.settled = kernel.settled;
  child.phantom_weight = kernel.phantom_weight;
  child.passes = std::min(kernel.passes, most_inherited_passes);
  child.excess = kernel.excess;
  child.unit = kernel.unit;
  child.open.reserve(static_cast<std::size_t>(std::ranges::count(fates, Fate::open)));
  Places spared;
  for (std::size_t i = 0; i < kernel.open.size(); ++i) {
    const Kernel::Open& entry = kernel.open[i];
    if (fates[i] == Fate::open) child.open.push_back(entry);
    if (fates[i] == Fate::spared) spared.push_back(entry.place);
    if (fates[i] != Fate::hit) continue;
    child.settled.elements.push_back(entry.original);
    child.settled.cost += entry.cost;
    child.excess.recent += entry.marginal.recent;
    child.excess.steady += entry.marginal.steady;
  }

  // A lasting entry is in no base if it is not in the one with everything hit.
  Places lasting;
  std::ranges::merge(kernel.lasting, spared, std::back_inserter(lasting));
  lasting = lightest(kernel, lasting);
  keep_gainful(kernel, lasting, child.open, work.observer());

  // It is in every base if it is in the one with nothing hit.
  Places live = lasting;
  for (const Kernel::Open& entry : child.open) live.push_back(entry.place);
  std::inplace_merge(live.begin(), live.begin() + std::ssize(lasting), live.end());
  const Places base = lightest(kernel, live);
  require_equal_sizes(base, lasting);
  require_equal_sizes(base, kernel.lasting);
  Places contracted;
  std::ranges::set_intersection(base, lasting, std::back_inserter(contracted));
  Places places;
  std::ranges::set_difference(live, contracted, std::back_inserter(places));
  auto member = base.begin();
  for (Kernel::Open& entry : child.open) {
    while (member != base.end() && *member < entry.place) ++member;
    entry.is_in_base = member != base.end() && *member == entry.place;
  }

  const Wide gain = sum_over(base, kernel.weights) - kernel.base_weight;
  child.settled.gain += gain;
  child.excess.recent -= gain * kernel.unit;
  child.excess.steady -= gain * kernel.unit;
  child.base_weight = kernel.base_weight + gain - sum_over(contracted, kernel.weights);
  take_minor(kernel, places, contracted, child);
  if (gain < 0 || (child.open.empty() ? child.most_gain() != 0 : child.most_gain() <= 0)) {
    throw MatroidError("its circuits and its lightest bases disagree on what hits gain");
  }
  find_steps(child);
  return child;
}

}  // namespace matlift::interdiction
