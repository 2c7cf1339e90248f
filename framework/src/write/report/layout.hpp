/// Positions for nodes that have none. The same graph always gets the same positions.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "write/report/geometry.hpp"

namespace matlift::report {

/// Lays out each connected part, and sets the parts side by side. For up to some thousand nodes.
std::vector<Point> lay_out(std::size_t node_count, std::span<const Link> links);

/// Places a connected graph without loops so that distances in the plane follow those in the graph,
/// with edges about 1 long and the longest direction level. Each node has springs to `reach`
/// others.
std::vector<Point> spring_layout(std::size_t node_count, std::span<const Link> links,
                                 std::size_t reach);

}  // namespace matlift::report
