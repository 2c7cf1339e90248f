/// One module's file and its descriptor.
#pragma once

#include <filesystem>
#include <string_view>

#include <matlift/host/plugins.hpp>

namespace matlift::host {

/// Loads the module at an absolute path, for good. Throws a PluginError that says what is wrong.
Plugin load_module(const std::filesystem::path& path);

/// A solver's capability, or null. That of a question starts with its factory.
const void* find_capability(const matlift_plugin& descriptor, std::string_view name);

/// All of a Plugin but its path. Throws PluginError for another ABI or a faulty descriptor.
Plugin read_descriptor(const matlift_plugin* descriptor);

}  // namespace matlift::host
