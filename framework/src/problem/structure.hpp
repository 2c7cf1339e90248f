#pragma once

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include <matlift/analysis/common_bases.hpp>
#include <matlift/analysis/solve.hpp>

#include "analysis/plans.hpp"
#include "host/selection.hpp"
#include "matroid/operations.hpp"
#include "matroid/watch.hpp"

namespace matlift {

/// What a Problem holds: elements with whole numbers, whose solutions are a matroid's bases, or its
/// common bases with quotas. Greedy is right only for a matroid, so a question must ask for one.
class Structure {
 public:
  /// `quotas` is null, or must outlive this.
  Structure(Instance numbers, const Quotas* quotas)
      : instance_(std::move(numbers)), quotas_(quotas) {}

  std::size_t size() const { return instance_.size(); }
  std::span<const std::int64_t> weights() const { return instance_.weights(); }
  std::span<const std::int64_t> costs() const { return instance_.costs(); }
  std::span<const std::int64_t> limits() const { return instance_.limits(); }

  /// Throws Stopped if the observer asks, and the work is long.
  Base lightest(Observer& observer = detail::no_observer) const {
    if (quotas_ == nullptr && &observer == &detail::no_observer) return lightest_base(instance_);
    Watch watch(instance_, observer, Watch::Stage::setup);
    return quotas_ == nullptr ? lightest_base(watch.instance())
                              : lightest_base(instance_, *quotas_, {}, {}, watch);
  }

  /// By the selection's solver.
  Result solve(const host::Selection& selection, const Goal& goal, Observer& observer) const {
    if (quotas_ == nullptr)
      return matlift::solve(instance_, goal, *selection.make_solver(), observer);
    return matlift::solve(instance_, *quotas_, goal, *selection.make_solver<QuotaSolver>(),
                          observer);
  }

  Curve curve(const CurveOptions& options, Observer& observer) const {
    return quotas_ == nullptr ? matlift::curve(instance_, options, observer)
                              : matlift::curve(instance_, *quotas_, options, observer);
  }

  /// Of the lightest solutions after the plan, one with the most of the `preferred` elements. No
  /// question about common bases removes any.
  Elements lightest_after(const Plan& plan, ElementSpan removed,
                          const std::vector<bool>& preferred) const {
    if (quotas_ != nullptr) return lightest_base(instance_, *quotas_, plan, preferred).elements;
    Elements order = order_after(instance_, plan, preferred);
    std::erase_if(order, [&](Element it) { return std::ranges::binary_search(removed, it); });
    return greedy(instance_.matroid(), order);
  }

  /// For a question that is defined only on a matroid. Throws InputError if there are quotas.
  const Instance& as_matroid() const {
    if (quotas_ == nullptr) return instance_;
    throw InputError(
        "this question is defined only for one matroid; ask it without roots or quotas");
  }
  const Instance& without_quotas() const { return instance_; }

 private:
  Instance instance_;
  const Quotas* quotas_;
};

}  // namespace matlift
