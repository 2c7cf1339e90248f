// Newton's method on the concave curve of increase against cost (docs/algorithms.md). The search
// holds a corner that does not pass the goal and one that does, sweeps at the price that their
// chords suggest, and narrows the window to what is still undecided. On a ray that is the method of
// Dinkelbach, "On nonlinear fractional programming", Management Science 13 (1967).
#include "analysis/price/search.hpp"

#include <algorithm>
#include <utility>

#include <matlift/core/detail/checked.hpp>

#include "analysis/allowance.hpp"
#include "analysis/crude_plans.hpp"
#include "analysis/price/chords.hpp"
#include "analysis/price/guess.hpp"
#include "analysis/price/secant.hpp"
#include "analysis/price/terms.hpp"

namespace matlift {
namespace {

/// Hardly any search takes so many sweeps. After them every other one halves the range of prices,
/// so their number is logarithmic in the totals whatever the chords do.
constexpr std::uint64_t sweeps_before_halving = 16;

/// What the search remembers of a corner.
struct End {
  Totals totals;
  Totals ray;
  /// A price at which the plan is best. Absent for the plan that raises nothing.
  std::optional<Rational> price;
};

class PriceSearch {
 public:
  PriceSearch(const Instance& instance, const Goal& goal, Observer& observer)
      : instance_(instance),
        goal_(goal),
        observer_(observer),
        window_(instance),
        total_cost_(total_cost_of(instance.costs())) {}

  Bracket find_bracket() {
    try {
      for (Rational price = first_price();;) {
        Corner corner = sweep_at(price);
        const Corner* high = is_high(corner) ? &corner : nullptr;
        {
          LevelChords chords(window_, high != nullptr ? nullptr : &corner, high);
          if (!hi_ && chords.gains_nothing()) return all_that_can_be_gained();
          const std::optional<Rational> chord = price_passing_goal(chords);
          if (hi_ && chord == hi_->price) return final_bracket(chords, high);
          price = next_price(chord);
        }
        window_ =
            high != nullptr ? window_.below(std::move(corner)) : window_.above(std::move(corner));
      }
    } catch (const Stopped&) {
      throw SearchStopped(best_so_far());
    }
  }

 private:
  bool is_budget() const { return goal_.kind == Goal::Kind::budget; }
  bool is_high(const Corner& corner) const {
    return corner.has_ray() || corner.totals.passes(goal_);
  }

  bool has_secant() const { return lo_.price && hi_ && hi_->ray.increase == 0; }
  /// How far an amount lies on the way from the low end to the high one.
  Rational share_of(const Rational& amount) const {
    return (amount - lo_.totals.given(goal_)) /
           (hi_->totals.given(goal_) - lo_.totals.given(goal_));
  }

  /// Sweeps, and makes the corner one of the two ends.
  Corner sweep_at(const Rational& fraction) {
    observer_.throw_if_stopped();
    const Price price = equivalent_price(fraction, total_cost_, instance_.size());
    Corner corner = window_.sweep(price, observer_);
    if (has_secant()) secant_.learn(share_of(corner.totals.given(goal_)));
    (is_high(corner) ? hi_.emplace() : lo_) = {corner.totals, corner.ray, fraction};
    if (!is_high(corner)) lift_to(&corner, low_levels_);
    report();
    return corner;
  }

  std::optional<Rational> price_passing_goal(LevelChords& chords) const {
    return chords.price_passing(is_budget(), goal_.amount - lo_.totals.given(goal_));
  }

  /// No set costs as much, so this gains all that can be gained.
  Rational highest_price() const { return total_cost_ + 1; }

  Rational first_price() {
    std::optional<Rational> chord;
    {
      LevelChords chords(window_, nullptr, nullptr);
      chord = price_passing_goal(chords);
    }
    if (!chord) return highest_price();
    const auto* own = capability<ShoresCapability>(window_.matroid());
    if (own == nullptr) return *chord;
    const std::optional<Rational> first = guess_.emplace(window_, goal_, own->shores()).first();
    if (!first) return highest_price();
    const Rational usual = std::min(*chord, *first);
    return guess_->follow_sample(instance_, usual, observer_).value_or(usual);
  }

  /// While one end is no corner, the chords land far on its side. A guess comes nearer.
  Rational next_price(const std::optional<Rational>& chord) {
    Rational price = chord.value_or(highest_price());
    if (price <= lo_.price || (hi_ && price >= hi_->price)) {
      throw MatroidError("the sweeps do not lie on a concave curve");
    }
    if (sweeps_ >= sweeps_before_halving && sweeps_ % 2 == 0) {
      return (lo_.price.value_or(0) + (hi_ ? *hi_->price : highest_price())) / 2;
    }
    if (has_secant() && sweeps_ < sweeps_before_halving) {
      return secant_.nearest_to(price, *lo_.price, *hi_->price, share_of(goal_.amount));
    }
    if (!guess_ || !chord) return price;
    if (!hi_) return std::min(price, guess_->next(*lo_.price, lo_.totals));
    if (lo_.price || hi_->ray.increase > 0) return price;
    return std::max(price, guess_->lower(*hi_->price, hi_->totals).value_or(0));
  }

  /// Takes the levels of the window's lower plan to one of its corners, or else to its higher plan.
  void lift_to(const Corner* corner, std::vector<Level>& levels) const {
    levels.resize(instance_.size());
    window_.for_each_rise(nullptr, corner, [&](const Event& event, Level /*from*/, Level to) {
      levels[window_.origin(event.element)] = to;
    });
  }

