#pragma once

#include <matlift/analysis/lightest_base.hpp>

namespace matlift {

/// The lightest base of what is left after the hits, which may have lost rank.
struct BaseAfterHits : Base {
  std::size_t rank_lost = 0;
};
BaseAfterHits base_after_hits(const Instance& instance, ElementSpan hits);

/// A plan with the most increase of all that keep the rank.
Elements most_connected_hits(const Instance& instance);

}  // namespace matlift
