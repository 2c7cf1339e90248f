#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include <matlift/core/instance.hpp>
#include <matlift/core/observer.hpp>

namespace matlift {

/// How far one element's weight is from changing the lightest base.
struct Margin {
  Element element = 0;
  /// The element that would replace it, or that it would replace. Absent for a bridge or a loop.
  std::optional<Element> swap;
  bool in_base = false;
  /// With a swap: in the base, how far it can rise before it is replaced, which is also what losing
  /// it costs; outside, how far it must fall to enter.
  std::int64_t margin = 0;
};

/// Every element. The base comes first, by falling margin with the irreplaceable on top; then the
/// others by rising margin, with the loops last; and equal ones by number. Costs and limits play no
/// part. Throws Stopped if asked to stop.
std::vector<Margin> sensitivity(const Instance& instance, Observer& observer = detail::no_observer);

}  // namespace matlift
