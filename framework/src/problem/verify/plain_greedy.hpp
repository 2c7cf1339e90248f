#pragma once

#include "problem/problem_data.hpp"

namespace matlift {

/// The elements of `order`, which lists them all, that those before them do not span. It uses none
/// of the matroid's fast paths.
///
/// With the independence test alone, each element that is left out needs a test of its own, so that
/// way is quadratic. The built-in matroids but `linear` are therefore read again from the table,
/// and get textbook algorithms that share no code with theirs.
Elements plain_greedy(const Problem& problem, const Elements& order);

/// The elements of `order` that get a slot when each in turn looks for an augmenting path (Berge).
Elements first_to_get_slots(const std::vector<std::vector<std::uint32_t>>& slots_of,
                            std::size_t slot_count, const Elements& order);

struct TimeWindow {
  Wide release = 0;
  Wide deadline = 0;
};

/// The same for unit jobs, all of which `order` lists, in O(n log n).
Elements first_to_get_times(const std::vector<TimeWindow>& windows, const Elements& order);

}  // namespace matlift
