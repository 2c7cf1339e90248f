#pragma once

#include <optional>

#include "analysis/window.hpp"

namespace matlift {

/// A small instance whose curve is about a fixed share of this one's, even where large sets shape
/// it: a ball in the graph of the shores, with all else contracted. Absent if too many elements
/// cross the ball's rim for that, as in any graph that is not like a map.
///
/// Those at the rim lead to one large set, which makes others overflow sooner, so half of them are
/// left out. The sample has no ray.
std::optional<Instance> sample_of(const Instance& instance);

/// The power of the price with which the goal's total grows above a price that just reaches it. It
/// errs on the high side, and is at least 1. `window` is the sample's whole window.
double power_above(const Instance& sample, const Window& window, const Rational& price,
                   const Goal& goal, Observer& observer);

}  // namespace matlift
