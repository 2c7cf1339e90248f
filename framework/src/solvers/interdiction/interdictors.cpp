// A plan meets its goal by what it gains, or by a cut: removals that lower the rank. Each way has a
// record of its own, and a bound holds only if it covers both.
#include <algorithm>
#include <optional>
#include <utility>

#include <matlift/solvers/interdictors.hpp>

#include "analysis/allowance.hpp"
#include "analysis/plans.hpp"
#include "matroid/operations.hpp"
#include "solvers/interdiction/improver.hpp"

namespace matlift {
namespace interdiction {
namespace {

/// Where only removals count, each as a rise of 1, the gain of a plan is the rank that it takes.
Instance rank_as_gain(const Instance& instance) {
  auto limits =
      mapped(instance.limits(), [](auto limit) -> std::int64_t { return limit == no_limit; });
  return {instance.shared_matroid(), std::vector<std::int64_t>(instance.size()),
          std::vector(instance.costs().begin(), instance.costs().end()), std::move(limits)};
}

/// Hitting `all` gains the most that any plan does.
Record first_record(const Instance& instance, const Goal& goal, Elements all) {
  const Wide total = sum_over(all, instance.costs());
  return goal.kind == Goal::Kind::budget
             ? Record::for_budget(std::min<Rational>(goal.amount, total).to_wide())
             : Record::for_target(goal.amount.to_wide(), {std::move(all), total});
}

/// Runs `improve`, and then drops the hits that add nothing to the plan that `best` gives.
template <class Improve, class Best>
Hits hits_after(const Instance& instance, const Improve& improve, const Best& best,
                Observer& observer) {
  Hits hits;
  try {
    improve();
  } catch (const Stopped&) {
    hits.stopped = true;
  }
  hits.elements = best().elements;
  try {
    const Gains needed = matlift::last_gains(instance, hits.elements, observer);
    hits.elements = mapped(needed, [](const Gain& gain) { return gain.element; });
  } catch (const Stopped&) {
    hits.stopped = true;
  }
  return hits;
}

Hits connected_hits(const Instance& instance, const Goal& goal, bool proves, Observer& observer) {
  Elements utmost = most_connected_hits(instance);
  Record record = first_record(instance, goal, utmost);
  if (record.is_budget()) {
    const Wide cost = sum_over(utmost, instance.costs());
    const Rational gain = base_after_hits(instance, utmost).weight - lightest_base(instance).weight;
    record.tighten(gain.to_wide());
    record.offer({std::move(utmost), cost, gain.to_wide()});
  }
  record.report_to(observer);
  Allowance work(Allowance::endless, observer);
  const auto improve = [&] {
    Improver improver(make_kernel(instance, Plans::connected), record, work);
    improver.estimate();
    while (proves && !record.is_proven()) improver.search();
  };
  Hits hits = hits_after(
      instance, improve, [&] { return record.best(); }, observer);
  hits.bound = record.bound();
  return hits;
}

class Attempt {
 public:
  Attempt(const Instance& instance, const Goal& goal, Observer& observer)
      : instance_(instance),
        work_(Allowance::endless, observer),
        gains_(first_record(instance, goal, all_elements(instance.matroid()))),
        // Until a cut is found, its record only holds the cost to beat.
        cuts_(Record::for_target(1, {{}, gains_.most_cost() + 1})) {}

  Hits run(bool proves) {
    const auto best = [&] { return has_cut() ? cuts_.best() : gains_.best(); };
    Hits hits = hits_after(
        instance_, [&] { improve(proves); }, best, work_.observer());
    if (!gains_.is_budget()) {
      hits.bound = std::min(gains_.bound(), cuts_.bound());
    } else if (!has_cut() && cuts_.is_proven()) {
      hits.bound = gains_.bound();
    }
    return hits;
  }

 private:
  /// Whether the best plan is a cut.
  bool has_cut() const { return cuts_.value() <= gains_.most_cost(); }
  bool is_unbounded() const { return gains_.is_budget() && has_cut(); }

  void improve(bool proves) {
    settle_cuts();
    if (is_unbounded() && cuts_.is_proven()) return;
    Improver gainer(make_kernel(instance_), gains_, work_);
    std::optional<Improver> cutter;
    if (!cuts_.is_proven())
      cutter.emplace(make_kernel(rank_as_gain(instance_)), cuts_, work_).estimate();
    if (is_unbounded()) return;
    exchange_plans();
    if (cuts_.is_proven()) gains_.report_to(work_.observer());
    gainer.estimate();
    for (exchange_plans(); proves && !is_unbounded(); exchange_plans()) {
      if (cuts_.is_proven() && gains_.is_proven()) return;
      if (cuts_.is_proven()) gains_.report_to(work_.observer());
      if (cutter) cutter->search();
      gainer.search();
    }
  }

  /// Both ways meet a target, so each has to beat the other's plan.
  void exchange_plans() {
    if (gains_.is_budget()) return;
    gains_.adopt(cuts_.best());
    cuts_.adopt(gains_.best());
  }

  /// Proves the record of cuts if that takes no search.
  void settle_cuts() {
    const auto costs = instance_.costs();
    const Elements removable = numbers_where(costs.size(), [&](Element element) {
      return instance_.limits()[element] == no_limit && costs[element] <= cuts_.most_cost();
    });
    if (!removable.empty()) {
      const auto minor =
          make_minor(instance_.matroid(), removable, complement(removable, costs.size()));
      if (const auto* own = capability<CheapestCutCapability>(*minor)) {
        const Elements cut =
            picked(removable, own->cheapest_cut(picked(costs, removable), work_.observer()));
        if (!cut.empty()) cuts_.adopt({cut, sum_over(cut, costs)});
      } else if (rank(*minor) > 0) {
        return cuts_.adopt({removable, sum_over(removable, costs)});
      }
    }
    cuts_.close();
  }

  const Instance& instance_;
  Allowance work_;
  Record gains_;
  Record cuts_;
};

}  // namespace
}  // namespace interdiction

Hits DescentInterdictor::interdict(const Instance& instance, const Goal& goal,
                                   Observer& observer) const {
  return interdiction::Attempt(instance, goal, observer).run(false);
}

Hits ExactInterdictor::interdict(const Instance& instance, const Goal& goal,
                                 Observer& observer) const {
  return interdiction::Attempt(instance, goal, observer).run(true);
}

Hits ConnectedDescentInterdictor::interdict(const Instance& instance, const Goal& goal,
                                            Observer& observer) const {
  return interdiction::connected_hits(instance, goal, false, observer);
}

Hits ConnectedExactInterdictor::interdict(const Instance& instance, const Goal& goal,
                                          Observer& observer) const {
  return interdiction::connected_hits(instance, goal, true, observer);
}

}  // namespace matlift