  Raises raises_to(const std::vector<Level>& levels, Wide ray_steps = 0) const {
    if (levels.empty()) return Raises(instance_.size());
    const auto weights = window_.level_weights();
    Raises raises;
    raises.reserve(levels.size());
    for (Element e = 0; e < levels.size(); ++e) {
      const Wide weight = instance_.weights()[e];
      raises.push_back(levels[e] == never ? checked_add(weights.back() - weight, ray_steps)
                                          : std::max<Wide>(weights[levels[e]] - weight, 0));
    }
    return raises;
  }

  /// The levels of a corner of the window, or else of its higher plan.
  std::vector<Level> high_levels(const Corner* high) const {
    std::vector<Level> levels = low_levels_;
    lift_to(high, levels);
    return levels;
  }

  /// How many steps along its ray take the high end past the goal.
  Wide ray_steps() const {
    if (hi_->totals.passes(goal_)) return 0;
    if (hi_->ray.given(goal_) == 0)
      throw MatroidError("a sweep found a free ray, and the greedy none");
    return ((goal_.amount - hi_->totals.given(goal_)) / hi_->ray.given(goal_) + 1).to_wide();
  }

  /// The high end is best at its price, and so is each run of the low end that is no cheaper.
  Bracket final_bracket(const LevelChords& chords, const Corner* high) {
    const Wide steps = ray_steps();
    const std::vector<Level> levels = high_levels(high);
    Bracket bracket;
    bracket.hi = raises_to(levels, steps);
    bracket.lo = raises_to(steps > 0 ? levels : low_levels_);
    bracket.lo_totals =
        steps > 0 ? hi_->totals : lo_.totals + chords.add_cheaper(*hi_->price, bracket.lo);
    bracket.hi_totals = {
        checked_add(hi_->totals.cost, checked_multiply(steps, hi_->ray.cost)),
        checked_add(hi_->totals.increase, checked_multiply(steps, hi_->ray.increase))};
    bracket.price = hi_->price;
    const auto& [lo, hi] = std::tie(bracket.lo_totals, bracket.hi_totals);
    if (lo.passes(goal_) || !hi.passes(goal_))
      throw MatroidError("the sweeps do not enclose the goal");
    bracket.share = (goal_.amount - lo.given(goal_)) / (hi.given(goal_) - lo.given(goal_));
    bracket.optimum = bracket.share * (hi.value(goal_) - lo.value(goal_)) + lo.value(goal_);
    return bracket;
  }

  Bracket all_that_can_be_gained() {
    const Raises raises = raises_to(low_levels_);
    return {raises, raises, lo_.totals, lo_.totals, std::nullopt, lo_.totals.value(goal_), 0};
  }

  /// The bound from the curve's tangents at the two ends. For a budget there may be none yet.
  std::optional<Rational> best_tangent() const {
    std::optional<Rational> bound;
    if (!is_budget()) bound = 0;
    for (const End* end : {&lo_, hi_ ? &*hi_ : nullptr}) {
      if (end == nullptr || !end->price || end->ray.increase > 0) continue;
      if (is_budget() && *end->price == 0) continue;
      const Rational own = tangent_bound(goal_, end->totals, *end->price);
      bound = is_budget() ? std::min(bound.value_or(own), own) : std::max(*bound, own);
    }
    return bound;
  }

  void report() {
    Progress progress{"sweep", ++sweeps_};
    if (is_budget()) {
      progress.low = lo_.totals.increase;
      progress.high = best_tangent();
    } else {
      progress.low = best_tangent();
      if (hi_ && hi_->totals.passes(goal_)) progress.high = hi_->totals.cost;
    }
    observer_.on_progress(progress);
  }

  Solution best_so_far() const {
    Solution best;
    best.stopped = true;
    const Rational crude = crude_bound(instance_, goal_);
    const Rational tangent = best_tangent().value_or(crude);
    best.bound = is_budget() ? std::min(crude, tangent) : std::max(crude, tangent);
    if (is_budget() || lo_.totals.increase >= goal_.amount) {
      best.plan.lo = raises_to(low_levels_);
    } else if (hi_) {
      best.plan.lo = raises_to(high_levels(nullptr), ray_steps());
    } else {
      best.plan = capped_plan(instance_, goal_.amount.ceil().to_wide());
    }
    return best;
  }

  const Instance& instance_;
  const Goal& goal_;
  Observer& observer_;
  Window window_;
  std::optional<PriceGuess> guess_;
  Secant secant_;
  std::vector<Level> low_levels_;  // The plan of the low end, with 0 or nothing for no raise.
  End lo_;
  std::optional<End> hi_;
  Wide total_cost_;
  std::uint64_t sweeps_ = 0;
};

}  // namespace

Bracket search_price(const Instance& instance, const Goal& goal, Observer& observer) {
  Bracket bracket = PriceSearch(instance, goal, observer).find_bracket();
  if (goal.kind != Goal::Kind::budget && bracket.hi_totals.increase < goal.amount) {
    throw MatroidError("a sweep gains less than the greedy says that the limits allow");
  }
  return bracket;
}

std::optional<Rational> quiet_price(const Instance& instance, const Goal& goal,
                                    Observer& observer) {
  QuietObserver quiet(observer);
  return PriceSearch(instance, goal, quiet).find_bracket().price;
}

}  // namespace matlift
