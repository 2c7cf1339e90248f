#pragma once

#include <memory>
#include <vector>

#include <matlift/core/matroid.hpp>
#include <matlift/core/numbers.hpp>

namespace matlift::linear {

/// Each vector has `dimension` entries.
std::unique_ptr<Matroid> make_rational_matroid(const std::vector<std::vector<Rational>>& vectors,
                                               std::size_t dimension);

}  // namespace matlift::linear
