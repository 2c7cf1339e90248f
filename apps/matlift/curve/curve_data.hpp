#pragma once

#include "curve/curve_answer.hpp"
#include "output/output.hpp"

namespace matlift::app {

void write_curve_json(Output& out, const CurveAnswer& answer);
/// A row for every point.
void write_curve_csv(Output& out, const CurveAnswer& answer);

}  // namespace matlift::app
