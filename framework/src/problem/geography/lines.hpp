/// What a table's column of lines gives its rows: lengths, and ends.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include <matlift/problem/options.hpp>

#include "read/read.hpp"

namespace matlift {

/// Adds the column "length" if the weights or an option need it. If the matroid needs ends and no
/// columns name them, adds "source" and "target", with a row for each part between junctions.
/// Returns each new row's old one, or nothing if no line was split. An InputError from here has
/// file, line, cause and remedy in its message.
std::vector<std::uint32_t> follow_lines(read::Input& input, const ProblemOptions& options,
                                        const std::vector<std::string>& matroid_columns);

}  // namespace matlift
