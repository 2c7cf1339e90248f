#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

#include <matlift/core/matroid.hpp>

namespace matlift {

/// Any set of at most `rank` of the `size` elements is independent. The rank may exceed the size.
std::unique_ptr<Matroid> make_uniform_matroid(std::size_t size, std::uint64_t rank);

}  // namespace matlift
