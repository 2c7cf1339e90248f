/// From a path to the bytes that it holds, unpacked.
#pragma once

#include <string>
#include <string_view>

#include "io/read.hpp"

namespace matlift::io {

/// The whole file, or standard input for "-".
std::string load_bytes(const std::string& path, const Limits& limits);

bool is_gzip(std::string_view bytes);

/// Unpacks every member of a gzip file. A size past the limit is found without storing it.
std::string gunzip(std::string_view packed, const Limits& limits);

/// Throws an InputError that says what to do with a workbook, an archive or the like.
void refuse_binary(std::string_view bytes);

}  // namespace matlift::io
