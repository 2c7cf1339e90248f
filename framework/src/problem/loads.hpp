#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include <matlift/core/numbers.hpp>

namespace matlift {

struct Description;

/// What each node counts for when it is cut off, such as its people.
struct Loads {
  /// Empty means 1 each.
  std::vector<std::int64_t> of_nodes;
  /// What 1 of those is to the user.
  Rational unit = 1;

  std::int64_t operator[](std::size_t node) const { return of_nodes.empty() ? 1 : of_nodes[node]; }
};

/// From the nodes' column that the option `load` names. Throws InputError.
Loads read_loads(const Description& problem, std::vector<std::string>& notes);

}  // namespace matlift
