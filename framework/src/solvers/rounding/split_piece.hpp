#pragma once

#include "solvers/rounding/pieces.hpp"

namespace matlift::rounding {

/// Offers parts of the piece that the goal falls in; `whole` is the draft that takes all of it.
/// The paper's rounding is offered even after a request to stop, if the piece has shores.
void split_piece(const Minor& piece, const Draft& whole, const Crossing& crossing, bool improve,
                 Incumbent& best, Observer& observer);

}  // namespace matlift::rounding
