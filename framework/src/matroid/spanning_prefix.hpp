#pragma once

#include <vector>

#include <matlift/core/capabilities.hpp>

namespace matlift {

/// For each of `others`, the length of the shortest prefix of `base` that spans it, which is 0 for
/// a loop. The two lists may overlap.
std::vector<Level> spanning_prefix(const Matroid& matroid, ElementSpan base, ElementSpan others,
                                   Observer& observer);

}  // namespace matlift
