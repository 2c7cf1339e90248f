#include <matlift/host/plugins.hpp>

#include "core/option_names.hpp"
#include "host/module.hpp"
#include "host/registry.hpp"
#include "host/selection.hpp"

namespace matlift {

std::string_view to_string(Plugin::Kind kind) {
  return kind == Plugin::Kind::matroid ? "matroid" : "solver";
}

bool Plugin::offers(std::string_view capability) const {
  return descriptor != nullptr && host::find_capability(*descriptor, capability) != nullptr;
}

Plugins::Plugins(const std::vector<std::filesystem::path>& paths,
                 const std::filesystem::path& built_in)
    : registry_(std::make_shared<host::Registry>(host::SearchPath::standard(paths, built_in))) {}

const std::vector<Plugin>& Plugins::all() const {
  return registry_->plugins();
}

const std::vector<std::string>& Plugins::warnings() const {
  return registry_->warnings();
}

template <class Interface>
std::unique_ptr<Interface> Plugins::make_solver(std::string_view name,
                                                const Settings& parameters) const {
  return spelling_errors(as_member, [&] {
    return host::Selection(nullptr)
        .with_solver(registry_->solver(name), {parameters.begin(), parameters.end()}, {})
        .make_solver<Interface>();
  });
}

template std::unique_ptr<Solver> Plugins::make_solver(std::string_view, const Settings&) const;
template std::unique_ptr<Interdictor> Plugins::make_solver(std::string_view, const Settings&) const;

}  // namespace matlift
