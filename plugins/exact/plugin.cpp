#include <matlift/plugin/plugin.hpp>
#include <matlift/solvers/exact.hpp>
#include <matlift/solvers/interdictors.hpp>

namespace {

using namespace matlift::plugin;

std::unique_ptr<matlift::Solver> make_exact(const Parameters& parameters) {
  matlift::ExactSolver::Options options;
  if (parameters.text("epsilon") != "none") options.epsilon = parameters.number("epsilon");
  return std::make_unique<matlift::ExactSolver>(options);
}

}  // namespace

MATLIFT_SOLVER_PLUGIN({
    .name = "exact",
    .summary = "proves the optimum in whole steps; it can be slow, so give it a --time-limit",
    .parameters =
        {{"epsilon", "none",
          "for a budget, settle for (1/2 - epsilon) of the optimum; from 0 to below 1/2"}},
    .make = make_exact,
    .capabilities = {offer(construct_interdictor<matlift::ExactInterdictor>),
                     offer(construct_interdictor<matlift::ConnectedExactInterdictor>,
                           matlift::connected_interdiction),
                     {finds_optimum}},
})
