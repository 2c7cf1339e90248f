#pragma once

#include <optional>
#include <span>
#include <vector>

#include <matlift/core/capabilities.hpp>

namespace matlift::common {

struct Arborescence {
  Elements arcs;
  /// For each node. Less that of its head, each arc's weight makes `arcs` a lightest forest.
  std::vector<Wide> potentials;
};

/// The lightest set with one arc into each node that has any, and no cycle. Arcs run from the first
/// shore to the second. Absent if there is none. O(m log^2 m).
std::optional<Arborescence> lightest_arborescence(std::span<const ShorePair> arcs,
                                                  std::span<const Wide> weights);

}  // namespace matlift::common
