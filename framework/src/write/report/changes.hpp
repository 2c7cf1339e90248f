/// The parts of a plan's Report.
#pragma once

#include <optional>

#include <matlift/problem/plan_view.hpp>

#include "write/report/report.hpp"

namespace matlift::report {

/// Adds the figures of a plan that changes weights.
void add_outcome(Report& report, const PlanView& plan);
/// Adds its drawing or its chart, the listing, and the words that explain them.
void add_changes(Report& report, const PlanView& plan);
/// Adds the figures of a goal that the limits put out of reach.
void add_shortfall(Report& report, const PlanView& plan, const std::optional<PlanView>& ceiling);

/// Makes the report of an attack one of the protection that it is the worst on.
void add_protection(Report& report, const PlanView& plan);

/// Adds all that is particular to a cut.
void add_cut(Report& report, const PlanView& view);

}  // namespace matlift::report
