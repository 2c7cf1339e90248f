#pragma once

#include <vector>

#include <matlift/core/elements.hpp>
#include <matlift/core/numbers.hpp>

namespace matlift {

/// A whole raise for each element.
using Raises = std::vector<Wide>;

/// How far to raise each element. A fractional plan lies `share` of the way from one whole plan to
/// another, which is the form of every continuous optimum.
struct Plan {
  Raises lo;
  /// Empty for a whole plan; otherwise nowhere below `lo`.
  Raises hi = {};
  /// From 0 to 1.
  Rational share = {};

  bool is_raised(Element element) const {
    return lo[element] > 0 || (!hi.empty() && hi[element] > 0 && share > 0);
  }
  Rational raise(Element element) const {
    if (hi.empty() || hi[element] == lo[element]) return lo[element];
    return share * (hi[element] - lo[element]) + lo[element];
  }
};

}  // namespace matlift
