#include "host/selection.hpp"

#include <cstddef>
#include <stdexcept>

#include <fmt/format.h>

#include <matlift/host/check.hpp>

#include "core/axioms/axioms.hpp"
#include "core/option_names.hpp"
#include "core/text.hpp"
#include "host/module.hpp"
#include "plugin/adapters.hpp"

namespace matlift::host {
namespace {

using plugin::Callee;
using plugin::ColumnInfo;
using plugin::ParameterInfo;

constexpr const char* own_name = "own";

Callee callee_of(const Plugin& plugin, std::size_t row_count = 0) {
  return {to_string(plugin.kind), plugin.descriptor != nullptr ? plugin.descriptor->name : own_name,
          row_count};
}

template <class Handle>
using Factory = matlift_status (*)(const matlift_input*, Handle*, matlift_error*);

/// Calls one of a plugin's factories. The table's text is lent, not copied.
template <class Handle>
Handle make_handle(const Plugin& plugin, Factory<Handle> factory, const Settings& settings,
                   const Table& table, const char* capability = nullptr) {
  const auto columns = mapped(plugin.columns, [&](const ColumnInfo& info) {
    const Column& column = table.column(info.name);
    return matlift_column{column.text().data(), column.ends().data()};
  });
  const auto values =
      mapped(plugin.parameters, [&](const auto& info) { return settings.at(info.name).c_str(); });
  const matlift_input input{sizeof input,  plugin.descriptor->context,
                            table.size(),  columns.data(),
                            values.data(), capability};
  Handle handle{};
  callee_of(plugin, table.size()).call(factory, &input, &handle);
  return handle;
}

[[noreturn]] void reject_key(std::string_view key, const std::vector<const Plugin*>& plugins) {
  const bool is_qualified = key.find('.') != std::string_view::npos;
  std::vector<std::string> keys;
  std::vector<std::string> offers;
  for (const Plugin* plugin : plugins) {
    std::vector<std::string> names;
    for (const ParameterInfo& info : plugin->parameters) {
      names.push_back(info.name);
      keys.push_back(is_qualified ? plugin->name + "." + info.name : info.name);
    }
    offers.push_back(fmt::format("the {} '{}' takes {}", to_string(plugin->kind), plugin->name,
                                 names.empty() ? "none" : listed(names)));
  }
  throw InputError(
      fmt::format("there is no parameter '{}'{}; {}", key, suggestion(key, keys), listed(offers)));
}

/// The settings of each plugin, by the rules given at Selection's constructor.
std::vector<Settings> assign_settings(const std::vector<const Plugin*>& plugins,
                                      const Assignments& assignments, const Settings& presets) {
  std::vector<Settings> settings(plugins.size());
  for (const auto& [key, value] : assignments) {
    std::vector<std::string> meanings;
    for (std::size_t owner = 0; owner < plugins.size(); ++owner) {
      for (const ParameterInfo& info : plugins[owner]->parameters) {
        const std::string full_name = plugins[owner]->name + "." + info.name;
        if (key != info.name && key != full_name) continue;
        meanings.push_back(full_name);
        settings[owner][info.name] = value;
      }
    }
    if (meanings.empty()) reject_key(key, plugins);
    if (meanings.size() == 1) continue;
    throw InputError(fmt::format("both plugins have a parameter '{}'; write {}", key,
                                 listed(meanings, 0, "or")));
  }
  for (std::size_t owner = 0; owner < plugins.size(); ++owner) {
    const Plugin& plugin = *plugins[owner];
    for (const auto& [name, default_value, help] : plugin.parameters) {
      for (const std::string& key : {plugin.name + "." + name, name}) {
        if (presets.contains(key)) settings[owner].emplace(name, presets.at(key));
      }
      if (default_value) settings[owner].emplace(name, *default_value);
      if (settings[owner].contains(name)) continue;
      throw InputError(fmt::format("the {} '{}' needs {}{}", to_string(plugin.kind), plugin.name,
                                   option("param", name + "=VALUE"),
                                   help.empty() ? "" : ": " + help));
    }
  }
  return settings;
}

}  // namespace

void require_capability(const Plugin& solver, std::string_view capability) {
  if (solver.offers(capability)) return;
  const std::string question = capability == QuotaSolver::name
                                   ? fmt::format("with {} or {}", option("root"), option("quota"))
                                   : shown(capability.substr(0, capability.find('/')));
  throw InputError(fmt::format("the solver '{}' cannot answer {}; leave out {}, or use {}",
                               solver.name, question, option("solver"), option("solver", "exact")));
}

Selection::Selection(const Plugin& matroid, const Plugin* solver, const Assignments& assignments,
                     const Settings& presets)
    : matroid_(matroid) {
  std::vector<const Plugin*> plugins = {&matroid};
  if (solver != nullptr) plugins.push_back(&solver_.emplace(*solver));
  const std::vector<Settings> settings = assign_settings(plugins, assignments, presets);
  matroid_settings_ = settings.front();
  if (solver != nullptr) solver_settings_ = settings.back();
}

Selection::Selection(std::shared_ptr<const Matroid> own) : own_(std::move(own)) {
  matroid_.name = own_name;
}

Selection Selection::with_solver(const Plugin& solver, const Assignments& assignments,
                                 const Settings& presets) const {
  Selection both = *this;
  both.solver_ = solver;
  both.solver_settings_ = assign_settings({&solver}, assignments, presets).front();
  return both;
}

std::shared_ptr<const Matroid> Selection::make_matroid(const Table& table) const {
  if (own_) {
    if (own_->size() == table.size()) return last_made_ = own_;
    throw InputError(
        fmt::format("the matroid has {} elements, and there are {} rows; give one row "
                    "for each element",
                    own_->size(), table.size()));
  }
  const auto handle =
      make_handle(matroid_, matroid_.descriptor->make_matroid, matroid_settings_, table);
  last_made_ = plugin::import_matroid(handle, callee_of(matroid_, table.size()), table.size());
  return last_made_;
}

template <class Interface>
std::unique_ptr<Interface> Selection::make_solver(std::string_view capability) const {
  const Plugin& solver = solver_.value();
  require_capability(solver, capability);
  const auto factory = *static_cast<const Factory<plugin::HandleOf<Interface>>*>(
      find_capability(*solver.descriptor, capability));
  callee_of(solver).require(factory != nullptr, "its capability has no factory");
  const bool is_before_1_2 = solver.descriptor->struct_size <= offsetof(matlift_plugin, capability);
  return plugin::import_solver<Interface>(
      make_handle(solver, factory, solver_settings_, {}, std::string(capability).c_str()),
      callee_of(solver), is_before_1_2);
}

template std::unique_ptr<Solver> Selection::make_solver(std::string_view) const;
template std::unique_ptr<QuotaSolver> Selection::make_solver(std::string_view) const;
template std::unique_ptr<Interdictor> Selection::make_solver(std::string_view) const;

void Selection::rethrow_with_blame() const {
  try {
    throw;
  } catch (const MatroidError& failure) {
    blame_matroid_if_faulty();
    callee_of(matroid_).blame(failure.what());
  } catch (const SolverError& failure) {
    blame_matroid_if_faulty();
    if (!solver_) throw;
    callee_of(*solver_).blame(failure.what());
  } catch (const plugin::SolverBlamed&) {
    blame_matroid_if_faulty();
    throw;
  } catch (const std::logic_error&) {
    // Such as a division by a rank that no matroid could have.
    blame_matroid_if_faulty();
    throw;
  }
}

void Selection::blame_matroid_if_faulty() const {
  if (!last_made_) return;
  // An error message should not keep the user waiting.
  check::Brevity deadline(std::chrono::seconds(3));
  for (const check::Outcome& outcome : check::check_matroid(*last_made_, {}, deadline).outcomes) {
    if (!outcome.counterexample) continue;
    callee_of(matroid_).blame(fmt::format("it does not pass the {} test of 'matlift check': {}",
                                          outcome.name, outcome.counterexample->message));
  }
}

}  // namespace matlift::host
