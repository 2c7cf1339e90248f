/// The searches that offer the incumbent a way from the base plan to the goal, in their order.
#pragma once

#include "solvers/rounding/pieces.hpp"
#include "solvers/whole/settings.hpp"

namespace matlift::rounding {

/// Offers parts of the piece that the goal falls in; `whole` is the delta that takes all of it.
/// The paper's rounding is offered even after a request to stop, if the piece has shores.
void split_piece(const Minor& piece, const PlanDelta& whole, const SplitLevel& split,
                 const WholeSettings& settings, Incumbent& best, Observer& observer);

/// Covers the way from the base plan to the goal by lifting the lightest elements at single shores,
/// cheapest shore first, each as far as it stays cut off. Where a large piece splits badly, many
/// shores usually cost only a little more than the price. Linear time; does nothing without shores.
void offer_lone_shores(const Instance& instance, const Raises& base, Incumbent& best);

/// With equal weights: starts from no raises, and keeps adding a minimum cut of what is left. Does
/// nothing if that would take more than about a second, or if the matroid has no minimum cut.
void offer_greedy_split(const Instance& instance, const Raises& base, const Totals& base_totals,
                        Incumbent& best, Observer& observer);

}  // namespace matlift::rounding
