/// Files that appear whole or not at all.
#pragma once

#include <functional>
#include <string>

#include "output/output.hpp"

namespace matlift::app {

/// Throws InputError if `path` cannot be written, or is the file `input` ("-" for standard input)
/// under any name. Call it before the work, which may be long.
void check_writable(const std::string& path, const std::string& input);

/// Writes beside `path`, and renames once all is on the disk, so that any failure leaves an earlier
/// file as it was. A symbolic link is followed, and an earlier file's permissions are kept. A pipe
/// or a device is written directly.
void write_whole_file(const std::string& path, const std::function<void(Output&)>& write);

}  // namespace matlift::app
