#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include <matlift/core/matroid.hpp>
#include <matlift/core/numbers.hpp>

namespace matlift {

/// A set is independent when its vectors are linearly independent modulo `prime`. Throws InputError
/// if that is no prime, or, with the row, for vectors of different lengths.
std::unique_ptr<Matroid> make_linear_matroid(std::int64_t prime,
                                             const std::vector<std::vector<std::int64_t>>& vectors);

/// The same over the rationals, exactly. Also throws InputError if the vectors are so many, and
/// their numbers so long, that exact arithmetic would need over 2 GiB.
std::unique_ptr<Matroid> make_linear_matroid(const std::vector<std::vector<Rational>>& vectors);

}  // namespace matlift
