#include <matlift/cographic/cographic_matroid.hpp>
#include <matlift/plugin/plugin.hpp>

#include "core/name_index.hpp"

namespace matlift::plugin {
namespace {

std::unique_ptr<Matroid> make_cographic(const Rows& rows, const Parameters& /*parameters*/) {
  const NumberedEdges numbered = number_edges(rows.table());
  std::vector<GraphicMatroid::Edge> edges(rows.size());
  for (std::size_t row = 0; row < edges.size(); ++row) {
    edges[row] = {numbered.sources[row], numbered.targets[row]};
  }
  return make_cographic_matroid(numbered.nodes.size(), std::move(edges));
}

}  // namespace
}  // namespace matlift::plugin

MATLIFT_MATROID_PLUGIN({
    .name = "cographic",
    .summary = "the edges of a network; a set is independent if deleting it disconnects nothing",
    .columns = {{"source", "one end of the edge"}, {"target", "its other end"}},
    .make = matlift::plugin::make_cographic,
})
