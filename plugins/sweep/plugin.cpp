#include <matlift/plugin/plugin.hpp>
#include <matlift/solvers/common_bases.hpp>
#include <matlift/solvers/sweep.hpp>

namespace {

std::unique_ptr<matlift::Solver> make_sweep(const matlift::plugin::Parameters& parameters) {
  return std::make_unique<matlift::SweepSolver>(
      matlift::SweepSolver::Options{.improve = parameters.flag("improve")});
}

std::unique_ptr<matlift::QuotaSolver> make_for_quotas(
    const matlift::plugin::Parameters& /*unused*/) {
  return std::make_unique<matlift::CommonBaseSolver>();
}

}  // namespace

MATLIFT_SOLVER_PLUGIN({
    .name = "sweep",
    .summary = "fast: exact with --continuous, and in whole steps near a proven bound",
    .parameters = {{"improve", "yes",
                    "yes to improve the rounded plan; no for the rounding alone"}},
    .make = make_sweep,
    .capabilities = {matlift::plugin::offer(make_for_quotas)},
})
