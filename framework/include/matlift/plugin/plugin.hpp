/// All that the author of a C++ plugin includes. A module holds one matroid or one solver:
///
///     MATLIFT_MATROID_PLUGIN({.name = "uniform",
///                             .summary = "any set of at most `rank` elements is independent",
///                             .parameters = {{.name = "rank", .help = "the size of a base"}},
///                             .make = matlift::plugin::construct<Uniform>})
///
/// Build it with the CMake function matlift_add_plugin(NAME SOURCES ... LIBRARIES ...).
#pragma once

#include <any>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <matlift/core/capabilities.hpp>
#include <matlift/core/errors.hpp>
#include <matlift/core/interdictor.hpp>
#include <matlift/core/matroid.hpp>
#include <matlift/core/quotas.hpp>
#include <matlift/core/solver.hpp>
#include <matlift/plugin/input.hpp>

struct matlift_plugin;

namespace matlift::plugin {

struct ColumnInfo {
  /// Columns named "source" and "target" are an edge's ends, which `--ends` picks.
  std::string name;
  std::string help = {};
};

struct ParameterInfo {
  std::string name;
  /// Without one, the user must give a value.
  std::optional<std::string> default_value = {};
  std::string help = {};
};

struct MatroidPlugin {
  /// What `--matroid` takes: letters, digits, '-' and '_'.
  std::string name;
  std::string summary = {};
  std::vector<ColumnInfo> columns = {};
  std::vector<ParameterInfo> parameters = {};
  /// Makes a matroid with one element for each row, or throws InputError. The capabilities that its
  /// class derives from are found by themselves.
  std::unique_ptr<Matroid> (*make)(const Rows& rows, const Parameters& parameters) = nullptr;
  /// A sentence that tells a report's reader what the lightest base is.
  std::string meaning = {};
};

template <class Interface>
using Factory = std::unique_ptr<Interface> (*)(const Parameters& parameters);

/// What a solver offers beside `solve`. The host asks for it by name.
struct SolverCapability {
  std::string_view name;
  /// For a question, the Factory of the interface that it is asked through.
  std::any make = {};
};

/// Offers the question that `Interface` answers, as in `offer(construct_interdictor<Mine>)`, or
/// another that is asked through the same interface.
template <class Interface>
SolverCapability offer(Factory<Interface> make, std::string_view name = Interface::name) {
  return {name, make};
}

/// The capability of a solver that finds the optimum with its default parameters. A question that
/// has a direct exact method, such as a minimum cut, may then be answered by that.
inline constexpr std::string_view finds_optimum = "optimum/1";

struct SolverPlugin {
  /// What `--solver` takes: letters, digits, '-' and '_'.
  std::string name;
  std::string summary = {};
  std::vector<ParameterInfo> parameters = {};
  /// For `solve`. May be null if another question is offered.
  Factory<Solver> make = nullptr;
  /// The same as `offer(make_interdictor)` among the capabilities.
  Factory<Interdictor> make_interdictor = nullptr;
  std::vector<SolverCapability> capabilities = {};
};

/// The factory of a matroid whose constructor takes the rows, with or without the parameters.
template <std::derived_from<Matroid> Class>
std::unique_ptr<Matroid> construct(const Rows& rows, const Parameters& parameters) {
  if constexpr (std::constructible_from<Class, const Rows&, const Parameters&>) {
    return std::make_unique<Class>(rows, parameters);
  } else {
    return std::make_unique<Class>(rows);
  }
}

/// The factory of a solver whose constructor takes the parameters, or nothing.
template <class Class, class Interface = Solver>
requires std::derived_from<Class, Interface> std::unique_ptr<Interface> construct(
    const Parameters& parameters) {
  if constexpr (std::constructible_from<Class, const Parameters&>) {
    return std::make_unique<Class>(parameters);
  } else {
    return std::make_unique<Class>();
  }
}

/// The same for an interdictor.
template <std::derived_from<Interdictor> Class>
constexpr Factory<Interdictor> construct_interdictor = construct<Class, Interdictor>;

namespace detail {

/// The C descriptor of a plugin. It lasts as long as the module.
const matlift_plugin* describe(MatroidPlugin plugin);
const matlift_plugin* describe(SolverPlugin plugin);

}  // namespace detail
}  // namespace matlift::plugin

/// Registers the module's matroid, given the braced fields of a MatroidPlugin. Use it once, outside
/// any namespace.
#define MATLIFT_MATROID_PLUGIN(...) \
  MATLIFT_DETAIL_ENTRY(::matlift::plugin::MatroidPlugin __VA_ARGS__)
/// The same for a solver, given the fields of a SolverPlugin.
#define MATLIFT_SOLVER_PLUGIN(...) MATLIFT_DETAIL_ENTRY(::matlift::plugin::SolverPlugin __VA_ARGS__)

#define MATLIFT_DETAIL_ENTRY(...)                                                           \
  extern "C" __attribute__((visibility("default"))) const matlift_plugin* matlift_entry() { \
    try {                                                                                   \
      static const matlift_plugin* const described =                                        \
          ::matlift::plugin::detail::describe(__VA_ARGS__);                                 \
      return described;                                                                     \
    } catch (...) {                                                                         \
      return nullptr;                                                                       \
    }                                                                                       \
  }
