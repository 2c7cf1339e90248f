#pragma once

#include "output/output.hpp"
#include "result/answer.hpp"

namespace matlift::app::report {

/// The whole network with the input's attributes, then those of the plan. The elements must be
/// edges.
void write_plan_graphml(Output& out, const Answer& answer);

}  // namespace matlift::app::report
