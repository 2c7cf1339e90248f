// Branch and bound over continuous optima, the most promising first. To bound a raise only changes
// that element's weight or its top, so each branch is a problem of the same kind.
#include <algorithm>
#include <numeric>
#include <queue>
#include <utility>

#include <matlift/core/detail/checked.hpp>
#include <matlift/core/detail/lists.hpp>
#include <matlift/solvers/common_bases.hpp>

#include "analysis/allowance.hpp"
#include "analysis/common/bases.hpp"
#include "analysis/crude_plans.hpp"
#include "solvers/common/rounding.hpp"

namespace matlift {
namespace common {
namespace {

/// For branching by default, in elements times turns. A turn costs at least that of so many.
constexpr std::uint64_t default_work = 200'000;
constexpr std::uint64_t least_elements = 20;

struct Branch {
  struct Range {
    Element element;
    Wide weight;
    Wide top;
  };

  /// Proven: no plan of this branch has more.
  Wide merit = 0;
  /// That of the branch that it came from.
  Rational price = {};
  std::vector<Range> ranges = {};

  bool operator<(const Branch& other) const {
    return std::pair(merit, ranges.size()) < std::pair(other.merit, other.ranges.size());
  }
};

class Solving {
 public:
  Solving(const Instance& instance, const Quotas& quotas, const Goal& goal, Observer& observer)
      : instance_(instance), rules_(instance.matroid(), quotas), goal_(goal), observer_(observer) {}

  Solution solve(std::uint64_t work) {
    solution_.plan = capped_plan(instance_, is_budget() ? 0 : goal_.amount.ceil().to_wide());
    if (!is_budget()) solution_.bound = 0;
    try {
      if (is_budget() || goal_.amount > 0) search(work);
    } catch (const Stopped&) {
      solution_.stopped = true;
    }
    if (!best_) return std::move(solution_);
    const Wide found = aim_.merit(*best_);
    solution_.bound = value_of(open_.empty() ? found : std::max(found, open_.top().merit));
    return std::move(solution_);
  }

 private:
  bool is_budget() const { return goal_.kind == Goal::Kind::budget; }
  Rational value_of(Wide merit) const { return is_budget() ? merit - initial_ : -merit; }

  /// For the instance, from a plan for `numbers`, whose weights may be raised already.
  Raises raises_for(const Numbers& numbers, const Dual& dual) const {
    const Raises own = raises_of(rules_, numbers, dual);
    Raises raises(instance_.size());
    for (Element e = 0; e < rules_.size(); ++e) {
      raises[rules_.origins[e]] = own[e] + numbers.weights[e] - numbers_.weights[e];
    }
    return raises;
  }

  void search(std::uint64_t work) {
    numbers_ = numbers_for(instance_, rules_, goal_, observer_);
    initial_ = lightest(instance_, rules_, {}, observer_).weight.to_wide();
    for (const std::int64_t cost : numbers_.costs) cost_step_ = std::gcd(cost_step_, cost);
    cost_step_ = std::max<std::int64_t>(cost_step_, 1);
    Rational amount = goal_.amount + (is_budget() ? 0 : initial_);
    if (is_budget() && !goal_.continuous) amount = (amount / cost_step_).floor() * cost_step_;
    Search root(rules_, numbers_, {goal_.kind, amount}, observer_);
    try {
      root.run(observer_);
    } catch (const Stopped&) {
      take_continuous(root, false);
      throw;
    }
    if (root.lo && root.hi) narrow_to_one_move(rules_, numbers_, root);
    take_continuous(root, true);
    solution_.price = root.price;
    if (goal_.continuous) return;

    aim_ = {is_budget(), std::min(amount, Rational(largest_wide)).to_wide()};
    Allowance allowance(work);
    settle({}, numbers_, root, 0);
    for (std::uint64_t turns = root.packing.turns(), count = 0;
         !open_.empty() && open_.top().merit > aim_.merit(*best_) &&
         allowance.try_spend(turns * (rules_.size() + least_elements));) {
      turns = explore_top();
      const Rational found = value_of(aim_.merit(*best_));
      const Rational bound = open_.empty() ? found : value_of(open_.top().merit);
      observer_.on_progress({"search", ++count, std::min(found, bound), std::max(found, bound)});
    }
  }

