#include <algorithm>
#include <cstdlib>
#include <sstream>
#include <tuple>

#define BOOST_DLL_USE_STD_FS
#include <boost/dll/runtime_symbol_info.hpp>
#include <fmt/format.h>

#include <matlift/host/plugins.hpp>

#include "core/option_names.hpp"
#include "core/text.hpp"
#include "host/module.hpp"
#include "host/selection.hpp"

namespace matlift {
namespace {

namespace fs = std::filesystem;

/// The modules at a place, by absolute path: a folder's *.so files in order, or else the place.
std::vector<fs::path> modules_at(const fs::path& place) {
  std::error_code error;
  const fs::path path = fs::absolute(place, error);
  if (error) throw PluginError(fmt::format("'{}' is not the path of a plugin", place.string()));
  if (!fs::is_directory(path, error)) return {path};

  std::vector<fs::path> modules;
  for (fs::directory_iterator entry(path, error), end; !error && entry != end;
       entry.increment(error)) {
    if (entry->path().extension() == ".so") modules.push_back(entry->path());
  }
  if (error) {
    throw PluginError(
        fmt::format("cannot read the plugin folder {}: {}", path.string(), error.message()));
  }
  std::ranges::sort(modules);
  return modules;
}

/// The path without links or dots, so that one module reached in two ways is seen to be one.
fs::path resolved(const fs::path& path) {
  std::error_code error;
  fs::path canonical = fs::canonical(path, error);
  return error ? path.lexically_normal() : canonical;
}

/// Where matlift's own plugins are, or an empty path if the system cannot say.
fs::path find_built_in(const fs::path& installed) {
  std::error_code ignored;
  if (fs::is_directory(installed, ignored)) return installed;
  const fs::path program = boost::dll::program_location(ignored);
  return program.is_absolute() ? program.parent_path().parent_path() / MATLIFT_PLUGIN_DIR : "";
}

}  // namespace

std::string_view to_string(Plugin::Kind kind) {
  return kind == Plugin::Kind::matroid ? "matroid" : "solver";
}

bool Plugin::offers(std::string_view capability) const {
  return descriptor != nullptr && host::find_capability(*descriptor, capability) != nullptr;
}

Plugins::Plugins(const std::vector<fs::path>& paths, const fs::path& built_in)
    : built_in_(find_built_in(built_in)) {
  for (const fs::path& place : paths) {
    const std::vector<fs::path> modules = modules_at(place);
    if (modules.empty()) {
      throw PluginError(fmt::format("the folder {} holds no plugins (*.so)", place.string()));
    }
    for (const fs::path& module : modules) add(module);
  }

  const auto or_warn = [&](const auto& step) {
    try {
      step();
    } catch (const PluginError& failure) {
      warnings_.emplace_back(failure.what());
    }
  };
  const auto add_optional = [&](const fs::path& place) {
    // Unlike in PATH, an empty entry does not stand for the current folder.
    if (place.empty()) return;
    or_warn([&] {
      for (const fs::path& module : modules_at(place)) or_warn([&] { add(module); });
    });
  };
  const char* const variable = std::getenv("MATLIFT_PLUGIN_PATH");
  std::istringstream entries(variable != nullptr ? variable : "");
  for (std::string entry; std::getline(entries, entry, ':');) add_optional(entry);
  add_optional(built_in_);
  std::ranges::sort(plugins_, {},
                    [](const Plugin& plugin) { return std::tie(plugin.kind, plugin.name); });
}

bool Plugins::is_built_in(const Plugin& plugin) const {
  return !built_in_.empty() && plugin.path == resolved(built_in_ / (plugin.name + ".so"));
}

void Plugins::add(const fs::path& module) {
  const fs::path path = resolved(module);
  if (std::ranges::find(plugins_, path, &Plugin::path) != plugins_.end()) return;
  Plugin plugin = host::load_module(path);
  const auto rival = std::ranges::find(plugins_, plugin.name, &Plugin::name);
  if (rival != plugins_.end()) {
    throw PluginError(fmt::format("cannot use the plugin {}: the name '{}' is taken by {}",
                                  path.string(), plugin.name, rival->path.string()));
  }
  plugins_.push_back(std::move(plugin));
}

const Plugin& Plugins::find(Plugin::Kind kind, std::string_view name) const {
  const auto found = std::ranges::find(plugins_, name, &Plugin::name);
  if (found != plugins_.end() && found->kind == kind) return *found;
  if (found != plugins_.end()) {
    throw InputError(fmt::format("'{0}' is a {1}, not a {2}; use {3}", name, to_string(found->kind),
                                 to_string(kind), option(to_string(found->kind), name)));
  }
  std::vector<std::string> names;
  for (const Plugin& plugin : plugins_) {
    if (plugin.kind == kind) names.push_back(plugin.name);
  }
  const std::string choices = names.empty() ? "none is loaded" : "choose from " + listed(names);
  throw InputError(fmt::format("there is no {} '{}'{}; {}, or load one with {}", to_string(kind),
                               name, suggestion(name, names), choices, option("plugin", "PATH")));
}

template <class Interface>
std::unique_ptr<Interface> Plugins::make_solver(std::string_view name,
                                                const Settings& parameters) const {
  return spelling_errors(as_member, [&] {
    return host::Selection(nullptr)
        .with_solver(solver(name), {parameters.begin(), parameters.end()}, {})
        .make_solver<Interface>();
  });
}

template std::unique_ptr<Solver> Plugins::make_solver(std::string_view, const Settings&) const;
template std::unique_ptr<Interdictor> Plugins::make_solver(std::string_view, const Settings&) const;

}  // namespace matlift
