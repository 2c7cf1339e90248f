#pragma once

#include <optional>
#include <vector>

#include <matlift/core/instance.hpp>
#include <matlift/core/observer.hpp>

namespace matlift {

/// The elements, ranked by the least price of a unit of increase at which raising each one pays.
struct Critical {
  struct Group {
    Rational price;
    /// What the curve has spent when it reaches that price.
    Rational budget;
    /// Ascending.
    Elements elements;
  };

  /// Cheapest first. An element that the curve never raises is in no group.
  std::vector<Group> groups;
  /// The price of the curve's ray, which no budget gets past; 0 if any increase is free. Absent if
  /// the limits cap the increase.
  std::optional<Rational> final_price;
  /// Whether the observer cut the work short. The groups are then the first few of the full list.
  bool stopped = false;
};

/// With several `threads`, the matroid must bear calls from all at once. The result is the same.
/// Throws InputError for totals past 128 bits.
Critical critical(const Instance& instance, Observer& observer = detail::no_observer,
                  unsigned threads = 1);

}  // namespace matlift
