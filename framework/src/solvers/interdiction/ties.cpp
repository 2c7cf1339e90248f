// Where numbers tie, so do the marginals, and their ranking tells nothing of which hits belong
// together. But between two consecutive weights a hit is a raise of one step, and the default
// solver's rounding knows how to cut such a level.
#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include <matlift/analysis/solve.hpp>
#include <matlift/solvers/sweep.hpp>

#include "solvers/interdiction/connected.hpp"
#include "solvers/interdiction/searches.hpp"

namespace matlift::interdiction {
namespace {

/// A level is wide if it holds one part in so many of the most gain.
constexpr Wide wide_parts = 8;
/// A marginal ties with the price if it is off by at most one part in so many.
constexpr Wide near_parts = 8;
/// A plan gains on other levels too, so the rank that a target needs is found by trial.
constexpr int most_trials = 4;

/// Each weight is replaced by its `height`, and an entry whose hit can cross one may rise by 1.
template <class Height>
Result solve_at_heights(const Kernel& kernel, const Height& height, const Goal& goal,
                        Allowance& work) {
  work.spend(kernel.pass_work());
  const std::size_t size = kernel.matroid().size();
  std::vector<std::int64_t> weights(size);
  std::vector<std::int64_t> costs(size, 1);
  std::vector<std::int64_t> limits(size);
  for (const Place place : kernel.lasting) {
    weights[kernel.order[place]] = height(kernel.weights[place]);
  }
  for (const Kernel::Open& entry : kernel.open) {
    const Element element = kernel.order[entry.place];
    weights[element] = height(kernel.weights[entry.place]);
    costs[element] = entry.cost;
    limits[element] = height(kernel.weights[entry.place] + entry.most_gain) > weights[element];
  }
  const std::shared_ptr<const Matroid> unowned(std::shared_ptr<void>(), &kernel.matroid());
  QuietObserver observer(work.observer());
  return solve(Instance::view(unowned, weights, costs, limits), goal, SweepSolver(), observer);
}

/// Returns what the hits gain beyond the settled ones.
Wide offer_as_hits(const Kernel& kernel, const Plan& plan, Record& record) {
  Fates fates = mapped(kernel.open, [&](const Kernel::Open& entry) {
    return plan.is_raised(kernel.order[entry.place]) ? Fate::hit : Fate::spared;
  });
  if (kernel.has_phantoms()) reopen_cuts(kernel, record.survey(kernel).ranking, fates);
  Allowance unwatched(Allowance::endless);  // To stop here would lose the plan.
  const HitSet hits = narrow(kernel, std::move(fates), unwatched).settled;
  record.offer(hits);
  return hits.gain - kernel.settled.gain;
}

/// `rank` is what the level loses if everything is hit.
void cut_level(const Kernel& kernel, std::int64_t level, Wide rank, Record& record,
               Allowance& work) {
  const auto cut = [&](const Goal& goal) {
    const auto height = [&](std::int64_t weight) { return weight > level ? 1 : 0; };
    return offer_as_hits(kernel, solve_at_heights(kernel, height, goal, work).plan, record);
  };
  const Wanted wanted = record.wanted(kernel);
  if (wanted.most_cost < 0) return;
  if (record.is_budget()) {
    cut(Goal::budget(wanted.most_cost));
    return;
  }
  Wide gain = kernel.most_gain();
  Wide lost = rank;
  for (int trial = 0; trial < most_trials && gain > 0; ++trial) {
    const Wide next = std::min(rank, (wanted.least_gain * lost + gain - 1) / gain);
    if (trial > 0 && next == lost) return;
    lost = next;
    gain = cut(Goal::increase(lost));
  }
}

void cut_wide_levels(const Kernel& kernel, Record& record, Allowance& work) {
  const Wide most_gain = kernel.most_gain();
  auto entry = kernel.open.begin();
  Wide rank = 0;
  for (Place place = 0; place + 1 < kernel.order.size(); ++place) {
    const bool is_open = entry != kernel.open.end() && entry->place == place;
    rank += is_open ? Wide{(entry++)->is_in_base} : -1;
    const std::int64_t level = kernel.weights[place];
    const std::int64_t next = kernel.weights[place + 1];
    if (next == kernel.phantom_weight) return;
    const bool is_wide = rank * (next - level) * wide_parts >= most_gain;
    if (is_wide) cut_level(kernel, level, rank, record, work);
  }
}

}  // namespace

bool solve_as_raises(const Kernel& kernel, Record& record, Allowance& work) {
  const std::int64_t step = kernel.gain_step;
  const auto is_step = [&](const Kernel::Open& entry) { return entry.most_gain == step; };
  if (kernel.has_phantoms() || !std::ranges::all_of(kernel.open, is_step)) return false;
  const Wanted wanted = record.wanted(kernel);
  if (wanted.most_cost < 0) return false;
  const auto height = [&](std::int64_t weight) {
    return std::ranges::lower_bound(kernel.weights, weight) - kernel.weights.begin();
  };
  const Goal goal = record.is_budget() ? Goal::budget(wanted.most_cost)
                                       : Goal::increase(wanted.least_gain / step);
  const Result result = solve_at_heights(kernel, height, goal, work);
  offer_as_hits(kernel, result.plan, record);
  if (!result.bound) return false;
  const Wide bound = result.bound->to_wide();
  record.tighten(record.is_budget() ? kernel.settled.gain + bound * step
                                    : kernel.settled.cost + bound);
  return true;
}

void cut_ties(const Kernel& kernel, Record& record, Allowance& work) {
  cut_wide_levels(kernel, record, work);
  const Survey found = record.survey(kernel);
  Fates fates(kernel.open.size(), Fate::spared);
  for (const std::uint32_t i : found.ranking) {
    const Wide price = kernel.open[i].cost * found.rate.price;
    const Wide surplus = kernel.open[i].marginal.steady - price;
    if (surplus < -price / near_parts) continue;
    fates[i] = surplus > price / near_parts ? Fate::hit : Fate::open;
  }
  const Kernel near = narrow(kernel, std::move(fates), work);
  if (near.open.size() < kernel.open.size()) cut_wide_levels(near, record, work);
}

}  // namespace matlift::interdiction
