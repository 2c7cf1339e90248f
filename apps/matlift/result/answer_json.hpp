#pragma once

#include "output/output.hpp"
#include "result/answer.hpp"

namespace matlift::app {

void write_answer_json(Output& out, const Answer& answer);

}  // namespace matlift::app
