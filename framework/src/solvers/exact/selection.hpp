#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "solvers/exact/blocks.hpp"
#include "solvers/whole/knapsack.hpp"

namespace matlift::exact {

/// So many copies of a block take its cut of this gain.
struct Choice {
  std::size_t block = 0;
  std::size_t gain = 0;
  Wide copies = 0;
};

/// A cut for each copy of each block.
struct Cuts {
  enum class By { lower_bounds, costs };

  /// With the lower plan. Absent if no cuts were found that reach the merit.
  std::optional<Totals> totals;
  /// The smallest blocks first.
  std::vector<Choice> choices;
  /// As for choose_options().
  bool is_complete = true;
  std::uint64_t work = 0;
};

/// The best cuts with a merit in the range, whose upper end is a proven bound.
Cuts select_cuts(const Neighbourhood& around, Cuts::By by, const Price& price, const Aim& aim,
                 Merits merits, std::uint64_t most_work, Observer& observer);

}  // namespace matlift::exact
