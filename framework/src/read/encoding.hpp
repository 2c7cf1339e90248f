/// From a path to its bytes, and from those to the text that readers take.
#pragma once

#include <string>
#include <string_view>

#include "read/read.hpp"

namespace matlift::read {

inline constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";
inline constexpr std::string_view zip_mark = "PK\x03\x04";

/// The whole file, or standard input for "-".
std::string load_bytes(const std::string& path, const ReadLimits& limits);

bool is_gzip(std::string_view bytes);

/// Unpacks every member of a gzip file. A size past the limit is found without storing it.
std::string gunzip(std::string_view packed, const ReadLimits& limits);

/// Rewrites `bytes` as valid UTF-8 with "\n" line ends and no byte-order mark, and returns the name
/// of the encoding that they had. `requested` is any name that iconv knows, or empty to detect it.
std::string decode(std::string& bytes, const std::string& requested);

/// Joins letters and separate accents (Unicode's form C), so that names which look alike are equal.
void compose_accents(std::string& text);
/// The same for every name and cell of a table and of its nodes, whatever escapes they came in.
Table with_normal_names(const Table& table);

/// UTF-8 without differences of letter case or of width, and without invisible characters.
std::string fold(std::string_view text);

}  // namespace matlift::read
