/// For the plugins whose elements are a network's edges.
#pragma once

#include <vector>

#include <matlift/graphic/graphic_matroid.hpp>
#include <matlift/plugin/names.hpp>
#include <matlift/plugin/plugin.hpp>

namespace matlift::plugin {

inline std::vector<ColumnInfo> end_columns() {
  return {{"source", "one end of the edge"}, {"target", "its other end"}};
}

inline std::vector<ParameterInfo> network_parameters() {
  return {{"threads", "0", "the most threads to use, or 0 for one on each core"}};
}

/// `make` takes the arguments of a GraphicMatroid.
template <auto make>
std::unique_ptr<Matroid> from_network(const Rows& rows, const Parameters& parameters) {
  constexpr std::int64_t most_threads = 4096;
  const auto threads = static_cast<unsigned>(parameters.whole("threads", 0, most_threads));
  const NumberedEnds ends = number_ends(rows);
  std::vector<GraphicMatroid::Edge> edges(rows.size());
  for (std::size_t row = 0; row < rows.size(); ++row)
    edges[row] = {ends.sources[row], ends.targets[row]};
  return make(ends.node_count, std::move(edges), threads);
}

}  // namespace matlift::plugin
