/// Weights before and after the plan, for a matroid that has no network to draw.
#pragma once

#include <string>
#include <vector>

#include "report/changes.hpp"
#include "report/picture.hpp"

namespace matlift::app::report {

Picture draw_weights(const Changes& changes, double width);
std::vector<Key> weights_legend();
/// Tells the reader which elements are shown.
std::string weights_note(const Changes& changes);

}  // namespace matlift::app::report
