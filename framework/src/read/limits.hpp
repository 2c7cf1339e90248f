/// The refusals of input that is too large, or shorter than it says. Each throws a LineError.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include <matlift/core/instance.hpp>

#include "read/read.hpp"
#include "read/text.hpp"

namespace matlift::read {

/// More columns than any spreadsheet has. Each takes memory, even if the file has a single row.
inline constexpr std::size_t most_columns = 100'000;

/// The limit in force: no option raises it past what an Instance holds.
inline std::size_t most_elements(const ReadLimits& limits) {
  return std::min(limits.max_elements, largest_size);
}

/// A small file may not swell past a multiple of its size, unless the user has set `max_bytes`.
inline ReadLimits limits_for(std::uint64_t file_size, ReadLimits limits) {
  constexpr std::uint64_t always_allowed = 100'000'000;
  constexpr std::uint64_t most_growth = 100;  // A workbook of short numbers grows up to 70 times.
  if (limits.max_bytes == ReadLimits().max_bytes)
    limits.max_bytes = std::min(limits.max_bytes, always_allowed + most_growth * file_size);
  return limits;
}

/// `nouns` is plural, such as "edges".
inline void check_elements(std::uint64_t count, std::string_view nouns, std::size_t line,
                           const ReadLimits& limits) {
  if (count <= most_elements(limits)) return;
  refuse_line(line, "{} {} are too many: the limit is {}; {}", count, nouns, most_elements(limits),
              count <= largest_size ? "raise it with " + option("max-elements")
                                    : "check the count, or use a part of the network");
}

inline void check_nesting(std::size_t depth, std::size_t line, const ReadLimits& limits) {
  if (depth <= limits.max_nesting) return;
  refuse_line(line, "the nesting is deeper than the limit of {} levels; raise it with {}",
              limits.max_nesting, option("max-nesting"));
}

inline void check_columns(std::size_t count, std::size_t line) {
  if (count <= most_columns) return;
  refuse_line(line,
              "there are too many columns: the limit is {}; leave out those that are not needed",
              most_columns);
}

/// `what` is the subject of the message, such as "the file".
inline void check_bytes(std::uint64_t count, std::string_view what, const ReadLimits& limits) {
  if (count <= limits.max_bytes) return;
  refuse_input("{} is too large: the limit is {} bytes; raise it with {}", what, limits.max_bytes,
               option("max-bytes"));
}

inline void check_complete(std::uint64_t found, std::uint64_t promised, std::string_view nouns,
                           std::size_t line, std::string_view other_remedy = "correct the count") {
  if (found >= promised) return;
  refuse_line(
      line,
      "the file ends after {} of the {} {} that its header promises; fetch the whole file, or {}",
      found, promised, nouns, other_remedy);
}

}  // namespace matlift::read
