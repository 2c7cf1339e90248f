#include <algorithm>
#include <array>
#include <map>

#include <matlift/analysis/lightest_base.hpp>
#include <matlift/solvers/exchange.hpp>

#include "analysis/allowance.hpp"
#include "analysis/lowering/bracket.hpp"
#include "matroid/operations.hpp"

namespace matlift::lowering {
namespace {

/// Work and memory are counted in items, and a subproblem counts as this many more than it has.
constexpr std::size_t overhead = 20;
/// The default's work. While the gap is wide, it also branches a few times on a problem of any
/// size.
constexpr std::size_t usual_work = 400'000;
constexpr std::size_t further_rounds = 2;
const Rational wide_gap(1, 10'000);
/// About a gigabyte.
constexpr std::size_t most_held = 20'000'000;

/// The totals of any two whole plans differ by multiples of these.
Totals grain_of(const Subproblem& problem) {
  Totals grain;
  const auto include = [](Wide& divisor, Wide number) {
    while (divisor != 1 && number != 0) divisor = std::exchange(number, divisor % number);
    divisor = std::max(divisor, -divisor);
  };
  for (Place place = 0; place < problem.items.size(); ++place) {
    Item step = problem.items[place];
    if (!problem.pays_once) step.most = std::min(step.most, step.least + 1);
    const Totals swap = problem.at(place, Stand::least) - problem.at(0, Stand::least);
    for (const Totals& change : {problem.range(step), place < problem.open() ? swap : Totals()}) {
      include(grain.value, change.value);
      include(grain.use, change.use);
    }
  }
  return {std::max<Wide>(grain.value, 1), std::max<Wide>(grain.use, 1)};
}

/// What holds for any plan that counts at most `slack` more at a rate than the best choice does.
struct Margins {
  Rate rate;
  Rational slack;

  std::vector<Fate> fates(const Subproblem& problem, Observer& observer) const {
    const auto [stands, order] = problem.ranking(rate);
    const Places partners = swaps(problem.minor.matroid(), order, observer);
    std::vector<Fate> all(stands.size(), Fate::in);
    for (Place place = 0; place < order.size(); ++place) {
      const Place partner = partners[place];
      if (partner == no_place) continue;
      const Element first = order[std::min(place, partner)];
      const Element last = order[std::max(place, partner)];
      const Totals swap = problem.at(last, stands[last]) - problem.at(first, stands[first]);
      const bool is_open = partner != place && rate.of(swap) <= slack;
      all[order[place]] = is_open ? Fate::open : partner > place ? Fate::in : Fate::out;
    }
    return all;
  }

  /// Cuts off the part of an item's range that loses more than the slack.
  void narrow(const Subproblem& problem, Item& item, bool continuous) const {
    const Rational loss = rate.of(problem.range(item));
    const Rational size = std::max(loss, -loss);
    if (size <= slack) return;
    const Rational reach = problem.pays_once ? 0 : slack * (item.most - item.least) / size;
    const auto steps = static_cast<std::int64_t>((continuous ? reach.ceil() : reach).to_wide());
    if (loss > 0) {
      item.most = item.least + steps;
    } else {
      item.least = item.most - steps;
    }
  }

  /// Within one base, drops that are paid by the unit go to the cheapest items first. So past an
  /// item that is in and cannot move by its whole range, none moves at all.
  void settle_by_cost(Subproblem& problem, const std::vector<Fate>& fates) const {
    const auto turn = [](const Item& item) { return std::pair(item.cost, item.origin); };
    std::pair<std::int64_t, Element> first{-1, 0};
    std::pair<std::int64_t, Element> last{no_limit, 0};
    for (Place place = 0; place < fates.size(); ++place) {
      if (fates[place] != Fate::in) continue;
      const Rational loss = rate.of(problem.range(problem.items[place]));
      if (loss > slack) last = std::min(last, turn(problem.items[place]));
      if (-loss > slack) first = std::max(first, turn(problem.items[place]));
    }
    for (Item& item : problem.items) {
      if (turn(item) > last) item.most = item.least;
      if (turn(item) < first) item.least = item.most;
    }
  }
};

/// Branch and bound, the subproblem of least bound first.
class Search {
 public:
  Search(const Instance& instance, const Goal& goal, ExchangeSolver::Options options,
         Observer& observer)
      : options_(options),
        continuous_(goal.continuous && !options.all_or_nothing),
        is_budget_(goal.kind == Goal::Kind::budget),
        size_(instance.size()),
        observer_(observer) {
    const Base base = lightest_base(instance);
    initial_ = base.weight;
    Subproblem whole(instance, is_budget_, options.all_or_nothing);
    Totals all_drops;
    for (const Item& item : whole.items) all_drops = all_drops + whole.range(item);
    cap_ = is_budget_ ? std::min<Rational>(goal.amount, all_drops.use) : initial_ - goal.amount;
    // Until there is a better plan, a budget lowers nothing and a target everything.
    best_.value = is_budget_ ? initial_ : all_drops.value;
    for (const Item& item : whole.items) {
      if (!is_budget_ && item.most > 0) best_.drops.amounts.emplace_back(item.origin, item.most);
      if (is_budget_) bound_ -= item.most;
    }
    if (is_budget_) bound_ += initial_;
    // What is not lowered may as well come from the lightest base as it is.
    if (options.all_or_nothing) {
      for (const Element other : complement(base.elements, size_))
        whole.items[other].least = whole.items[other].most;
    }
    add(std::move(whole));
  }

  Solution run() {
    Solution solution;
    try {
      for (std::uint64_t count = 1; !open_.empty(); ++count) {
        auto next = open_.extract(open_.begin());
        bound_ = next.key();
        held_ -= next.mapped().items.size() + overhead;
        if (bound_ < best_.value) expand(next.mapped());
        if (count % 64 == 1) {
          const auto [low, high] = std::minmax({objective(best_.value), objective(proven())});
          observer_.on_progress({"search", count, low, high});
        }
      }
      bound_ = best_.value;
    } catch (const Stopped&) {
      solution.stopped = proven() < best_.value;
    } catch (const Exhausted&) {
      // The plan and the bound stand.
    }
    solution.bound = objective(proven());
    solution.plan = plan();
    return solution;
  }

 private:
  Rational objective(const Rational& value) const { return is_budget_ ? initial_ - value : value; }
  Rational proven() const {
    return std::min({best_.value, bound_, open_.empty() ? bound_ : open_.begin()->first});
  }

  /// Among equal bounds the newest goes first, which dives for a plan that meets the bound.
  void add(Subproblem problem) {
    held_ += problem.items.size() + overhead;
    open_.emplace_hint(open_.lower_bound(bound_), bound_, std::move(problem));
  }

  void offer(const Subproblem& problem, const Choice& choice) {
    if (bound_ >= best_.value) return;
    auto found = fill(problem, choice, cap_, continuous_);
    if (found && found->value < best_.value) best_ = std::move(*found);
  }

  bool has_done_enough() const {
    if (options_.proves) return held_ > most_held;
    const Rational gap = best_.value - proven();
    return work_ > usual_work + (gap > wide_gap * objective(proven()) ? further_rounds * size_ : 0);
  }

  void expand(Subproblem& problem) {
    work_ += problem.items.size() + overhead;
    Bracket bracket{problem.best(problem.thrifty()), {}};
    const Totals thrifty = bracket.within.totals;
    if (thrifty.use > cap_) return;
    bracket.beyond = problem.best(problem.eager());
    const Totals eager = bracket.beyond.totals;
    if (eager.use <= cap_) return offer(problem, bracket.beyond);

    const Totals grain = grain_of(problem);
    const auto down = [&](const Rational& total, Wide start, Wide step) {
      return continuous_ ? total : ((total - start) / step).floor() * step + start;
    };
    const Rational cap = down(cap_, thrifty.use, grain.use);
    if (thrifty.use == cap) return offer(problem, bracket.within);
    bracket.close(problem, cap.to_wide(), observer_);
    const Rational relaxed =
        std::max<Rational>(bracket.rate.value_at(cap, bracket.least), eager.value);
    bound_ = std::max(bound_, -down(-relaxed, -thrifty.value, grain.value));
    offer(problem, bracket.within);
    if (bound_ >= best_.value) return;
    observer_.throw_if_stopped();
    const Place critical = bracket.walk(problem, cap.to_wide(), observer_);
    offer(problem, bracket.within);
    offer(problem, bracket.beyond);
    if (bound_ >= best_.value) return;
    if (has_done_enough()) throw Exhausted();

    // No better plan has more value than this. The cap and this leave each rate some slack.
    const Rational most =
        continuous_ ? best_.value : down(best_.value - 1, thrifty.value, grain.value);
    const Rate& rate = bracket.rate;
    branch(problem, critical, bracket.within.stands[critical] == Stand::out,
           {rate, most * rate.value + cap * rate.use - rate.of(bracket.least)},
           {Margins{{0, 1}, cap - thrifty.use}, Margins{{1, 0}, most - eager.value}});
  }

  void branch(Subproblem& problem, Place critical, bool is_exchange, const Margins& margins,
              const std::array<Margins, 2>& of_each_total) {
    // Where drops are paid by the unit, fill() meets the bound unless the base changes.
    if (!is_exchange && !problem.pays_once)
      throw MatroidError("greedy did not find a lightest base");
    std::vector<Fate> fates = margins.fates(problem, observer_);
    const Item whole = problem.items[critical];
    for (Place place = 0; place < fates.size(); ++place) {
      if (fates[place] == Fate::out) continue;
      for (const Margins& it : of_each_total) it.narrow(problem, problem.items[place], continuous_);
      if (problem.pays_once) margins.narrow(problem, problem.items[place], continuous_);
    }
    if (!problem.pays_once) margins.settle_by_cost(problem, fates);
    for (const bool takes : {false, true}) {
      observer_.throw_if_stopped();
      if (is_exchange) fates[critical] = takes ? Fate::in : Fate::out;
      add({problem, fates, [&](Place place, Item& item) {
             if (place == critical && !is_exchange)
               item.least = item.most = takes ? whole.most : whole.least;
           }});
    }
  }

  Plan plan() const {
    Plan plan{Raises(size_)};
    for (const Drops* drops = &best_.drops; drops != nullptr; drops = drops->before.get()) {
      for (const auto& [element, amount] : drops->amounts) plan.lo[element] = amount;
    }
    if (!best_.partial) return plan;
    const auto& [element, amount] = *best_.partial;
    plan.lo[element] = amount.to_wide();
    if (amount.is_whole()) return plan;
    plan.hi = plan.lo;
    ++plan.hi[element];
    plan.share = amount - amount.floor();
    return plan;
  }

  ExchangeSolver::Options options_;
  bool continuous_;
  bool is_budget_;
  std::size_t size_;
  Rational initial_;
  Observer& observer_;
  Rational cap_;
  Upgrades best_;
  /// Of the subproblem at hand.
  Rational bound_;
  std::multimap<Rational, Subproblem> open_;
  std::size_t work_ = 0;
  std::size_t held_ = 0;
};

}  // namespace
}  // namespace matlift::lowering

namespace matlift {

Solution ExchangeSolver::solve(const Instance& instance, const Goal& goal,
                               Observer& observer) const {
  return lowering::Search(instance, goal, options_, observer).run();
}

}  // namespace matlift
