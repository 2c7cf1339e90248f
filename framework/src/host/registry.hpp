#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include <matlift/host/plugins.hpp>

namespace matlift::host {

using plugin::ColumnInfo;
using plugin::ParameterInfo;

/// Modules, and folders of modules. Where two plugins share a name, the earlier one is used.
struct SearchPath {
  /// Asked for by name, so a failure to load one is an error.
  std::vector<std::filesystem::path> required = {};
  /// A failure here is a warning.
  std::vector<std::filesystem::path> optional = {};
  /// Which of those holds matlift's own.
  std::filesystem::path built_in = {};

  /// As the constructor of Plugins describes it.
  static SearchPath standard(std::vector<std::filesystem::path> paths,
                             const std::filesystem::path& built_in = {});
};

class Registry {
 public:
  /// Throws PluginError if a required module cannot be loaded.
  explicit Registry(const SearchPath& search_path);
  static const Registry& of(const Plugins& plugins) { return *plugins.registry_; }

  /// Matroids and then solvers, each by name.
  const std::vector<Plugin>& plugins() const { return plugins_; }
  /// One message for each module that was passed over.
  const std::vector<std::string>& warnings() const { return warnings_; }
  /// False for a plugin that has taken the name of one of matlift's own.
  bool is_built_in(const Plugin& plugin) const;

  /// For an unknown name, these throw an InputError with the nearest name and the list of them all.
  const Plugin& matroid(std::string_view name) const { return find(Plugin::Kind::matroid, name); }
  const Plugin& solver(std::string_view name) const { return find(Plugin::Kind::solver, name); }

 private:
  void add(const std::filesystem::path& module);
  const Plugin& find(Plugin::Kind kind, std::string_view name) const;

  std::filesystem::path built_in_;
  std::vector<Plugin> plugins_;
  std::vector<std::string> warnings_;
};

}  // namespace matlift::host
