#include "solvers/exact/proof.hpp"

#include <algorithm>
#include <utility>

#include "analysis/allowance.hpp"
#include "analysis/price/terms.hpp"
#include "solvers/exact/blocks.hpp"
#include "solvers/exact/cut_search.hpp"
#include "solvers/whole/bound.hpp"

namespace matlift::exact {
namespace {

/// The local search's work, and the elements of all the levels that it sees.
constexpr std::uint64_t local_work = 600'000;
constexpr std::size_t local_elements = 50'000;
/// Its rounds after the first go by shaken costs, so each is another try at the same cuts.
constexpr std::uint32_t local_rounds = 12;
/// A knapsack over the known cuts proves nothing, so it may be cut short.
constexpr std::uint64_t most_combining_steps = 4'000'000;
/// So many steps of a knapsack take as long as sweeping one element.
constexpr std::uint64_t steps_per_work = 8;
/// Often enough for a progress line, and too seldom to cost anything.
constexpr std::uint64_t work_per_report = 1 << 16;

/// Merits are increases for a budget, and otherwise costs with a minus sign.
class Proof {
 public:
  Proof(const Instance& instance, const Goal& goal, const Base& base, Solution start,
        const WholeSettings& settings, std::uint64_t most_work, Observer& observer)
      : instance_(instance),
        base_(base),
        settings_(settings),
        work_(most_work, observer),
        price_(to_price(start.price.value_or(0))),
        aim_{goal.kind == Goal::Kind::budget, goal.amount.to_wide()},
        best_(std::move(start)),
        merit_(aim_.merit(totals_of(instance, best_.plan.lo))),
        bound_(sign() * best_.bound.to_wide()) {
    const Wide unit = cost_unit(instance);
    if (aim_.is_budget) {
      aim_.amount -= aim_.amount % unit;
    } else {
      step_ = unit;
    }
  }

  Solution close_gap() && {
    try {
      if (!is_settled()) search();
    } catch (const Stopped&) {
      best_.stopped = true;
    } catch (const Exhausted&) {
      // The plan and the bound so far stand.
    }
    if (has_new_cuts_ && !is_settled()) combine();
    best_.bound = sign() * bound_;
    if (is_settled() && merit_ < bound_)
      best_.guarantee = {Guarantee::Kind::ratio, settings_.ratio};
    return std::move(best_);
  }

 private:
  int sign() const { return aim_.is_budget ? 1 : -1; }
  bool is_settled() const { return (aim_.is_budget ? settings_.ratio : 1) * bound_ <= merit_; }
  /// The least merit that matters now.
  Wide wanted() const { return std::max(trial_, merit_ + step_); }
  /// The most that a plan of this merit can lose.
  Wide slack(Wide merit) const { return loss(aim_.with_merit(merit) - base_.totals, price_); }
  Wide whole_slack() const { return slack(merit_ + step_); }
  Wide most_increase() const { return aim_.is_budget ? bound_ : aim_.amount; }

  void search() {
    report();
    finder_.emplace(instance_, base_, price_, settings_.bytes, work_);
    if (settings_.has(Pass::local_search)) search_locally();
    // Costs can be fine-grained, so the trials for a target skip the first, nearly equal rounds.
    Wide distance = aim_.is_budget ? 0 : (bound_ - merit_) / step_ / 8;
    for (; settings_.has(Pass::proof) && !is_settled(); distance = 2 * distance + 1) {
      trial_ = bound_ - distance * step_;
      enclose();
      settle_trial();
    }
  }

  /// In a large instance it sees only the levels nearest the base's, or none.
  void search_locally() {
    const std::size_t runs = local_elements / instance_.size();
    if (runs == 0) return;
    widest_ = finder_->split(whole(), most_increase(), best_.plan.lo, runs);
    around_ = &*widest_;
    Allowance own_work(local_work);
    for (std::uint32_t round = 1; round <= local_rounds && !is_settled(); ++round) {
      has_new_cuts_ = true;  // Should the round be cut short.
      // A cut that loses a little too much may lead to a useful one.
      const Wide most_loss = whole_slack() + 2 * price_.p;
      has_new_cuts_ =
          search_round(around_->blocks, price_, most_loss, round, own_work, work_) || round == 1;
      if (has_new_cuts_) spend_steps(combine());
    }
    if (!widest_->has_all_levels) widest_.reset();
  }

  const BlockFinder::Enclosure& whole() {
    if (!whole_ || whole_->slack / 4 > whole_slack()) {
      widest_.reset();
      whole_ = finder_->enclose(whole_slack());
    }
    return *whole_;
  }

  /// Less slack gives smaller blocks, but new blocks have lost what the old ones knew. So they are
  /// found for four times the slack that is needed, and only if that halves them.
  void enclose() {
    if (has_new_cuts_) spend_steps(combine());
    if (is_settled()) return;
    const Wide needed = slack(wanted());
    if (narrow_ && narrow_->slack < needed) narrow_.reset();
    const BlockFinder::Enclosure& wide = whole();
    if (!narrow_ && 4 * needed < whole_slack() && may_narrow_) {
      const BlockFinder::Enclosure enclosure = finder_->enclose(4 * needed);
      may_narrow_ = 2 * enclosure.size <= wide.size;
      if (may_narrow_) narrow_ = finder_->split(enclosure, most_increase(), best_.plan.lo);
    }
    if (!narrow_ && !widest_) widest_ = finder_->split(wide, most_increase(), best_.plan.lo);
    around_ = narrow_ ? &*narrow_ : &*widest_;
    const Wide reach = std::min(around_->slack, whole_slack());
    // For a budget the bound falls step by step whatever the trial, so that may as well be far.
    if (aim_.is_budget) trial_ = wanted() - (reach - needed) / price_.p;
    if (std::exchange(around_->is_traced, true)) return;
    const Wide most_gain = most_increase() - around_->lower_totals.increase;
    for (Block& block : around_->blocks) {
      if (block.is_solved() || is_settled()) continue;
      has_new_cuts_ = true;
      find_lower_bounds(block, price_, reach, most_gain, around_->memory, work_);
      keep_up();
    }
  }

