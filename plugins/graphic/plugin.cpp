#include <matlift/graphic/graphic_matroid.hpp>
#include <matlift/plugin/plugin.hpp>

#include "core/name_index.hpp"

namespace matlift::plugin {
namespace {

constexpr std::int64_t most_threads = 4096;

std::unique_ptr<Matroid> make_graphic(const Rows& rows, const Parameters& parameters) {
  const auto threads = static_cast<unsigned>(parameters.whole("threads", 0, most_threads));
  const NumberedEdges numbered = number_edges(rows.table());
  std::vector<GraphicMatroid::Edge> edges(rows.size());
  for (std::size_t row = 0; row < edges.size(); ++row) {
    edges[row] = {numbered.sources[row], numbered.targets[row]};
  }
  return std::make_unique<GraphicMatroid>(numbered.nodes.size(), std::move(edges), threads);
}

}  // namespace
}  // namespace matlift::plugin

MATLIFT_MATROID_PLUGIN({
    .name = "graphic",
    .summary = "the edges of a network; a set is independent if it has no cycle",
    .columns = {{"source", "one end of the edge"}, {"target", "its other end"}},
    .parameters = {{"threads", "0", "the most threads to use, or 0 for one on each core"}},
    .make = matlift::plugin::make_graphic,
})
