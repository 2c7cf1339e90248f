/// The files that answers are saved in, which appear whole or not at all.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>

#include <matlift/write/write.hpp>

namespace matlift {

/// Such as ".csv".
std::string_view extension_of(Format format);
/// ".json, .csv or .html".
std::string list_extensions(std::span<const Format> formats);
/// The one of `formats` whose extension ends the path. Throws InputError if there is none.
Format format_of(const std::string& path, std::span<const Format> formats);

/// Throws InputError if the problem lacks what the format needs: a network, or its coordinates.
void require_writable(const Problem& problem, Format format);

/// Throws InputError if `path` cannot be written, or is the file `input` ("-" for standard input)
/// under any name. Call it before the work, which may be long.
void check_writable(const std::string& path, const std::string& input);

/// Writes to an open file, which stays the caller's. A failure is an InputError about `name`.
Sink descriptor_sink(int descriptor, std::string name);

/// Hears of the hidden file while it exists, and then of null, so that a program that is being
/// killed can remove it.
using OnHiddenFile = void (*)(const char* path);

/// Writes beside `path`, and renames once all is on the disk, so that any failure leaves an earlier
/// file as it was. A symbolic link is followed, and an earlier file's permissions are kept. A pipe
/// or a device is written directly.
void write_whole_file(
    const std::string& path, const std::function<void(const Sink&)>& write,
    OnHiddenFile on_hidden = [](const char*) {});

}  // namespace matlift
