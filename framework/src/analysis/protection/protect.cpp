#include <algorithm>
#include <optional>
#include <tuple>
#include <utility>

#include <matlift/analysis/protect.hpp>

#include "analysis/allowance.hpp"
#include "analysis/plans.hpp"
#include "analysis/price/terms.hpp"
#include "analysis/protection/game.hpp"
#include "matroid/operations.hpp"
#include "matroid/watch.hpp"

namespace matlift {
namespace protection {
namespace {

/// For each stage of the default, and the most that one attack counts for.
constexpr std::uint64_t stage_work = 16'000'000;
constexpr std::uint64_t most_attack_work = stage_work / 8;
constexpr std::uint64_t hits_per_work = 64;

std::optional<Rational> unless_endless(Wide value) {
  return value < endless_gain ? std::optional<Rational>(value) : std::nullopt;
}
Wide or_endless(const std::optional<Rational>& value) {
  return std::min<Rational>(value.value_or(endless_gain), endless_gain).to_wide();
}

class Defence {
 public:
  Defence(const Game& game, const Interdictor& interdictor, Observer& observer)
      : game_(game), interdictor_(interdictor), work_(Allowance::endless, observer) {}

  Protection run(bool proves) {
    best_.attack = best_.unprotected = interdict_on(game_.instance);
    least_found_ = or_endless(best_.attack.increase);
    try {
      improve(proves);
    } catch (const Stopped&) {
      best_.stopped = true;
    }
    best_.increase = best_.attack.bound;
    best_.bound = unless_endless(bound_);
    require(bound_ <= or_endless(best_.increase), "an attack gains more than the bound allows");
    if (best_.increase != best_.bound) best_.status = Status::feasible;
    if (!best_.bound) best_.status = Status::unbounded;
    if (best_.elements.empty()) best_.unprotected = best_.attack;
    std::ranges::sort(best_.elements);
    return best_;
  }

 private:
  /// Protecting some of its hits takes at most their gains from its increase.
  struct Attack {
    Wide increase = 0;
    Gains hits;
  };
  enum class Choice : std::uint8_t { open, guarded, barred };
  struct Branch {
    Elements plan;
    Wide left = 0;
    std::vector<Choice> choices;
  };

  std::int64_t cost(Element element) const { return game_.protection_costs[element]; }
  Wide left_after(ElementSpan plan) const {
    return game_.budget - sum_over(plan, game_.protection_costs);
  }
  bool is_settled() const { return least_found_ <= bound_; }

  void improve(bool proves) {
    work_.observer().throw_if_stopped();
    const Gains lone = lone_gains(game_, work_.observer());
    bound_ = lone_bound(game_, lone, work_.observer());
    narrowed_.emplace(narrow(game_, lone, work_.observer()));
    Elements plan;
    guard_best(plan, lone, game_.budget);
    work_.within(stage_work, [&] { dive(plan); });
    work_.within(stage_work, [&] { dive({}); });
    work_.within(stage_work, [&] { pack_attacks(); });
    work_.within(stage_work, [&] { exchange(); });
    work_.within(proves ? Allowance::endless : 2 * stage_work, [&] { raise_bound(); });
    work_.within(proves ? Allowance::endless : stage_work, [&] { drop_vain(); });
  }

  Interdiction interdict_on(const Instance& instance) {
    QuietObserver counter(work_.observer());
    const Goal goal = Goal::budget(game_.against);
    Interdiction found = game_.keeps_rank
                             ? interdict_connected(instance, goal, interdictor_, counter)
                             : interdict(instance, goal, interdictor_, counter);
    attack_work_ = std::min(most_attack_work, 10 * instance.size() + 50 * counter.steps);
    // An interdictor leaves a gap only when all its own work is spent.
    if (found.status == Status::feasible) attack_work_ = most_attack_work;
    return found;
  }

