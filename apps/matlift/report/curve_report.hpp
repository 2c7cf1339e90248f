#pragma once

#include <optional>

#include "curve/curve_answer.hpp"
#include "report/page.hpp"

namespace matlift::app::report {

void write_curve_html(Output& out, const CurveAnswer& answer);
void write_curve_svg(Output& out, const CurveAnswer& answer);

/// Adds the picture and its legend to a section. The curve must be one that can be drawn.
void add_curve(Page& page, const CurveAnswer& answer, const std::optional<Curve::Point>& plan);

}  // namespace matlift::app::report
