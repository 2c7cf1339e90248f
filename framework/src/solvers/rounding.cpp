// Takes whole levels and then whole pieces of the bracket while they fit, which loses nothing, and
// then looks for the best way to cover the rest (docs/solvers.md). With shores that takes
// O(m log m) for m elements, beside searches whose work has a fixed allowance.
#include "solvers/rounding.hpp"

#include <utility>

#include "analysis/price/terms.hpp"
#include "solvers/exact/proof.hpp"
#include "solvers/rounding/offers.hpp"
#include "solvers/rounding/pieces.hpp"
#include "solvers/whole/bound.hpp"

namespace matlift {
namespace {

using rounding::Incumbent;
using rounding::PlanDelta;

/// A gap below one in so many parts of the bound is not worth a slow pass.
constexpr int negligible_parts = 10'000;
/// The default allowance of the proof: about half a second.
constexpr std::uint64_t proof_work = 3'000'000;
/// A negligible gap gets a tenth of that, unless the instance is this small.
constexpr std::size_t largest_always_searched = 8000;
/// A proof that cannot sweep the instance so many times is not begun.
constexpr std::uint64_t fewest_proof_sweeps = 12;
/// In a larger instance the default allowance settles nothing but an increase of a few steps.
constexpr std::size_t largest_with_any_increase = 50'000;
constexpr Wide few_steps = 100;

class Rounder {
 public:
  Rounder(const Instance& instance, const Goal& goal, Bracket bracket,
          const WholeSettings& settings)
      : instance_(instance),
        goal_(goal),
        settings_(settings),
        bracket_(std::move(bracket)),
        is_budget_(goal.kind == Goal::Kind::budget),
        bound_(whole_bound(instance, goal, bracket_)),
        totals_(bracket_.lo_totals) {}

  Solution round(Observer& observer) && {
    if (bracket_.price == 0 && bracket_.share > 0) {
      take_levels_below(rounding::lowest_free_level(instance_, bracket_, aim().amount));
    } else if (bracket_.share > 0) {
      const rounding::SplitLevel split = rounding::find_split_level(instance_, bracket_, aim());
      take_levels_below(split.level);
      totals_ += split.below;
      if (!is_optimal()) round_level(split, observer);
    }
    Solution solution{{std::move(plan())}, bound_, bracket_.price, guarantee(), stopped_};
    if (!base_) return solution;
    return exact::close_gap(instance_, goal_, *base_, std::move(solution), settings_, work_,
                            observer);
  }

 private:
  /// The lower plan is raised in place, and `totals_` keeps up with it.
  Raises& plan() { return bracket_.lo; }
  Aim aim() const { return Aim{is_budget_, goal_.amount.to_wide()}.after(totals_); }
  bool is_optimal() const { return is_budget_ ? totals_.increase >= bound_ : aim().amount <= 0; }

  void take_levels_below(Wide level) {
    rounding::take_levels_below(instance_, level, bracket_.hi, plan());
  }

  void round_level(const rounding::SplitLevel& split, Observer& observer) {
    const Price price = to_price(bracket_.price.value_or(0));
    const auto taken =
        rounding::take_pieces(instance_, split.level, std::move(bracket_.hi), price, aim(), plan());
    totals_ += taken.sum;
    if (is_optimal()) return;
    if (taken.next.size() == 0) throw MatroidError("a level gains less than the sweeps found");

    PlanDelta whole{taken.next_totals, {}};
    whole.add(taken.next.origins, 1);
    split_rank_ = whole.change.increase;
    const Wide bound = bound_.to_wide();
    Incumbent best(aim(), is_budget_ ? bound - totals_.increase : totals_.cost - bound,
                   bound / negligible_parts, is_budget_ ? PlanDelta() : whole);
    try {
      rounding::split_piece(taken.next, whole, split, settings_, best, observer);
      const auto is_due = [&](Pass pass) {
        return settings_.has(pass) && best.deserves_pass_over(instance_.size());
      };
      if (is_due(Pass::lone_shores)) rounding::offer_lone_shores(instance_, plan(), best);
      if (is_due(Pass::greedy_split))
        rounding::offer_greedy_split(instance_, plan(), totals_, best, observer);
      prepare_proof(best, split.level);
    } catch (const Stopped&) {
      stopped_ = true;
    }
    best.delta().apply_to(plan());
    totals_ += best.delta().change;
  }

  void prepare_proof(const Incumbent& best, Wide level) {
    const bool is_hopeless = instance_.size() > largest_with_any_increase &&
                             (totals_ + best.delta().change).increase > few_steps;
    if (is_hopeless && !settings_.work) return;
    const bool is_minor = best.is_negligible() && instance_.size() > largest_always_searched;
    work_ = settings_.work.value_or(is_minor ? proof_work / 10 : proof_work);
    if (best.is_optimal() || work_ / fewest_proof_sweeps < instance_.size()) return;
    if (settings_.has(Pass::local_search) || settings_.has(Pass::proof))
      base_ = {plan(), totals_, level};
  }

  /// The ratios need shores. A split piece has one more of them than its rank.
  Guarantee guarantee() const {
    if (capability<ShoresCapability>(instance_.matroid()) == nullptr) return {};
    if (is_budget_) {
      if (totals_.increase < bound_ / 2 - 1) return {};
      return {Guarantee::Kind::half_less_one};
    }
    const Rational ratio(2 * split_rank_, split_rank_ + 1);
    if (totals_.cost > ratio * bound_) return {};
    return {Guarantee::Kind::ratio, ratio};
  }

  const Instance& instance_;
  const Goal& goal_;
  const WholeSettings& settings_;
  Bracket bracket_;
  bool is_budget_;
  Rational bound_;
  Totals totals_;
  Wide split_rank_ = 1;
  bool stopped_ = false;
  /// Set if a gap is left for the proof.
  std::optional<exact::Base> base_;
  std::uint64_t work_ = 0;
};

}  // namespace

Solution answer_from(const Instance& instance, const Goal& goal, Bracket bracket,
                     const WholeSettings& settings, Observer& observer) {
  if (!goal.continuous)
    return Rounder(instance, goal, std::move(bracket), settings).round(observer);
  if (bracket.share == 0) bracket.hi = Raises();
  return {.plan = {std::move(bracket.lo), std::move(bracket.hi), bracket.share},
          .bound = bracket.optimum,
          .price = bracket.price};
}

Solution search_and_round(const Instance& instance, const Goal& goal, const WholeSettings& settings,
                          Observer& observer) {
  try {
    return answer_from(instance, goal, search_price(instance, goal, observer), settings, observer);
  } catch (SearchStopped& stopped) {
    return stopped_answer(instance, goal, std::move(stopped.best));
  }
}

}  // namespace matlift
