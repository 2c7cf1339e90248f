#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include <matlift/core/capabilities.hpp>
#include <matlift/core/detail/library_matroid.hpp>
#include <matlift/core/errors.hpp>
#include <matlift/core/goal.hpp>
#include <matlift/core/instance.hpp>

#include "matroid/nested_minor.hpp"

namespace matlift {

/// What a plan costs and gains.
struct Totals {
  Wide cost = 0;
  Wide increase = 0;

  /// The total that the goal fixes, and the one that is optimised.
  Wide given(const Goal& goal) const { return goal.kind == Goal::Kind::budget ? cost : increase; }
  Wide value(const Goal& goal) const { return goal.kind == Goal::Kind::budget ? increase : cost; }
  bool passes(const Goal& goal) const { return given(goal) > goal.amount; }

  friend bool operator==(const Totals&, const Totals&) = default;
  friend Totals operator+(const Totals& left, const Totals& right) {
    return {left.cost + right.cost, left.increase + right.increase};
  }
};

/// The best plan at one price, and the highest among equals: a corner of the curve.
struct Corner {
  /// For each event of the window that was swept, the level that its element rises to.
  std::vector<Level> levels;
  /// For the whole instance, with the elements that `never` stop rising held at the last level.
  Totals totals;
  /// What each further step of those elements adds. Zero if there are none.
  Totals ray;
  /// A lightest base of the window's elements that do stop, as unbounded events.
  std::vector<Event> base;
  /// For each event, if the matroid can resume a sweep.
  std::vector<detail::Trace> traces;

  bool has_ray() const { return ray.increase > 0; }
};

/// The part of an instance that is undecided between a lower and a higher plan
/// (docs/algorithms.md).
///
/// An element on which the plans differ has one event with its cost, at its level in the lower
/// plan. The higher plan is given by a lightest base of it, as unbounded events. Whatever no plan
/// in between can affect is contracted or deleted, so a narrowed window has at most two events for
/// each undecided element. Elements are numbered in the order of their first events. Narrowing
/// sorts the events and builds one minor. If the matroid can resume the lower plan's sweep, the
/// events keep the order in which that spanned them.
class Window {
 public:
  /// From no raises up to the limits. The instance must outlive all windows made from it.
  explicit Window(const Instance& instance);

  /// The weight of each level, ascending: every weight and every weight plus limit of the instance.
  /// Level i stands for the run of steps from weight i to weight i + 1; the last run has no end.
  std::span<const std::int64_t> level_weights() const { return *level_weights_; }
  /// A minor of the instance's matroid, in which the events' elements are numbered.
  const Matroid& matroid() const { return minor_.matroid(); }
  std::span<const Event> events() const { return events_; }
  /// The instance's number for an element of matroid().
  Element origin(Element element) const { return origins_[element]; }
  /// An element's level in the higher plan, or `never`.
  Level upper(Element element) const { return uppers_[element]; }
  /// Whether the greedy picks an element in the lower plan.
  bool is_in_lower_base(Element element) const { return in_lower_base_[element]; }

  /// The price must lie between those of the two plans. If it is known that nothing rises past the
  /// level `held` at that price, what arrives there needs no packing.
  Corner sweep(const Price& price, Observer& observer, Level held = never) const;

  /// Calls `visit(event, from, to)` for each element that is higher in one corner of this window
  /// than in another. A null corner stands for the window's own plan on that side.
  template <class Visit>
  void for_each_rise(const Corner* low, const Corner* high, Visit visit) const {
    for (std::size_t i = 0; i < events_.size(); ++i) {
      const Event& event = events_[i];
      if (event.cost == Event::unbounded) continue;
      const Level from = low != nullptr ? low->levels[i] : event.level;
      const Level to = high != nullptr ? high->levels[i] : uppers_[event.element];
      if (from > to) throw MatroidError("a higher price gave a lower plan");
      if (from < to) visit(event, from, to);
    }
  }

  /// The window from the lower plan up to a corner of this window.
  Window below(Corner corner) const { return narrow(nullptr, &corner); }
  /// The window from a corner of this window, which must have no ray, up to the higher plan.
  Window above(Corner corner) const { return narrow(&corner, nullptr); }
  /// The same window, with one element for any parallel ones that have risen from their `weights`
  /// to one level. Its totals are the same, but origin() names only one of each bundle.
  Window bundled(std::span<const std::int64_t> weights) &&;

 private:
  Window() = default;
  Window narrow(Corner* low, Corner* high) const;
  std::vector<Event> events_between(const Corner* low, const Corner* high) const;
  std::size_t index_of(const Event& event) const {
    return static_cast<std::size_t>(&event - events_.data());
  }
  void drop_idle_limits(std::span<const std::int64_t> costs);

  std::shared_ptr<const std::vector<std::int64_t>> level_weights_;
  NestedMinor minor_;
  std::vector<Event> events_;
  Elements origins_;
  std::vector<Level> uppers_;
  std::vector<float> shares_;  // From the lower plan's traces, if it has any.
  std::vector<bool> in_lower_base_;
  std::size_t rank_ = 0;
  Totals lower_;                // Of the lower plan.
  Wide lower_base_weight_ = 0;  // Of matroid()'s lightest base in the lower plan.
};

}  // namespace matlift
