/// From a fraction of any size to a Price, whose terms a sweep can multiply.
#pragma once

#include <cstdint>
#include <span>

#include <matlift/core/capabilities.hpp>

namespace matlift {

/// The fraction as a price. Its terms must be within the bounds that Price states.
Price to_price(const Rational& fraction);

/// A price that finds the same corner as `fraction` in any window of an instance with this total
/// cost and at most this rank, and whose terms are small enough for a sweep. O(log total_cost +
/// log rank) steps.
Price equivalent_price(const Rational& fraction, Wide total_cost, std::size_t rank);

Wide total_cost_of(std::span<const std::int64_t> costs);

}  // namespace matlift
