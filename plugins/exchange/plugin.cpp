#include <matlift/plugin/plugin.hpp>
#include <matlift/solvers/exchange.hpp>

using namespace matlift;
using namespace matlift::plugin;

MATLIFT_SOLVER_PLUGIN({
    .name = "exchange",
    .summary = "for lower: a plan and a proven bound, in a fixed amount of work",
    .capabilities = {offer<Solver>(make_exchange_solver<false, false>, lowering_by_the_unit),
                     offer<Solver>(make_exchange_solver<true, false>, lowering_all_or_nothing)},
})
