#include "problem/geography/point_index.hpp"

#define BOOST_ALLOW_DEPRECATED_HEADERS  // Boost 1.74 includes one itself.
#include <boost/geometry.hpp>
#include <boost/geometry/geometries/adapted/std_array.hpp>
#include <boost/geometry/index/rtree.hpp>

BOOST_GEOMETRY_REGISTER_STD_ARRAY_CS(boost::geometry::cs::cartesian)

namespace matlift {

namespace bgi = boost::geometry::index;

struct PointIndex::Tree {
  bgi::rtree<std::pair<Point, std::uint32_t>, bgi::quadratic<16>> points;
};

PointIndex::PointIndex(const std::vector<std::pair<Point, std::uint32_t>>& points)
    : tree_(std::make_shared<Tree>(Tree{{points.begin(), points.end()}})) {}

void PointIndex::find(Point low, Point high, std::size_t most,
                      std::vector<std::uint32_t>& numbers) const {
  const auto end = tree_->points.qend();
  auto next = tree_->points.qbegin(bgi::intersects(boost::geometry::model::box<Point>(low, high)));
  for (; next != end && most > 0; ++next, --most) numbers.push_back(next->second);
}

}  // namespace matlift
