#include <algorithm>
#include <utility>

#include <matlift/analysis/interdict.hpp>

#include "analysis/order_by.hpp"
#include "analysis/plans.hpp"
#include "core/axioms/axioms.hpp"
#include "matroid/operations.hpp"
#include "matroid/watch.hpp"

namespace matlift {
namespace {

/// More than any swap gains: a weight and a limit add up to 4e18 at most.
constexpr Wide out_of_reach = Wide{3} * largest_number + 1;

/// Gives a plan with the most increase of all that count.
using Utmost = Elements (*)(const Instance&);

Elements every_hit(const Instance& instance) {
  return all_elements(instance.matroid());
}

void apply(const Instance& instance, std::size_t rank, Elements hits, Interdiction& result) {
  if (hits.empty()) return;
  const BaseAfterHits base = base_after_hits(instance, hits);
  if (base.elements.size() + base.rank_lost != rank) throw_broken_axiom("two bases differ in size");
  result.rank_lost = base.rank_lost;
  result.increase = base.rank_lost > 0 ? std::nullopt : std::optional(base.weight - result.initial);
  if (result.increase.value_or(0) < 0) throw_broken_axiom("hits made the lightest base lighter");
  result.cost = sum_over(hits, instance.costs());
  result.hits = std::move(hits);
}

/// The goal as an interdictor gets it. Absent if there is nothing to find, as `result` then says.
std::optional<Goal> plain_goal(const Instance& instance, std::size_t rank, const Goal& goal,
                               Utmost utmost, Interdiction& result) {
  if (goal.continuous)
    throw InputError("a hit is all or nothing, so the goal cannot be continuous");
  if (goal.kind == Goal::Kind::budget) {
    if (goal.amount < 0) throw InputError("the budget is negative; give 0 or more");
    return Goal::budget(goal.amount.floor());
  }
  Interdiction all = result;
  apply(instance, rank, utmost(instance), all);
  // No plan that keeps the rank gains this much, so only one that lowers it will do.
  const Rational past_all = Rational(out_of_reach) * Wide{instance.size()} + 1;
  Rational wanted = goal.kind == Goal::Kind::target ? goal.amount - result.initial : goal.amount;
  wanted = goal.kind == Goal::Kind::most ? all.increase.value_or(past_all) : wanted.ceil();
  if (wanted <= 0) {
    result.bound = 0;
  } else if (all.increase && wanted > *all.increase) {
    result.status = Status::infeasible;
    result.reachable = all.increase;
  } else {
    return Goal::increase(std::min(wanted, past_all));
  }
  return std::nullopt;
}

/// If the watch cuts the interdictor off, a budget hits nothing and a target all that it may.
Hits watched_hits(Watch& watch, const Goal& goal, Utmost utmost, const Interdictor& interdictor,
                  Observer& observer) {
  watch.begin(Watch::Stage::search);
  const Instance& instance = watch.instance();
  Hits hits;
  if (watch.completes([&] { hits = interdictor.interdict(instance, goal, observer); })) return hits;
  if (goal.kind == Goal::Kind::budget) return {.elements = {}, .stopped = true};
  return {.elements = utmost(instance), .bound = 0, .stopped = true};
}

Interdiction checked_hits(const Instance& instance, const Goal& goal, Utmost utmost,
                          const Interdictor& interdictor, Observer& observer) {
  Interdiction result;
  Watch watch(instance, observer, Watch::Stage::setup);
  std::size_t rank = 0;
  {
    const Base base = lightest_base(watch.instance());
    rank = base.elements.size();
    result.initial = base.weight;
  }
  const std::optional<Goal> plain = plain_goal(watch.instance(), rank, goal, utmost, result);
  if (!plain) return result;

  Hits found = watched_hits(watch, *plain, utmost, interdictor, observer);
  std::ranges::sort(found.elements);
  require(std::ranges::adjacent_find(found.elements) == found.elements.end(),
          "the plan hits an element twice");
  require(found.elements.empty() || found.elements.back() < instance.size(),
          "the plan hits an element that does not exist");
  apply(instance, rank, std::move(found.elements), result);
  result.bound = found.bound;
  result.stopped = found.stopped;
  check_claims(*plain, result.cost, result.increase, result.bound);

  const bool is_budget = goal.kind == Goal::Kind::budget;
  if (result.rank_lost > 0 && (is_budget || goal.kind == Goal::Kind::most)) {
    result.status = Status::unbounded;
    result.bound.reset();
  } else if (result.bound != (is_budget ? *result.increase : result.cost)) {
    result.status = Status::feasible;
  }
  return result;
}

}  // namespace

BaseAfterHits base_after_hits(const Instance& instance, ElementSpan hits) {
  const std::vector<std::int64_t> weights = weights_after(instance, hits);
  Elements base = greedy(instance.matroid(), order_by(weights));
  // A base takes a removed element only for want of rank.
  const std::size_t lost = std::erase_if(base, [&](Element e) { return weights[e] == no_limit; });
  const Wide weight = sum_over(base, weights);
  return {{std::move(base), weight}, lost};
}

std::vector<std::int64_t> weights_after(const Instance& instance, ElementSpan hits) {
  std::vector weights(instance.weights().begin(), instance.weights().end());
  for (const Element element : hits) {
    const std::int64_t limit = instance.limits()[element];
    weights[element] = limit == no_limit ? no_limit : weights[element] + limit;
  }
  return weights;
}

Gains last_gains(const Instance& instance, ElementSpan hits, Observer& observer) {
  const std::vector<std::int64_t> raised = weights_after(instance, hits);
  const Elements order = order_by(raised);
  const Places partners = swaps(instance.matroid(), order, observer);
  Gains gains;
  for (Place place = 0; place < order.size(); ++place) {
    if (partners[place] == place) continue;
    const Element element = order[place];
    const std::int64_t rival = raised[order[std::min(place, partners[place])]];
    const Wide amount = rival == no_limit ? endless_gain : rival - instance.weights()[element];
    if (amount > 0) gains.push_back({element, amount});
  }
  return gains;
}

// No hit lowers the increase, so some best plan hits every element that has a limit, and spares
// only enough of the others to keep the rank. Each of those is then in every base, beside the same
// lightest base of the limited ones. So the heaviest are best, and the greedy finds them.
Elements most_connected_hits(const Instance& instance) {
  const auto is_limited = [&](Element element) { return instance.limits()[element] != no_limit; };
  const Elements order = order_by(instance.size(), [&](Element element) {
    return is_limited(element) ? -largest_number - 1 : -instance.weights()[element];
  });
  Elements spared = greedy(instance.matroid(), order);
  std::erase_if(spared, is_limited);
  return complement(spared, instance.size());
}

Interdiction interdict(const Instance& instance, const Goal& goal, const Interdictor& interdictor,
                       Observer& observer) {
  return checked_hits(instance, goal, every_hit, interdictor, observer);
}

Interdiction interdict_connected(const Instance& instance, const Goal& goal,
                                 const Interdictor& interdictor, Observer& observer) {
  Interdiction result = checked_hits(instance, goal, most_connected_hits, interdictor, observer);
  require(result.rank_lost == 0, "the plan lowers the rank");
  return result;
}

}  // namespace matlift
