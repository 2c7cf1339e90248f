// Algorithm 1 of the paper, with limits: raise_mst of Frederickson and Solis-Oba, "Increasing the
// weight of minimum spanning trees", J. Algorithms 33 (1999).
//
// Some set of least inc_cost lies within one weight, where it is a weakest set of that level's
// minor. A lift by its tolerance changes only the minors of the level that it leaves and the level
// that it reaches. So a lift takes a few passes over all elements, and two weakest sets.
#include <algorithm>
#include <map>
#include <optional>
#include <utility>

#include <matlift/analysis/coverage.hpp>
#include <matlift/solvers/lift.hpp>

#include "analysis/allowance.hpp"
#include "analysis/crude_plans.hpp"
#include "analysis/plans.hpp"
#include "analysis/price/terms.hpp"
#include "matroid/operations.hpp"
#include "solvers/exact/relaxation.hpp"
#include "solvers/rounding.hpp"
#include "solvers/whole/bound.hpp"
#include "solvers/whole/minor.hpp"

namespace matlift {
namespace {

/// A set of one weight, with what a step of it costs and gains.
struct Candidate {
  Elements set;
  Wide cost = 0;
  Wide coverage = 0;
  Rational inc_cost;
};

/// The largest set of least cost per unit of rank lost, by Dinkelbach's method: the best cut at the
/// ratio of the last one has a lower ratio, until it has the same. Each sweep but the last loses
/// less rank than the one before, so there are at most rank + 1. Empty if the rank is 0.
Elements weakest_set(const Minor& minor, Observer& observer) {
  const std::size_t full_rank = rank(*minor.matroid);
  if (full_rank == 0) return {};
  Allowance work(Allowance::endless, observer);
  const exact::Relaxation relaxation(*minor.matroid, minor.costs, full_rank, work);
  for (Rational price(relaxation.everything().cost, full_rank);;) {
    observer.throw_if_stopped();
    const auto [cut, cost, lost] = relaxation.best_at(to_price(price));
    if (lost == 0 || lost > full_rank || cost > price * lost) {
      throw MatroidError("a sweep missed the weakest set");
    }
    if (cost == price * lost) return cut;
    price = Rational(cost, lost);
  }
}

/// One component of what a weakest set cuts, so that its shores number one more than its coverage.
Candidate first_component(const Minor& minor, const Elements& cut) {
  const Minor across = minor.nested(cut, complement(cut, minor.size()));
  const std::vector<std::uint32_t> labels = components(*across.matroid);
  const Elements members =
      numbers_where(cut.size(), [&](Element e) { return labels[e] == labels[0]; });
  const Wide cost = sum_over(members, across.costs);
  const Wide coverage = rank(*across.matroid, members);
  if (coverage == 0) throw MatroidError("a sweep cut an element that the rest spans");
  return {picked(across.origins, members), cost, coverage, {cost, coverage}};
}

class Lifter {
 public:
  Lifter(const Instance& instance, const Goal& goal, Observer& observer)
      : instance_(instance),
        goal_(goal),
        observer_(observer),
        raises_(instance.size()),
        balance_(goal.amount) {}

  /// Lifts until the goal is met. The bracket is the one step of the last lift that the goal is in.
  Bracket lift_to_goal() {
    std::optional<Wide> last;
    for (const Element element : order_after(instance_, {raises_})) {
      if (std::exchange(last, weight(element)) != weight(element)) examine(weight(element));
    }
    while (!candidates_.empty()) {
      const auto cheapest = std::ranges::min_element(
          candidates_, {}, [](const auto& entry) { return entry.second.inc_cost; });
      const Wide level = cheapest->first;
      const Candidate candidate = std::move(cheapest->second);
      const Lift lift = plan_lift(candidate);
      price_ = candidate.inc_cost;
      if (lift.amount > 0) {
        take_steps(candidate, lift.amount.to_wide(), raises_, totals_);
        balance_ = lift.balance;
        report(lift);
      }
      if (lift.amount != lift.tolerance) return last_step(candidate, lift.amount);
      examine(level);
      examine(weight(candidate.set[0]));
    }
    return {raises_, raises_, totals_, totals_, std::nullopt, totals_.value(goal_), 0};
  }

