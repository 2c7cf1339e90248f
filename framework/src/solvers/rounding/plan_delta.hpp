/// Plans near the goal, each told as a difference from one base plan that lies on the curve.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include <matlift/core/instance.hpp>
#include <matlift/core/plan.hpp>

#include "solvers/whole/aim.hpp"

namespace matlift::rounding {

struct Edit {
  Element element = 0;
  std::int32_t steps = 0;
};

/// A candidate plan: the edits that make it from the base plan, and what they come to.
struct PlanDelta {
  /// What they cost, and the least that they gain.
  Totals change;
  /// They add up; an element may have several.
  std::vector<Edit> edits;

  void add(ElementSpan elements, std::int32_t steps) {
    for (const Element element : elements) edits.push_back({element, steps});
  }
  void apply_to(Raises& raises) const {
    for (const Edit& edit : edits) raises[edit.element] += edit.steps;
  }
};

/// The best delta so far, and the judge of whether more work is worth doing.
class Incumbent {
 public:
  /// `first` meets the aim. No delta's merit exceeds `best_merit`, and a gap of `negligible` is too
  /// small for a slow pass.
  Incumbent(Aim aim, Wide best_merit, Wide negligible, PlanDelta first)
      : aim_(aim), best_merit_(best_merit), negligible_(negligible), delta_(std::move(first)) {}

  const Aim& aim() const { return aim_; }
  const PlanDelta& delta() const { return delta_; }

  bool would_accept(const Totals& change) const {
    return aim_.is_met(change) && aim_.prefers(change, delta_.change);
  }
  void offer(PlanDelta delta) {
    if (would_accept(delta.change)) delta_ = std::move(delta);
  }

  bool is_optimal() const { return gap() <= 0; }
  bool is_negligible() const { return gap() <= negligible_; }
  bool deserves_pass_over(std::size_t element_count) const {
    return gap() > (element_count <= largest_quick_pass ? 0 : negligible_);
  }

 private:
  /// A pass over so many elements is too quick to notice, and so worth any gap.
  static constexpr std::size_t largest_quick_pass = 200'000;

  Wide gap() const { return best_merit_ - aim_.merit(delta_.change); }

  Aim aim_;
  Wide best_merit_;
  Wide negligible_;
  PlanDelta delta_;
};

}  // namespace matlift::rounding
