#include <matlift/plugin/plugin.hpp>
#include <matlift/solvers/common_bases.hpp>
#include <matlift/solvers/exact.hpp>
#include <matlift/solvers/exchange.hpp>
#include <matlift/solvers/interdictors.hpp>

namespace {

using namespace matlift;
using namespace matlift::plugin;

std::unique_ptr<Solver> make_exact(const Parameters& parameters) {
  ExactSolver::Options options;
  if (parameters.text("epsilon") != "none") options.epsilon = parameters.number("epsilon");
  return std::make_unique<ExactSolver>(options);
}

std::unique_ptr<QuotaSolver> make_exact_for_quotas(const Parameters& /*unused*/) {
  return std::make_unique<CommonBaseSolver>(CommonBaseSolver::Options{.exact = true});
}

}  // namespace

MATLIFT_SOLVER_PLUGIN({
    .name = "exact",
    .summary = "proves the optimum in whole steps; it can be slow, so give it a --time-limit",
    .parameters =
        {{"epsilon", "none",
          "for a budget, settle for (1/2 - epsilon) of the optimum; from 0 to below 1/2"}},
    .make = make_exact,
    .capabilities = {offer(construct_interdictor<ExactInterdictor>),
                     offer(construct_interdictor<ConnectedExactInterdictor>,
                           connected_interdiction),
                     offer(make_exact_for_quotas),
                     offer<Solver>(make_exchange_solver<false, true>, lowering_by_the_unit),
                     offer<Solver>(make_exchange_solver<true, true>, lowering_all_or_nothing),
                     {finds_optimum}},
})
