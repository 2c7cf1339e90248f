#include <matlift/plugin/plugin.hpp>
#include <matlift/solvers/interdictors.hpp>

using namespace matlift::plugin;

MATLIFT_SOLVER_PLUGIN({
    .name = "descent",
    .summary = "for interdict: a plan and a proven bound, in a fixed amount of work",
    .capabilities = {offer(construct_interdictor<matlift::DescentInterdictor>),
                     offer(construct_interdictor<matlift::ConnectedDescentInterdictor>,
                           matlift::connected_interdiction)},
})
