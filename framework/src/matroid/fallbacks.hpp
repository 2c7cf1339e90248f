/// The capabilities, for a matroid that lacks them. Call them through operations.hpp.
#pragma once

#include <matlift/matroid/fallbacks.hpp>

#include "core/axioms/axioms.hpp"
#include "matroid/operations.hpp"

namespace matlift::fallback {

Elements greedy(const Matroid& matroid, ElementSpan order);
std::vector<std::uint32_t> components(const Matroid& matroid);
std::unique_ptr<Matroid> make_minor(const Matroid& matroid, ElementSpan kept,
                                    ElementSpan contracted);
Places swaps(const Matroid& matroid, ElementSpan order, Observer& observer);
Places evictions(const Matroid& matroid, ElementSpan order, PlaceSpan arrivals, Observer& observer);

}  // namespace matlift::fallback
