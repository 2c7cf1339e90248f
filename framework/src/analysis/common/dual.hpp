#pragma once

#include <vector>

#include "analysis/common/flow.hpp"
#include "analysis/common/rules.hpp"
#include "analysis/window.hpp"

namespace matlift::common {

/// A whole plan: each element rises to its level plus the potential of its group.
struct Dual {
  /// At most 0.
  std::vector<Wide> potentials;
  /// At most the ceiling.
  std::vector<Wide> levels;
  /// Its `increase` is a weight that the lightest common base then has at least.
  Totals totals;
  /// Whether no plan is better at the price. That weight is then exact.
  bool is_best = false;
};

Raises raises_of(const Rules& rules, const Numbers& numbers, const Dual& dual);

/// A network's costs are the weights shifted by so many bits, plus noise.
struct Scale {
  int shift = 0;
  /// Above the weight of any exchange. A unit of rank that is left unused weighs so much.
  Wide ceiling = 1;

  Wide whole(Wide noisy) const { return (noisy + (Wide{1} << (shift - 1))) >> shift; }
};

/// The potentials of a Relaxation's network without their noise, for `p` common bases of `size`
/// elements. They are best if they agree with its loads, provided that those can be packed.
Dual dual_of(const Rules& rules, const Numbers& numbers, const Network& network, const Scale& scale,
             Wide p, Wide size);

}  // namespace matlift::common
