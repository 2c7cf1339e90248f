/// The plugins of one question, configured and ready to use.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <matlift/host/plugins.hpp>

#include "core/table.hpp"

namespace matlift::host {

/// Keys, each KEY or PLUGIN.KEY, and their values.
using Assignments = std::vector<std::pair<std::string, std::string>>;

/// Throws InputError if the solver lacks it.
void require_capability(const Plugin& solver, std::string_view capability);

class Selection {
 public:
  /// `solver` may be null. The last of `assignments` for a parameter counts. `presets`, with keys
  /// of either form, replace the defaults of the plugins that know them and are otherwise ignored.
  ///
  /// Throws InputError for an unknown key, a bare key that both plugins know, and a parameter left
  /// without a value.
  Selection(const Plugin& matroid, const Plugin* solver, const Assignments& assignments,
            const Settings& presets = {});
  /// For a matroid of the caller's own, which goes by the name "own".
  explicit Selection(std::shared_ptr<const Matroid> own);

  /// The same matroid, with a solver whose parameters are set by the same rules.
  Selection with_solver(const Plugin& solver, const Assignments& assignments,
                        const Settings& presets) const;

  const Plugin& matroid() const { return matroid_; }
  const std::optional<Plugin>& solver() const { return solver_; }
  /// Every declared parameter under its bare key, defaults included.
  const Settings& matroid_settings() const { return matroid_settings_; }
  const Settings& solver_settings() const { return solver_settings_; }

  /// `table` has each of matroid().columns under its declared name. The result does not refer to
  /// the table. Throws InputError, with the row if a cell is at fault.
  std::shared_ptr<const Matroid> make_matroid(const Table& table) const;
  /// A Solver, QuotaSolver or Interdictor. Throws InputError if the solver lacks the capability.
  template <class Interface = Solver>
  std::unique_ptr<Interface> make_solver(std::string_view capability = Interface::name) const;

  /// Runs `work`, and turns a MatroidError or SolverError into a PluginError that names the plugin
  /// at fault. A plugin's other failures are PluginErrors from the start. Before the solver is
  /// blamed, the matroid is checked briefly, since a faulty one can make a sound solver fail.
  template <class Work>
  decltype(auto) with_blame(Work&& work) const {
    try {
      return std::forward<Work>(work)();
    } catch (...) {
      rethrow_with_blame();
    }
  }

 private:
  [[noreturn]] void rethrow_with_blame() const;
  void blame_matroid_if_faulty() const;

  Plugin matroid_;
  std::shared_ptr<const Matroid> own_;
  std::optional<Plugin> solver_;
  Settings matroid_settings_;
  Settings solver_settings_;
  // When the solver fails, this is tested to see which of the two is at fault.
  mutable std::shared_ptr<const Matroid> last_made_;
};

}  // namespace matlift::host
