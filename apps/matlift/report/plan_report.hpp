#pragma once

#include <optional>

#include "output/output.hpp"
#include "result/answer.hpp"

namespace matlift::app::report {

/// Traces the curve around the plan, and gives that at most `time_limit` seconds.
void write_plan_html(Output& out, const Answer& answer, const std::optional<Rational>& time_limit);
/// The network, or for another matroid the weights before and after.
void write_plan_svg(Output& out, const Answer& answer);

}  // namespace matlift::app::report
