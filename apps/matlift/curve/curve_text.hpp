#pragma once

#include "curve/curve_answer.hpp"
#include "output/output.hpp"

namespace matlift::app {

/// The sentences, a small plot, a short table, and the columns used.
void write_curve_text(Output& out, const CurveAnswer& answer);

}  // namespace matlift::app
