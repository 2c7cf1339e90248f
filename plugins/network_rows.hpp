/// For the plugins whose elements are a network's edges.
#pragma once

#include <vector>

#include <matlift/graphic/graphic_matroid.hpp>
#include <matlift/plugin/plugin.hpp>

#include "core/name_index.hpp"

namespace matlift::plugin {

inline std::vector<ColumnInfo> end_columns() {
  return {{"source", "one end of the edge"}, {"target", "its other end"}};
}

struct Network {
  std::size_t node_count = 0;
  std::vector<GraphicMatroid::Edge> edges;
};

inline Network read_network(const Rows& rows) {
  std::vector<matlift::Column> ends;
  for (const ColumnInfo& declared : end_columns()) {
    const Column column = rows.column(declared.name);
    ends.emplace_back(column.name(), column.text(), column.ends());
  }
  const NumberedEdges numbered = number_edges(Table(ends));
  Network network{numbered.nodes.size(), std::vector<GraphicMatroid::Edge>(rows.size())};
  for (std::size_t row = 0; row < rows.size(); ++row) {
    network.edges[row] = {numbered.sources[row], numbered.targets[row]};
  }
  return network;
}

}  // namespace matlift::plugin
