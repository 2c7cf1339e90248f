#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace matlift {

/// Union-find by size with path halving. One array, because the hot loops wait on memory.
class DisjointSets {
 public:
  explicit DisjointSets(std::size_t count) : parent_(count, -1) {}

  std::uint32_t find(std::uint32_t member) {
    while (parent_[member] >= 0) {
      const auto parent = static_cast<std::uint32_t>(parent_[member]);
      if (parent_[parent] < 0) return parent;
      parent_[member] = parent_[parent];
      member = static_cast<std::uint32_t>(parent_[parent]);
    }
    return member;
  }

  std::size_t size_of(std::uint32_t member) {
    return static_cast<std::size_t>(-parent_[find(member)]);
  }

  [[gnu::always_inline]] void prefetch(std::uint32_t member) const {
    __builtin_prefetch(&parent_[member]);
  }

  /// Returns whether the two were apart.
  bool unite(std::uint32_t first, std::uint32_t second) {
    first = find(first);
    second = find(second);
    if (first == second) return false;
    if (parent_[first] > parent_[second]) std::swap(first, second);
    parent_[first] += parent_[second];
    parent_[second] = static_cast<std::int32_t>(first);
    return true;
  }

 private:
  std::vector<std::int32_t> parent_;  // A root holds minus the size of its set.
};

/// For a forest whose links the caller chooses, and whose roots are above themselves: the root over
/// a member. It halves the path.
inline std::uint32_t root_of(std::vector<std::uint32_t>& above, std::uint32_t member) {
  while (above[member] != member) member = above[member] = above[above[member]];
  return member;
}

}  // namespace matlift
