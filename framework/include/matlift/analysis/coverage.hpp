/// The vocabulary of the paper's section 2.1. Each function looks at the weights after `raises`,
/// which may be empty for none. As in the paper, limits play no part. Each throws InputError for
/// an element that does not exist or is listed twice, and for raises that do not fit the instance.
#pragma once

#include <cstddef>
#include <optional>

#include <matlift/core/instance.hpp>
#include <matlift/core/plan.hpp>

namespace matlift {

/// The fewest elements that a lightest base shares with the set: what lifting the set by a small
/// amount gains, per unit of that amount.
std::size_t coverage(const Instance& instance, ElementSpan set, const Raises& raises = {});

/// How far the set can be lifted before its coverage falls. Absent if it never does.
std::optional<Rational> tolerance(const Instance& instance, ElementSpan set,
                                  const Raises& raises = {});

/// The set's cost over its coverage. Absent if the coverage is 0.
std::optional<Rational> inc_cost(const Instance& instance, ElementSpan set,
                                 const Raises& raises = {});

}  // namespace matlift
