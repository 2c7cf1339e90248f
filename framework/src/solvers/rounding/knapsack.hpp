#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "solvers/rounding/draft.hpp"

namespace matlift::rounding {

/// Changes to the base plan that exclude each other, on each of `copies` levels.
struct Menu {
  std::vector<Change> options;
  Wide copies = 1;
};

struct Pick {
  std::uint32_t menu = 0;
  std::uint32_t option = 0;
};

/// The best picks that it finds in bounded work, earlier menus first; none unless they have more
/// merit than the incumbent. Gains may be negative.
std::vector<Pick> choose_options(std::span<const Menu> menus, const Incumbent& best);

}  // namespace matlift::rounding
