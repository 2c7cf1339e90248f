#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace matlift {

/// Boost.Geometry's R-tree, behind a header that is quick to compile.
class PointIndex {
 public:
  using Point = std::array<double, 2>;

  /// Each point comes with its number.
  explicit PointIndex(const std::vector<std::pair<Point, std::uint32_t>>& points);

  /// Appends the numbers of the points in a box, but no more than `most`.
  void find(Point low, Point high, std::size_t most, std::vector<std::uint32_t>& numbers) const;

 private:
  struct Tree;
  std::shared_ptr<const Tree> tree_;
};

}  // namespace matlift