  /// Adds the worst attack on the plan to the pool, and keeps the plan if it is the best so far.
  const Attack& attack(const Elements& plan) {
    work_.spend(attack_work_);
    const auto& [minor, originals] = *narrowed_;
    std::vector limits(minor.limits().begin(), minor.limits().end());
    for (const Element element : plan) {
      const auto at = std::ranges::lower_bound(originals, element);
      if (at != originals.end() && *at == element) *(limits.begin() + (at - originals.begin())) = 0;
    }
    const Instance guarded =
        Instance::view(minor.shared_matroid(), minor.weights(), minor.costs(), limits);
    Interdiction found = interdict_on(guarded);
    if (found.stopped) throw Stopped();
    Attack added{or_endless(found.increase), last_gains(guarded, found.hits, work_.observer())};
    if (!found.increase)
      std::erase_if(added.hits, [](const Gain& it) { return it.amount < endless_gain; });
    for (Gain& hit : added.hits) hit.element = originals[hit.element];
    for (Element& hit : found.hits) hit = originals[hit];
    sort_by_worth(added.hits, game_.protection_costs);
    found.initial = best_.unprotected.initial;
    if (left_after(plan) >= 0) offer(plan, std::move(found));
    work_.observer().on_progress(
        {"protect", pool_.size() + 1, unless_endless(bound_), best_.attack.bound});
    return pool_.emplace_back(std::move(added));
  }

  void offer(const Elements& plan, Interdiction found) {
    least_found_ = std::min(least_found_, or_endless(found.increase));
    const auto key = [&](const Elements& elements, const Interdiction& worst) {
      return std::tuple(or_endless(worst.bound), or_endless(worst.increase), -left_after(elements),
                        elements.size());
    };
    if (key(plan, found) >= key(best_.elements, best_.attack)) return;
    best_.elements = plan;
    best_.cost = game_.budget - left_after(plan);
    best_.attack = std::move(found);
  }

  /// Adds the first hits that the budget pays for, until they cost more than `enough`. Returns
  /// whether there were any.
  bool guard_best(Elements& plan, const Gains& hits, Wide enough) const {
    const std::size_t before = plan.size();
    Wide left = left_after(plan);
    for (const Gain& hit : hits) {
      if (enough < 0 || cost(hit.element) > left) continue;
      plan.push_back(hit.element);
      left -= cost(hit.element);
      enough -= cost(hit.element);
    }
    return plan.size() > before;
  }

  /// Protects the best hit of each worst attack, or several if the work would not last otherwise.
  void dive(Elements plan) {
    while (!is_settled()) {
      const Attack& worst = attack(plan);
      const Wide attacks_left = work_.left() / (2 * attack_work_ + 1);
      if (!guard_best(plan, worst.hits, left_after(plan) / (attacks_left + 1))) return;
    }
  }

  /// Of more disjoint attacks than the budget can touch, one is left.
  void pack_attacks() {
    Elements taken;
    Wide least = least_found_;
    for (Wide left = game_.budget; left >= 0 && least > bound_;) {
      const Attack& next = attack(taken);
      least = std::min(least, next.increase);
      std::int64_t cheapest = no_limit;
      for (const Gain& hit : next.hits) {
        taken.push_back(hit.element);
        cheapest = std::min(cheapest, cost(hit.element));
      }
      left -= cheapest;
    }
    bound_ = std::max(bound_, least);
  }

  /// Gives up each element of the best plan in turn, and spends what is left in the best way.
  void exchange() {
    for (Wide before = endless_gain + 1; least_found_ < before && !is_settled();) {
      before = least_found_;
      drop_vain();
      for (const Element element : Elements(best_.elements)) {
        Branch branch = branch_of(best_without(element));
        search(branch, endless_gain);
      }
    }
  }

  /// A low level is quick to prove, so a search that is cut short still leaves a bound.
  void raise_bound() {
    for (const Wide rounds_left : {4, 3, 2, 1}) {
      const Wide level = least_found_ == endless_gain
                             ? endless_gain
                             : bound_ + (least_found_ - bound_) / rounds_left;
      Branch root = branch_of({});
      if (level > bound_) search(root, level);
      bound_ = std::max(bound_, std::min(level, least_found_));
    }
  }

  void drop_vain() {
    for (const Element element : Elements(best_.elements.rbegin(), best_.elements.rend())) {
      const Branch branch = branch_of(best_without(element));
      if (!next_choices(branch, or_endless(best_.attack.bound) + 1)) attack(branch.plan);
    }
  }

  Elements best_without(Element element) const {
    Elements plan = best_.elements;
    std::erase(plan, element);
    return plan;
  }

  Branch branch_of(const Elements& plan) {
    scanned_ += game_.instance.size() / 8;
    Branch branch{plan, left_after(plan), std::vector(game_.instance.size(), Choice::open)};
    for (const Element element : plan) branch.choices[element] = Choice::guarded;
    return branch;
  }

