#include <matlift/plugin/plugin.hpp>
#include <matlift/solvers/common_bases.hpp>
#include <matlift/solvers/exact.hpp>
#include <matlift/solvers/exchange.hpp>
#include <matlift/solvers/interdictors.hpp>

namespace {

using namespace matlift::plugin;

std::unique_ptr<matlift::Solver> make_exact(const Parameters& parameters) {
  matlift::ExactSolver::Options options;
  if (parameters.text("epsilon") != "none") options.epsilon = parameters.number("epsilon");
  return std::make_unique<matlift::ExactSolver>(options);
}

std::unique_ptr<matlift::QuotaSolver> make_exact_for_quotas(const Parameters& /*unused*/) {
  return std::make_unique<matlift::CommonBaseSolver>(
      matlift::CommonBaseSolver::Options{.exact = true});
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
                     offer(make_exact_for_quotas),
                     offer<matlift::Solver>(matlift::make_exchange_solver<false, true>,
                                            matlift::lowering_by_the_unit),
                     offer<matlift::Solver>(matlift::make_exchange_solver<true, true>,
                                            matlift::lowering_all_or_nothing),
                     {finds_optimum}},
})
