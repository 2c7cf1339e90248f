/// Apart from network.hpp because it needs matlift::graphic, which the program does not link.
#pragma once

#include <memory>
#include <utility>
#include <vector>

#include <matlift/graphic/graphic_matroid.hpp>

#include "generators/network.hpp"

namespace matlift::generators {

inline Instance to_instance(const Network& network, unsigned threads = 0) {
  std::vector<GraphicMatroid::Edge> ends;
  std::vector<std::int64_t> weights;
  std::vector<std::int64_t> costs;
  std::vector<std::int64_t> limits;
  for (const Network::Edge& edge : network.edges) {
    ends.push_back({edge.source, edge.target});
    weights.push_back(edge.weight);
    costs.push_back(edge.cost);
    limits.push_back(edge.limit);
  }
  return {std::make_shared<GraphicMatroid>(network.node_count, std::move(ends), threads),
          std::move(weights), std::move(costs), std::move(limits)};
}

}  // namespace matlift::generators
