#include <map>

#include <matlift/analysis/lightest_base.hpp>
#include <matlift/analysis/lower.hpp>
#include <matlift/core/detail/lists.hpp>

#include "analysis/lowering/bracket.hpp"
#include "matroid/watch.hpp"

namespace matlift::lowering {
namespace {

/// Finds corners of the convex hull of all plans, always next the one that is highest above a line.
class HullTracer {
 public:
  HullTracer(const Instance& instance, bool all_or_nothing, Observer& observer)
      : problem_(instance, true, all_or_nothing),
        initial_(lightest_base(instance).weight),
        observer_(observer) {}

  void find_ends(const std::optional<Rational>& budget, Curve& curve) {
    Bracket bracket{problem_.best(problem_.thrifty()), problem_.best(problem_.eager())};
    const Curve::Point first = point_of(bracket.within.totals);
    Curve::Point last = point_of(bracket.beyond.totals);
    points_[0] = first;
    const bool is_cut_off = budget && *budget < last.cost;
    if (is_cut_off) {
      bracket.close(problem_, budget->to_wide(), observer_);
      observer_.throw_if_stopped();
      bracket.walk(problem_, budget->to_wide(), observer_);
      const Upgrades plan = fill(problem_, bracket.within, *budget, false).value();
      last = {plan.use, initial_ - plan.value};
      shortfall_ = plan.value - bracket.rate.value_at(plan.use, bracket.least);
      curve.final_price = Rational(bracket.rate.value, bracket.rate.use);
    }
    if (last.cost > 0 && last.increase > first.increase) join({first, last});
    curve.end = is_cut_off ? Curve::End::budget : Curve::End::flat;
  }

  void refine(std::size_t most) {
    while (points_.size() < most && !open_.empty()) {
      observer_.throw_if_stopped();
      join(open_.extract(std::prev(open_.end())).mapped());
      observer_.on_progress({"curve", points_.size()});
    }
  }

  std::vector<Curve::Point> points() const {
    return mapped(points_, [](const auto& entry) { return entry.second; });
  }

 private:
  using Chain = std::vector<Curve::Point>;

  Curve::Point point_of(const Totals& totals) const {
    return {totals.use, initial_ - totals.value};
  }

  /// Adds the points with their errors, or none of them if the work is stopped.
  void join(Chain chain) {
    for (auto from = chain.begin(), to = from + 1; to != chain.end(); from = to++) {
      const Rational slope = (to->increase - from->increase) / (to->cost - from->cost);
      const Rate rate{slope.denominator().to_wide(), slope.numerator().to_wide()};
      const Curve::Point top = point_of(problem_.best(rate).totals);
      from->error = top.increase - from->increase - slope * (top.cost - from->cost);
      if (from->error == 0) continue;
      if (from->error < 0 || top.cost <= from->cost || top.increase <= from->increase)
        throw MatroidError("greedy did not find a lightest base");
      // Only the plan for the budget can lie below the hull.
      if (top.cost >= to->cost) {
        from->error = shortfall_;
      } else if (top.increase < to->increase) {
        open_.emplace(from->error, Chain{*from, top, *to});
      }
    }
    points_.try_emplace(chain.back().cost, chain.back());
    chain.pop_back();
    for (const Curve::Point& point : chain) points_[point.cost] = point;
  }

  Subproblem problem_;
  Rational initial_;
  Observer& observer_;
  Rational shortfall_;
  /// By cost.
  std::map<Rational, Curve::Point> points_;
  /// By error, two neighbours with the corner that lies highest between them.
  std::multimap<Rational, Chain> open_;
};

}  // namespace
}  // namespace matlift::lowering

namespace matlift {

Curve lowering_curve(const Instance& instance, bool all_or_nothing, const CurveOptions& options,
                     Observer& observer) {
  if (options.points < 2) throw InputError("a curve needs at least 2 points");
  if (options.budget && *options.budget < 0) throw InputError("the budget must not be negative");
  Curve curve;
  Watch watch(instance, observer, Watch::Stage::setup);
  lowering::HullTracer tracer(watch.instance(), all_or_nothing, observer);
  watch.begin(Watch::Stage::search);
  try {
    tracer.find_ends(options.budget, curve);
    tracer.refine(options.points);
  } catch (const Stopped&) {
    curve.stopped = true;
  }
  curve.points = tracer.points();
  return curve;
}

}  // namespace matlift
