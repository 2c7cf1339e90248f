#include "../network_rows.hpp"

constexpr auto make_graphic = [](auto... graph) {
  return std::make_unique<matlift::GraphicMatroid>(std::move(graph)...);
};

MATLIFT_MATROID_PLUGIN({
    .name = "graphic",
    .summary = "the edges of a network; a set is independent if it has no cycle",
    .columns = matlift::plugin::end_columns(),
    .parameters = matlift::plugin::network_parameters(),
    .make = matlift::plugin::from_network<make_graphic>,
    .meaning = "A minimum spanning tree is the lightest set of edges that connects all the nodes "
               "that can be connected.",
})
