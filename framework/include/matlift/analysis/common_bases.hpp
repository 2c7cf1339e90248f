/// The questions of solve.hpp, curve.hpp and lightest_base.hpp, for common bases. Each throws
/// InputError if the quotas do not give every element a group.
#pragma once

#include <vector>

#include <matlift/analysis/curve.hpp>
#include <matlift/analysis/lightest_base.hpp>
#include <matlift/core/quotas.hpp>
#include <matlift/core/result.hpp>

namespace matlift {

/// After the raises of a plan, which may be empty. Among the lightest it leans to the `preferred`.
/// Throws Stopped if the observer asks.
Base lightest_base(const Instance& instance, const Quotas& quotas, const Plan& plan,
                   const std::vector<bool>& preferred = {},
                   Observer& observer = detail::no_observer);

Result solve(const Instance& instance, const Quotas& quotas, const Goal& goal,
             const QuotaSolver& solver, Observer& observer = detail::no_observer);

Curve curve(const Instance& instance, const Quotas& quotas, const CurveOptions& options,
            Observer& observer = detail::no_observer);

}  // namespace matlift
