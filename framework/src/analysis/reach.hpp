/// How much increase the limits allow, whatever it costs.
#pragma once

#include <matlift/core/instance.hpp>
#include <matlift/core/plan.hpp>

namespace matlift {

/// The unlimited elements that the limited ones do not span: raising them gains without end. Empty
/// if the increase is bounded.
Elements endless_elements(const Instance& instance);

/// The same among the elements that cost nothing: the free, unlimited ones that the rest do not
/// span.
Elements free_endless_elements(const Instance& instance);

/// Raises every element to its limit, but by no more than `cap`. This gains at least `cap` or all
/// that can be gained, because the increase is whole and concave in `cap`.
Plan capped_plan(const Instance& instance, Wide cap);

/// A cap past which capped_plan() gains nothing more, if the increase is bounded.
Wide highest_useful_raise(const Instance& instance);

}  // namespace matlift
