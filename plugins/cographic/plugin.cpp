#include <matlift/cographic/cographic_matroid.hpp>

#include "../network_rows.hpp"

MATLIFT_MATROID_PLUGIN({
    .name = "cographic",
    .summary = "the edges of a network; a set is independent if deleting it disconnects nothing",
    .columns = matlift::plugin::end_columns(),
    .parameters = matlift::plugin::network_parameters(),
    .make = matlift::plugin::from_network<matlift::make_cographic_matroid>,
    .meaning =
        "The lightest base is the lightest choice of as many edges as can be deleted without "
        "splitting the network.",
})
