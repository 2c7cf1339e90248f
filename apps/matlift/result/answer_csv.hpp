#pragma once

#include "output/output.hpp"
#include "result/answer.hpp"

namespace matlift::app {

/// A row for every element: the input's columns, then those of the plan.
void write_answer_csv(Output& out, const Answer& answer);

}  // namespace matlift::app
