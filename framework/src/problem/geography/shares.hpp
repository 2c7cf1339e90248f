#pragma once

#include <optional>
#include <span>

#include <matlift/core/numbers.hpp>

#include "problem/geography/junctions.hpp"
#include "read/number_column.hpp"

namespace matlift {

/// `wholes` has each part's line's number. Gives each its share by length, with a decimal point,
/// so that a line's shares add up to its number exactly. All but one are multiples of `unit`,
/// which without a value is as fine as weights are kept. A cell without a number stays as it is.
Column shared_by_length(const Column& cells, const std::vector<read::Decimal>& wholes,
                        std::span<const LinePart> parts, std::optional<Rational> unit);

}  // namespace matlift