  void take_continuous(const Search& search, bool is_finished) {
    if (search.bound) {
      const Rational bound =
          is_budget() ? *search.bound - initial_ : std::max<Rational>(0, *search.bound);
      solution_.bound = goal_.continuous ? bound : is_budget() ? bound.floor() : bound.ceil();
    }
    const auto& [lo, hi] = std::tie(search.lo, search.hi);
    if (goal_.continuous && is_finished && lo && hi) {
      const Wide low = lo->totals.given(search.goal);
      solution_.plan = {raises_for(numbers_, *lo), raises_for(numbers_, *hi),
                        (search.goal.amount - low) / (hi->totals.given(search.goal) - low)};
    } else if (const auto& best = is_finished && !hi ? lo : search.best) {
      solution_.plan = {raises_for(numbers_, *best)};
    }
  }

  /// Returns the turns that it took.
  std::uint64_t explore_top() {
    const Branch branch = open_.top();
    Numbers numbers = numbers_;
    Wide paid = 0;
    for (const auto& [element, weight, top] : branch.ranges) {
      paid += (weight - std::exchange(numbers.weights[element], weight)) * numbers.costs[element];
      numbers.tops[element] = top;
    }
    const Aim aim = aim_.after({paid, 0});
    Search search(rules_, numbers, {goal_.kind, aim.amount}, observer_);
    if (!is_budget() || aim.amount >= 0) search.run(detail::no_observer, branch.price);
    open_.pop();
    if (search.lo && search.hi) narrow_to_one_move(rules_, numbers, search);
    if (search.hi || (search.lo && aim.is_met(search.lo->totals))) {
      settle(branch, numbers, search, paid);
    }
    return search.packing.turns();
  }

  /// Rounds a branch's continuous optimum, and divides the branch if a better plan may be left.
  void settle(const Branch& branch, const Numbers& numbers, const Search& search, Wide paid) {
    const auto& [lo, hi] = std::tie(search.lo, search.hi);
    const Dual dual =
        lo && hi ? split_move(rules_, numbers, search, aim_.after({paid, 0})) : (lo ? *lo : *hi);
    const Totals totals = dual.totals + Totals{paid, 0};
    if (!best_ || aim_.prefers(totals, *best_)) {
      best_ = totals;
      solution_.plan = {raises_for(numbers, dual)};
    }
    const Rational bound =
        is_budget() ? *search.bound : -((*search.bound + paid) / cost_step_).ceil() * cost_step_;
    if (bound.to_wide() <= aim_.merit(*best_)) return;

    // The two plans differ by at most a step, so the optimum has a fraction wherever they do.
    const Raises low = raises_of(rules_, numbers, *lo);
    const Raises high = raises_of(rules_, numbers, *hi);
    const auto stake = [&](Element e) { return low[e] == high[e] ? -1 : numbers.costs[e]; };
    const Element dearest = std::ranges::max(numbers_below(rules_.size()), {}, stake);
    const Wide below = numbers.weights[dearest] + std::min(low[dearest], high[dearest]);
    for (const Branch::Range range : {Branch::Range{dearest, numbers.weights[dearest], below},
                                      Branch::Range{dearest, below + 1, numbers.tops[dearest]}}) {
      Branch part{bound.to_wide(), *search.price, branch.ranges};
      part.ranges.push_back(range);
      open_.push(std::move(part));
    }
  }

  const Instance& instance_;
  const Rules rules_;
  const Goal& goal_;
  Observer& observer_;
  Numbers numbers_;
  Wide initial_ = 0;
  Solution solution_;

  // In whole steps. An increase stands for a final weight, and every cost is a multiple of the
  // step.
  Aim aim_;
  std::int64_t cost_step_ = 0;
  std::optional<Totals> best_;
  std::priority_queue<Branch> open_;
};

}  // namespace
}  // namespace common

Solution CommonBaseSolver::solve(const Instance& instance, const Quotas& quotas, const Goal& goal,
                                 Observer& observer) const {
  return common::Solving(instance, quotas, goal, observer)
      .solve(options_.exact ? Allowance::endless : common::default_work);
}

}  // namespace matlift
