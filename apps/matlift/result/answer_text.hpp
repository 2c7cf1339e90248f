#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "output/output.hpp"
#include "result/answer.hpp"

namespace matlift::app {

/// The answer for someone who has not read the paper: first the outcome, then how good it is, the
/// price and the hint. They hold the user's names, so escape them for where they go.
std::vector<std::string> answer_sentences(const Answer& answer);

/// What to do about a gap that the solver left without being stopped: a sentence after a space, or
/// nothing.
std::string_view gap_advice(const Problem& problem, bool is_budget);

/// The sentences, the largest raises, the trace if there is one, and the columns used.
void write_answer_text(Output& out, const Answer& answer);

}  // namespace matlift::app
