#pragma once

#include <string>
#include <vector>

#include "output/output.hpp"
#include "result/answer.hpp"

namespace matlift::app {

/// The answer for someone who has not read the paper: first the outcome, then how good it is, the
/// price and the hint. They hold the user's names, so escape them for where they go.
std::vector<std::string> answer_sentences(const Answer& answer);

/// The sentences, the largest raises, the trace if there is one, and the columns used.
void write_answer_text(Output& out, const Answer& answer);

}  // namespace matlift::app
