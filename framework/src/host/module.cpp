#include "host/module.hpp"

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <fstream>
#include <set>
#include <system_error>

#include <dlfcn.h>
#include <fmt/format.h>
#ifdef __ELF__
#include <link.h>
#endif

#include "core/text.hpp"
#include "plugin/values.hpp"

namespace matlift::host {
namespace {

namespace fs = std::filesystem;

/// Whether an ELF file ends before its segments do. The system's loader would map them regardless,
/// and the program would die on touching them.
bool is_cut_short([[maybe_unused]] const fs::path& path) {
#ifdef __ELF__
  std::ifstream file(path, std::ios::binary | std::ios::ate);
  const auto size = static_cast<std::uint64_t>(file.tellg());
  const auto read = [&](auto& record, std::uint64_t offset) {
    file.seekg(static_cast<std::streamoff>(offset));
    return file.read(reinterpret_cast<char*>(&record), sizeof record).good();
  };
  ElfW(Ehdr) header{};
  ElfW(Phdr) segment{};
  if (!read(header, 0) || std::memcmp(header.e_ident, ELFMAG, SELFMAG) != 0 ||
      header.e_phentsize != sizeof segment) {
    return false;
  }
  for (std::size_t index = 0; index < header.e_phnum; ++index) {
    if (!read(segment, header.e_phoff + index * sizeof segment)) return true;
    if (segment.p_type == PT_LOAD && segment.p_offset + segment.p_filesz > size) return true;
  }
#endif
  return false;
}

const matlift_plugin* call_entry(const fs::path& path) {
  std::error_code error;
  const fs::file_status status = fs::status(path, error);
  if (status.type() == fs::file_type::not_found) throw PluginError("there is no such file");
  if (error) throw PluginError(error.message());
  if (!fs::is_regular_file(status)) throw PluginError("it is not an ordinary file");
  if (is_cut_short(path)) throw PluginError("the file is cut short; copy or build it again");
  // It is never closed, since matroids and messages point into it.
  void* const library = dlopen(path.c_str(), RTLD_NOW | RTLD_LOCAL);
  if (library == nullptr) {
    std::string_view reason = dlerror();
    consume(reason, path.string() + ": ");
    throw PluginError(fmt::format("it is not a library that this system can load ({})", reason));
  }
  if (void* const entry = dlsym(library, "matlift_entry"))
    return reinterpret_cast<decltype(&matlift_entry)>(entry)();
  throw PluginError(
      "it is a library, but does not export matlift_entry; register a matroid or a solver in it, "
      "and build it with matlift_add_plugin");
}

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

plugin::ColumnInfo read_info(const matlift_column_info& info) {
  if (text_of(info.name).empty()) throw PluginError("it declares a column without a name");
  return {info.name, text_of(info.help)};
}

plugin::ParameterInfo read_info(const matlift_parameter_info& info) {
  plugin::ParameterInfo known{.name = read_name(info.name, "parameter"),
                              .help = text_of(info.help)};
  if (info.default_value != nullptr) known.default_value = info.default_value;
  return known;
}

template <class Info>
auto read_list(const Info* infos, std::size_t count, std::string_view what) {
  if (infos == nullptr && count > 0)
    throw PluginError(fmt::format("it counts {} {}s but lists none", count, what));
  std::vector<decltype(read_info(*infos))> list;
  std::set<std::string> names;
  for (const Info& info : std::span(infos, count)) {
    if (names.insert(list.emplace_back(read_info(info)).name).second) continue;
    throw PluginError(fmt::format("it declares the {} '{}' twice", what, info.name));
  }
  return list;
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
  return {.kind = is_solver ? Plugin::Kind::solver : Plugin::Kind::matroid,
          .name = read_name(known.name, "plugin"),
          .summary = text_of(known.summary),
          .columns = read_list(known.columns, is_solver ? 0 : known.column_count, "column"),
          .parameters = read_list(known.parameters, known.parameter_count, "parameter"),
          .path = {},
          .descriptor = descriptor,
          .meaning = text_of(known.meaning)};
}

Plugin load_module(const fs::path& path) {
  try {
    Plugin plugin = read_descriptor(call_entry(path));
    plugin.path = path;
    return plugin;
  } catch (const PluginError& failure) {
    throw PluginError(fmt::format("cannot load the plugin {}: {}", path.string(), failure.what()));
  }
}

}  // namespace matlift::host
