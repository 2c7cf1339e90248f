#pragma once

#include <optional>

#include <matlift/problem/plan_view.hpp>
#include <matlift/problem/prices.hpp>

namespace matlift {

/// What lies around a plan. A page shows it, and it takes further solves.
struct Outlook {
  /// For the numbers as the plan's question read them, so it ends at that question's own ceiling.
  std::optional<CurveAnswer> curve;
  /// For a goal that is out of reach, the plan that comes nearest.
  std::optional<PlanView> ceiling;
};

/// A part that `run` cuts short before it has anything to show is left out.
Outlook outlook_of(const PlanView& view, const RunOptions& run);

}  // namespace matlift
