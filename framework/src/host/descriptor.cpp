#include <algorithm>
#include <cstddef>
#include <set>
#include <span>

#include <fmt/format.h>

#include "core/text.hpp"
#include "host/module.hpp"
#include "plugin/values.hpp"

namespace matlift::host {
namespace {

/// The size of the descriptor in the first release of this ABI. Later fields may be missing.
constexpr std::size_t least_size =
    offsetof(matlift_plugin, make_solver) + sizeof(matlift_plugin::make_solver);

std::string text_of(const char* text) {
  return text != nullptr ? text : "";
}

/// Names are typed in `--param PLUGIN.KEY=VALUE`, so they keep to plain characters.
std::string read_name(const char* text, std::string_view what) {
  std::string name = text_of(text);
  const auto is_plain = [](char c) { return is_letter(c) || is_digit(c) || c == '-' || c == '_'; };
  if (!name.empty() && name[0] != '-' && std::ranges::all_of(name, is_plain)) return name;
  throw PluginError(fmt::format(
      "'{}' cannot name a {}; use letters, digits, '_' and, after the first, '-'", name, what));
}

template <class Info>
std::span<const Info> list_of(const Info* infos, std::size_t count, std::string_view what) {
  if (infos != nullptr || count == 0) return {infos, count};
  throw PluginError(fmt::format("it counts {} {}s but lists none", count, what));
}

template <class Info>
void require_distinct(const std::vector<Info>& infos, std::string_view what) {
  std::set<std::string_view> seen;
  for (const Info& info : infos) {
    if (seen.insert(info.name).second) continue;
    throw PluginError(fmt::format("it declares the {} '{}' twice", what, info.name));
  }
}

std::vector<ColumnInfo> read_columns(const matlift_plugin& descriptor) {
  std::vector<ColumnInfo> columns;
  for (const auto& info : list_of(descriptor.columns, descriptor.column_count, "column")) {
    columns.push_back({text_of(info.name), text_of(info.help)});
    if (columns.back().name.empty()) throw PluginError("it declares a column without a name");
  }
  require_distinct(columns, "column");
  return columns;
}

std::vector<ParameterInfo> read_parameters(const matlift_plugin& descriptor) {
  std::vector<ParameterInfo> parameters;
  for (const auto& info : list_of(descriptor.parameters, descriptor.parameter_count, "parameter")) {
    parameters.push_back({.name = read_name(info.name, "parameter"), .help = text_of(info.help)});
    if (info.default_value != nullptr) parameters.back().default_value = info.default_value;
  }
  require_distinct(parameters, "parameter");
  return parameters;
}

}  // namespace

const void* find_capability(const matlift_plugin& descriptor, std::string_view name) {
  const matlift_plugin known = plugin::read_sized(&descriptor);
  if (name == Solver::name) return known.make_solver != nullptr ? &descriptor.make_solver : nullptr;
  if (name == Interdictor::name && known.make_interdictor != nullptr) {
    return &descriptor.make_interdictor;
  }
  if (known.capability == nullptr) return nullptr;
  return known.capability(known.context, std::string(name).c_str());
}

Plugin read_descriptor(const matlift_plugin* descriptor) {
  if (descriptor == nullptr) throw PluginError("its entry point returned no descriptor");
  if (descriptor->abi_major != MATLIFT_ABI_MAJOR) {
    throw PluginError(fmt::format(
        "it was built for plugin ABI {}, and this program has ABI {}; rebuild it against this "
        "version of matlift",
        descriptor->abi_major, MATLIFT_ABI_MAJOR));
  }
  if (descriptor->struct_size < least_size) {
    throw PluginError("its descriptor is too short; set struct_size to sizeof(matlift_plugin)");
  }
  const matlift_plugin known = plugin::read_sized(descriptor);
  const bool is_solver = known.make_solver != nullptr || known.make_interdictor != nullptr ||
                         known.capability != nullptr;
  if ((known.make_matroid != nullptr) == is_solver) {
    throw PluginError("it must have exactly one factory, for a matroid or for a solver");
  }
  return {
      .kind = known.make_matroid != nullptr ? Plugin::Kind::matroid : Plugin::Kind::solver,
      .name = read_name(known.name, "plugin"),
      .summary = text_of(known.summary),
      .columns = known.make_matroid != nullptr ? read_columns(known) : std::vector<ColumnInfo>(),
      .parameters = read_parameters(known),
      .path = {},
      .descriptor = descriptor,
      .meaning = text_of(known.meaning)};
}

}  // namespace matlift::host
