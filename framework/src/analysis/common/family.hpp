/// Some of a matroid's rank constraints, in the form of a tree that supplies the elements. Each
/// node adds so much rank, and passes up to its parent what the elements do not draw.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "analysis/common/rules.hpp"

namespace matlift::common {

struct Family {
  static constexpr std::uint32_t no_parent = never;

  struct Set {
    Level level = 0;
    std::uint32_t rank = 0;
    std::uint32_t parent = no_parent;
  };

  std::vector<Set> sets;
  /// For each element, the two sets that it may draw on. They are often the same.
  std::vector<ShorePair> homes;
};

/// For each level, the components of what is spanned by then. An element's home is the smallest
/// that spans it. `levels` has for each element one from which it is spanned.
Family laminar_family(const Rules& rules, std::span<const Level> levels);

/// For a graph, the same constraints and many more: where components merge, the largest is the
/// anchor, and an edge draws on the component at either end. That bounds every set around the
/// anchor.
Family anchored_family(const Rules& rules, std::span<const Level> levels);

}  // namespace matlift::common
