#pragma once

#include "write/report/scene.hpp"

namespace matlift::report {

/// Whether pointing at an edge shows its numbers.
enum class Tips { no, yes };

/// The first view of the report's drawing.
Picture draw_network(const Report& report, const Scene& scene, Tips tips);
/// The view's own keys, and those of the labels and the marked nodes.
std::vector<Key> network_legend(const Report& report, const View& view);

}  // namespace matlift::report
