#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include <matlift/graphic/graphic_matroid.hpp>

namespace matlift {

/// A set of a graph's edges is independent when deleting it disconnects nothing. Nodes are numbered
/// from 0. Throws InputError for an end that is not a node.
std::unique_ptr<Matroid> make_cographic_matroid(std::size_t node_count,
                                                std::vector<GraphicMatroid::Edge> edges);

}  // namespace matlift
