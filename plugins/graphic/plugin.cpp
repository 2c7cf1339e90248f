#include <matlift/graphic/graphic_matroid.hpp>
#include <matlift/plugin/plugin.hpp>

#include "../network_rows.hpp"

namespace matlift::plugin {
namespace {

constexpr std::int64_t most_threads = 4096;

std::unique_ptr<Matroid> make_graphic(const Rows& rows, const Parameters& parameters) {
  const auto threads = static_cast<unsigned>(parameters.whole("threads", 0, most_threads));
  Network network = read_network(rows);
  return std::make_unique<GraphicMatroid>(network.node_count, std::move(network.edges), threads);
}

}  // namespace
}  // namespace matlift::plugin

MATLIFT_MATROID_PLUGIN({
    .name = "graphic",
    .summary = "the edges of a network; a set is independent if it has no cycle",
    .columns = matlift::plugin::end_columns(),
    .parameters = {{"threads", "0", "the most threads to use, or 0 for one on each core"}},
    .make = matlift::plugin::make_graphic,
})
