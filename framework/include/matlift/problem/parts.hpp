/// The parts that a map's lines are split into, for a program that keeps its own table of lines.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include <matlift/problem/problem.hpp>

namespace matlift {

/// For each part, the row that has its line, ascending. Empty if no line is split.
std::vector<std::uint32_t> rows_of_parts(const Problem& problem);
/// The line's cell; or the part's own shape, or its share of a number that goes by length.
std::string_view cell_of_part(const Problem& problem, std::string_view column, std::size_t part);
/// The same elements from a table with a row for each part, so that with() can change one alone.
Problem with_parts_as_rows(const Problem& problem);

}  // namespace matlift