  /// Elements of which the branch must protect one more to hold the pool below `level`: the fewest
  /// for any attack, and none if the budget cannot do it. Absent if the pool asks for nothing.
  std::optional<Elements> next_choices(const Branch& branch, Wide level) {
    work_.spend(1 + std::exchange(scanned_, 0) / hits_per_work);
    const std::uint64_t scan = ++scans_;
    std::optional<Elements> fewest;
    Elements needed;
    Wide left = branch.left;
    for (std::size_t known = pool_.size(); known-- > 0;) {
      const auto& [increase, hits] = pool_[known];
      Wide slack = increase - level;
      for (const auto& [element, amount] : hits) {
        if (branch.choices[element] == Choice::guarded) slack -= amount;
      }
      scanned_ += hits.size() + 8;
      if (slack < 0) continue;
      needed.clear();
      for (std::size_t hit = hits.size(); hit-- > 0;) {
        const auto& [element, amount] = hits[hit];
        if (branch.choices[element] != Choice::open || cost(element) > branch.left) continue;
        if (amount > slack) needed.push_back(element);
        if (amount <= slack) slack -= amount;
      }
      if (!fewest || needed.size() < fewest->size()) fewest = needed;
      if (needed.empty()) break;
      // Each of some attacks that share no choice must be paid for.
      if (std::ranges::any_of(needed, [&](Element e) { return packed_in_[e] == scan; })) continue;
      for (const Element element : needed) packed_in_[element] = scan;
      left -= cost(std::ranges::min(needed, {}, [&](Element element) { return cost(element); }));
      if (left < 0) return Elements();
    }
    return fewest;
  }

  /// Afterwards no plan of the branch holds every attack below both `level` and `least_found_`.
  void search(Branch& branch, Wide level) {
    if (is_settled()) return;
    std::optional<Elements> choices;
    while (!(choices = next_choices(branch, std::min(level, least_found_)))) attack(branch.plan);
    work_.spend(choices->size());
    std::ranges::reverse(*choices);
    for (const Element element : *choices) {
      branch.plan.push_back(element);
      branch.left -= cost(element);
      branch.choices[element] = Choice::guarded;
      search(branch, level);
      branch.plan.pop_back();
      branch.left += cost(element);
      branch.choices[element] = Choice::barred;
    }
    for (const Element element : *choices) branch.choices[element] = Choice::open;
  }

  const Game& game_;
  const Interdictor& interdictor_;
  Allowance work_;
  /// What the last attack took, which is what the next is charged.
  std::uint64_t attack_work_ = 0;
  /// Hits read since work was last spent on that.
  std::uint64_t scanned_ = 0;
  std::uint64_t scans_ = 0;
  std::vector<std::uint64_t> packed_in_ = std::vector<std::uint64_t>(game_.instance.size());
  std::optional<Narrowed> narrowed_;
  std::vector<Attack> pool_;
  Protection best_;
  /// The least increase of the attack found on any plan. No search can prove more than this.
  Wide least_found_ = endless_gain;
  Wide bound_ = 0;
};

/// No budget buys more than everything.
Wide whole_budget(const Rational& budget, std::span<const std::int64_t> costs) {
  if (budget < 0) throw InputError("the budget is negative; give 0 or more");
  return std::min<Rational>(budget, total_cost_of(costs)).to_wide();
}

}  // namespace
}  // namespace protection

Protection protect(const Instance& instance, const ProtectionGoal& goal,
                   const Interdictor& interdictor, Observer& observer) {
  const auto costs =
      goal.costs.empty() ? std::vector<std::int64_t>(instance.size(), 1) : goal.costs;
  if (costs.size() != instance.size()) throw InputError("give a protection cost for each element");
  for (std::size_t row = 0; row < costs.size(); ++row) {
    if (costs[row] < 0) throw InputError(row, "the protection cost is negative; give 0 or more");
  }
  Watch watch(instance, observer, Watch::Stage::setup);
  const protection::Game game{watch.instance(), costs, protection::whole_budget(goal.budget, costs),
                              protection::whole_budget(goal.against, instance.costs()),
                              goal.keeps_rank};
  return protection::Defence(game, interdictor, observer).run(goal.proves);
}

}  // namespace matlift
