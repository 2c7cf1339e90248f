/// The refusals of input that is too large, or shorter than it says. Each throws a LineError.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "read/read.hpp"

namespace matlift::read {

/// More columns than any spreadsheet has. Each takes memory, even if the file has a single row.
inline constexpr std::size_t most_columns = 100'000;

/// The limit in force: no option raises it past what an Instance holds.
std::size_t most_elements(const ReadLimits& limits);

/// A small file may not swell past a multiple of its size, unless the user has set `max_bytes`.
ReadLimits limits_for(std::uint64_t file_size, ReadLimits limits);

/// `nouns` is plural, such as "edges".
void check_elements(std::uint64_t count, std::string_view nouns, std::size_t line,
                    const ReadLimits& limits);
void check_nesting(std::size_t depth, std::size_t line, const ReadLimits& limits);
void check_columns(std::size_t count, std::size_t line);
/// `what` is the subject of the message, such as "the file".
void check_bytes(std::uint64_t count, std::string_view what, const ReadLimits& limits);
void check_complete(std::uint64_t found, std::uint64_t promised, std::string_view nouns,
                    std::size_t line, std::string_view other_remedy = "correct the count");

}  // namespace matlift::read
