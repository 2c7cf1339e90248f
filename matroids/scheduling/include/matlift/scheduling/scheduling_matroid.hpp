#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include <matlift/core/matroid.hpp>

namespace matlift {

/// A job that takes one unit of time, at any whole time from its release to its deadline inclusive.
struct UnitJob {
  std::int64_t release = 0;
  std::int64_t deadline = 0;
};

/// A set of jobs is independent when each can have a time of its own. No cost depends on the size
/// of the times. Throws InputError, with the row, for a deadline before the release.
std::unique_ptr<Matroid> make_scheduling_matroid(const std::vector<UnitJob>& jobs);

}  // namespace matlift
