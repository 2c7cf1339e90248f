#include <matlift/plugin/plugin.hpp>
#include <matlift/solvers/common_bases.hpp>
#include <matlift/solvers/sweep.hpp>

namespace {

using namespace matlift;
using namespace matlift::plugin;

std::unique_ptr<Solver> make_sweep(const Parameters& parameters) {
  return std::make_unique<SweepSolver>(SweepSolver::Options{.improve = parameters.flag("improve")});
}

}  // namespace

MATLIFT_SOLVER_PLUGIN({
    .name = "sweep",
    .summary = "fast: exact with --continuous, and in whole steps near a proven bound",
    .parameters = {{"improve", "yes",
                    "yes to improve the rounded plan; no for the rounding alone"}},
    .make = make_sweep,
    .capabilities = {offer(construct<CommonBaseSolver, QuotaSolver>)},
})
