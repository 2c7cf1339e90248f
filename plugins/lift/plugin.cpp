#include <matlift/plugin/plugin.hpp>
#include <matlift/solvers/lift.hpp>

MATLIFT_SOLVER_PLUGIN({
    .name = "lift",
    .summary = "the paper's Algorithm 1, one lift at a time, for small inputs and --trace",
    .make = matlift::plugin::construct<matlift::LiftSolver>,
})