  /// Finds the optimum, or moves the bound past the trial.
  void settle_trial() {
    while (!is_settled() && wanted() <= bound_) {
      const Cuts hope =
          select_cuts(*around_, Cuts::By::lower_bounds, price_, aim_, {wanted(), bound_},
                      work_.left() * steps_per_work, work_.observer());
      const Wide most = hope.totals ? aim_.merit(*hope.totals) : wanted() - step_;
      if (hope.is_complete) bound_ = std::min(bound_, most - (most - merit_) % step_);
      report();
      spend_steps(hope.work);
      if (!hope.is_complete) throw Exhausted();
      if (!hope.totals) return;

      const auto is_open = [&](const Choice& choice) {
        return around_->blocks[choice.block].table[choice.gain].is_open();
      };
      const auto open = std::ranges::find_if(hope.choices, is_open);
      if (open == hope.choices.end()) return adopt(hope);
      raise_lower_bound(around_->blocks[open->block], open->gain, hope.totals->cost);
    }
  }

  /// Searches until the cheapest cut of a gain is known, or is too costly for the selection that
  /// counted on its lower bound and so came to `total_cost`.
  void raise_lower_bound(Block& block, std::size_t gain, Wide total_cost) {
    Block::Entry& entry = block.table[gain];
    Wide cutoff = 0;
    for (CutSearch search(block, gain, work_); !search.is_done(); ++nodes_) {
      if (is_settled()) return;
      const Wide spare = aim_.with_merit(wanted()).cost - total_cost;
      cutoff = std::min(entry.lower_bound + spare, entry.cost - 1);
      if (cutoff < entry.lower_bound) return;
      for (Cut& cut : search.step(cutoff)) {
        if (cut.gain > gain) record(block, {cut.elements, cut.cost, gain});
        record(block, std::move(cut));
      }
      keep_up();
    }
    // No larger gain is cheaper.
    const Wide lower_bound = std::min(cutoff + 1, entry.cost);
    for (; gain <= block.rank(); ++gain)
      block.table[gain].lower_bound = std::max(block.table[gain].lower_bound, lower_bound);
  }

  /// Keeps any cut that could be part of a better plan, even one short of the trial.
  void record(Block& block, Cut cut) {
    if (block.loss(cut.totals(), price_) > whole_slack()) return;
    has_new_cuts_ |= block.note(std::move(cut), around_->memory);
  }

  /// So that the plan improves while a hard search is unfinished.
  void keep_up() {
    if (work_.left() < next_report_) report();
    if (has_new_cuts_ && work_.left() < next_combining_) spend_steps(combine());
  }

  void spend_steps(std::uint64_t steps) { work_.spend(steps / steps_per_work); }

  /// Adopts the best plan that the known cuts make, if it is better. Returns the steps taken.
  std::uint64_t combine() {
    const Cuts cuts = select_cuts(*around_, Cuts::By::costs, price_, aim_, {merit_ + step_, bound_},
                                  most_combining_steps, work_.observer());
    has_new_cuts_ = false;
    // The next waits until the search has worked as much, so that neither dominates.
    next_combining_ = work_.left() - std::min(work_.left(), 4 * cuts.work / steps_per_work);
    if (cuts.totals) adopt(cuts);
    return cuts.work;
  }

  /// Coverage is supermodular (Lemma 4), so the sum of the cuts gains at least their gains.
  void adopt(const Cuts& cuts) {
    Raises raises = around_->lower;
    for (const Choice& choice : cuts.choices) {
      const Block& block = around_->blocks[choice.block];
      for (const Element element : block.table[choice.gain].cut()) {
        raises[block.origins[element]] += choice.copies;
      }
    }
    raises = without_idle_raises(instance_, std::move(raises));
    const Wide before = std::exchange(merit_, aim_.merit(totals_of(instance_, raises)));
    if (merit_ <= before) throw MatroidError("cuts gain less together than apart");
    best_.plan = {std::move(raises)};
    report();
  }

  void report() {
    next_report_ = work_.left() - std::min(work_.left(), work_per_report);
    const auto [low, high] = std::minmax({sign() * merit_, sign() * bound_});
    work_.observer().on_progress({"search", nodes_, low, high});
  }

  const Instance& instance_;
  const Base& base_;
  const WholeSettings& settings_;
  Allowance work_;
  Price price_;
  Aim aim_;

  Solution best_;
  Wide merit_;
  Wide bound_;
  /// Divides every merit.
  Wide step_ = 1;
  Wide trial_ = -largest_wide;

  std::optional<BlockFinder> finder_;
  std::optional<BlockFinder::Enclosure> whole_;
  bool may_narrow_ = true;
  std::optional<Neighbourhood> widest_;
  std::optional<Neighbourhood> narrow_;
  /// One of the two.
  Neighbourhood* around_ = nullptr;
  bool has_new_cuts_ = false;
  std::uint64_t nodes_ = 0;
  /// These are due once less work than this is left.
  std::uint64_t next_combining_ = Allowance::endless;
  std::uint64_t next_report_ = 0;
};

}  // namespace

Solution close_gap(const Instance& instance, const Goal& goal, const Base& base, Solution start,
                   const WholeSettings& settings, std::uint64_t most_work, Observer& observer) {
  return Proof(instance, goal, base, std::move(start), settings, most_work, observer).close_gap();
}

}  // namespace matlift::exact
