/// The potentials that a packing starts from.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "analysis/common/rules.hpp"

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

/// A potential of at most `highest` for each group. Less these, the weights have a lightest base
/// that nearly keeps to the quotas, once its elements above 0 are left out. It is only a start for
/// the flows, which would take a path for every element that is out of place.
std::vector<Wide> estimate_potentials(const Rules& rules, std::span<const Wide> weights,
                                      Wide highest, Observer& observer);

}  // namespace matlift::common
