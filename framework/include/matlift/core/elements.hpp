#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace matlift {

/// A matroid's elements are numbered from 0, like the rows of its table.
using Element = std::uint32_t;
using Elements = std::vector<Element>;
/// Distinct elements, in no particular order unless a function says so.
using ElementSpan = std::span<const Element>;

}  // namespace matlift
