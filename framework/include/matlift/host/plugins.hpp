#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include <matlift/plugin/plugin.hpp>

// The CMake package sets this to wherever it finds itself installed.
#ifndef MATLIFT_BUILT_IN_PLUGINS
#define MATLIFT_BUILT_IN_PLUGINS ""
#endif

namespace matlift {

/// Values for a plugin's parameters, such as {{"rank", "3"}}.
using Settings = std::map<std::string, std::string>;

/// A loaded module. Modules are never unloaded, so copies stay valid.
struct Plugin {
  enum class Kind { matroid, solver };

  Kind kind = Kind::matroid;
  std::string name;
  std::string summary;
  std::vector<plugin::ColumnInfo> columns;
  std::vector<plugin::ParameterInfo> parameters;
  std::filesystem::path path;
  const matlift_plugin* descriptor = nullptr;
  /// What a matroid's lightest base is, in a sentence. May be empty.
  std::string meaning = {};

  /// Whether a solver has the capability of this name, such as `Interdictor::name`.
  bool offers(std::string_view capability) const;
};

/// "matroid" or "solver".
std::string_view to_string(Plugin::Kind kind);

/// The matroids and solvers that can be chosen by name.
class Plugins {
 public:
  /// Loads `paths`, which are modules or folders of them, and throws PluginError if one fails. Then
  /// it loads those of MATLIFT_PLUGIN_PATH, and last matlift's own: from `built_in` if that exists,
  /// and else from ../lib/matlift beside the running program. The first of a name counts.
  explicit Plugins(const std::vector<std::filesystem::path>& paths = {},
                   const std::filesystem::path& built_in = MATLIFT_BUILT_IN_PLUGINS);

  /// Matroids and then solvers, each by name.
  const std::vector<Plugin>& all() const { return plugins_; }
  /// One message for each module that was passed over.
  const std::vector<std::string>& warnings() const { return warnings_; }
  /// For an unknown name, these throw an InputError with the nearest name and the list of them all.
  const Plugin& matroid(std::string_view name) const { return find(Plugin::Kind::matroid, name); }
  const Plugin& solver(std::string_view name) const { return find(Plugin::Kind::solver, name); }
  /// False for a plugin that has taken the name of one of matlift's own.
  bool is_built_in(const Plugin& plugin) const;
  /// A Solver or an Interdictor to use on an Instance. Throws InputError for an unknown name, a bad
  /// parameter, or a solver that lacks the capability.
  template <class Interface = Solver>
  std::unique_ptr<Interface> make_solver(std::string_view name,
                                         const Settings& parameters = {}) const;

 private:
  void add(const std::filesystem::path& module);
  const Plugin& find(Plugin::Kind kind, std::string_view name) const;

  std::filesystem::path built_in_;
  std::vector<Plugin> plugins_;
  std::vector<std::string> warnings_;
};

}  // namespace matlift