  Solution best_so_far() const {
    Solution best = stopped_answer(instance_, goal_, blind_solution(instance_, goal_));
    if (is_budget() ? lift_count_ > 0 : totals_.increase >= goal_.amount) best.plan = {raises_};
    if (const std::optional<Rational> own = bound()) {
      const Rational rounded = goal_.continuous ? *own : whole_bound(instance_, goal_, *own);
      best.bound = is_budget() ? std::min(best.bound, rounded) : std::max(best.bound, rounded);
    }
    return best;
  }

 private:
  bool is_budget() const { return goal_.kind == Goal::Kind::budget; }
  Wide weight(Element element) const { return new_weight(instance_, raises_, element); }

  /// Brings a level's candidate up to date. An element at its limit is contracted.
  void examine(Wide level) {
    observer_.throw_if_stopped();
    candidates_.erase(level);
    Elements kept;
    Elements contracted;
    for (Element element = 0; element < instance_.size(); ++element) {
      if (weight(element) > level) continue;
      const std::int64_t limit = instance_.limits()[element];
      const bool can_rise = limit == no_limit || raises_[element] < limit;
      (weight(element) == level && can_rise ? kept : contracted).push_back(element);
    }
    if (kept.empty()) return;
    const Minor minor(instance_.matroid(), instance_.costs(), std::move(kept), contracted);
    const Elements cut = weakest_set(minor, observer_);
    if (!cut.empty()) candidates_.emplace(level, first_component(minor, cut));
  }

  Lift plan_lift(const Candidate& candidate) const {
    Lift lift{candidate.set, static_cast<std::uint64_t>(candidate.coverage),
              tolerance(instance_, candidate.set, raises_), candidate.inc_cost};
    for (const Element element : candidate.set) {
      if (instance_.limits()[element] == no_limit) continue;
      const Rational room = instance_.limits()[element] - raises_[element];
      lift.tolerance = std::min(lift.tolerance.value_or(room), room);
    }
    const Wide rate = is_budget() ? candidate.cost : candidate.coverage;
    if (rate > 0) {
      lift.amount = std::min(lift.tolerance.value_or(balance_), balance_ / rate);
    } else if (lift.tolerance) {
      lift.amount = *lift.tolerance;
    } else {
      throw MatroidError("a free set can rise for ever, though the greedy found none");
    }
    lift.balance = balance_ - lift.amount * rate;
    return lift;
  }

  static void take_steps(const Candidate& candidate, Wide steps, Raises& raises, Totals& totals) {
    for (const Element element : candidate.set)
      raises[element] = checked_add(raises[element], steps);
    totals = {checked_add(totals.cost, checked_multiply(steps, candidate.cost)),
              checked_add(totals.increase, checked_multiply(steps, candidate.coverage))};
  }

  Bracket last_step(const Candidate& candidate, const Rational& amount) const {
    const Rational optimum = tangent_bound(goal_, totals_, price_);
    Bracket bracket{raises_, raises_, totals_, totals_, price_, optimum, amount - amount.floor()};
    take_steps(candidate, 1, bracket.hi, bracket.hi_totals);
    return bracket;
  }

  /// No later lift is cheaper, so the balance is at best spent at the last price.
  std::optional<Rational> bound() const {
    if (is_budget() && price_ == 0) return std::nullopt;
    return tangent_bound(goal_, totals_, price_);
  }

  void report(const Lift& lift) {
    observer_.on_lift(lift);
    Progress progress{"lift", ++lift_count_};
    progress.low = is_budget() ? std::optional<Rational>(totals_.increase) : bound();
    if (is_budget()) progress.high = bound();
    observer_.on_progress(progress);
  }

  const Instance& instance_;
  const Goal& goal_;
  Observer& observer_;
  Raises raises_;
  Totals totals_;
  Rational balance_;
  Rational price_;
  std::map<Wide, Candidate> candidates_;
  std::uint64_t lift_count_ = 0;
};

}  // namespace

Solution LiftSolver::solve(const Instance& instance, const Goal& goal, Observer& observer) const {
  Lifter lifter(instance, goal, observer);
  try {
    return answer_from(instance, goal, lifter.lift_to_goal(), {.passes = 0}, observer);
  } catch (const Stopped&) {
    return lifter.best_so_far();
  }
}

}  // namespace matlift
