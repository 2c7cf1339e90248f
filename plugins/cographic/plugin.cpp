#include <matlift/matroid/constructions.hpp>

#include "../network_rows.hpp"

MATLIFT_MATROID_PLUGIN({
    .name = "cographic",
    .summary = "the edges of a network; a set is independent if deleting it disconnects nothing",
    .columns = matlift::plugin::end_columns(),
    .parameters = matlift::plugin::network_parameters(),
    .make =
        [](const auto&... input) { return matlift::dual(matlift::plugin::make_graphic(input...)); },
    .meaning =
        "The lightest base is the lightest choice of as many edges as can be deleted without "
        "splitting the network.",
})
