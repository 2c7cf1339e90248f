#pragma once

#include <algorithm>
#include <span>

#include <matlift/core/capabilities.hpp>

namespace matlift {

/// One more than the highest shore.
inline std::size_t count_shores(std::span<const ShorePair> pairs) {
  std::uint32_t last = 0;
  for (const auto [first, second] : pairs) last = std::max({last, first, second});
  return std::size_t{last} + 1;
}

}  // namespace matlift
