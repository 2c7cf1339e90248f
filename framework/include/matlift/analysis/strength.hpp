#pragma once

#include <cstddef>
#include <optional>

#include <matlift/core/instance.hpp>
#include <matlift/core/observer.hpp>

namespace matlift {

struct Strength {
  /// The cost of `elements` divided by `rank_lost`.
  Rational value;
  /// The largest set that has this value and holds no element in vain, ascending.
  Elements elements;
  std::size_t rank_lost = 0;
};

/// The least cost per unit of rank lost by deleting a set; in a graph, per component gained. Only
/// the instance's matroid and costs count. Absent if the rank is 0. Throws Stopped if asked to
/// stop.
std::optional<Strength> strength(const Instance& instance,
                                 Observer& observer = detail::no_observer);

}  // namespace matlift
