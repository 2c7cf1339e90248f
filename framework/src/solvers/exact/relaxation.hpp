#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "solvers/exact/blocks.hpp"

namespace matlift::exact {

/// The cuts that are best at some price in one matroid. At any price, cost - price * gain is least
/// for that cut, which bounds the cost of every gain from below.
class Relaxation {
 public:
  /// One cost for each element. The matroid must outlive the result.
  Relaxation(const Matroid& matroid, std::span<const std::int64_t> costs, std::size_t rank,
             Observer& observer);

  /// The cut of all elements.
  Cut everything() const;
  /// The largest of the best cuts.
  Cut best_at(const Price& price) const;
  /// The elements, put in ascending order, with their cost and gain.
  Cut evaluate(Elements elements) const;

 private:
  const Matroid& matroid_;
  std::vector<Event> events_;
  std::size_t rank_;
  Observer& observer_;
};

/// The price at which two cuts are equally good. The second gains more.
inline Price chord(const Cut& lo, const Cut& hi) {
  return {hi.cost - lo.cost, Wide{hi.gain - lo.gain}};
}

/// The elements below `size` that an ascending list lacks.
Elements complement(ElementSpan elements, std::size_t size);

}  // namespace matlift::exact
