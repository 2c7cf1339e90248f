#include "read/read.hpp"

#include <fmt/format.h>

#include "read/encoding.hpp"
#include "read/formats/readers.hpp"
#include "read/limits.hpp"
#include "read/text.hpp"

namespace matlift::read {
namespace {

void settle_doubts(const Request& options, Input& input) {
  for (const auto& [cause, reading, names] : input.doubts) {
    if (options.wants_elements() && (names.empty() ? options.format.empty() : !options.names)) {
      refuse_input("{}, or give {}, so that {}", cause,
                   names.empty() ? option("format", input.format) : option("names", names),
                   reading);
    }
    input.notes.push_back(reading);
  }
}

void read_text(std::string& text, Request options, Input& input) {
  input.limits = options.limits = limits_for(text.size(), options.limits);
  input.decimal = options.decimal.value_or(0);
  check_bytes(text.size(), "the file", options.limits);
  input.gzip = is_gzip(text);
  if (input.gzip) text = gunzip(text, options.limits);
  const Format& format = identify(text, options, input);
  input.format = format.name;
  format.read(text, options, input);
  input.table = with_normal_names(input.table);
  if (input.table.size() == 0 &&
      (input.table.nodes() == nullptr || input.table.nodes()->size() == 0)) {
    refuse_input(
        "there are no elements when the file is read as {}; check that it was saved in full{}",
        format.name,
        input.dialect ? ", or use " + option("no-header") + " if its one row is data" : "");
  }
  if (options.encoding.empty() && !input.encoding.starts_with("utf"))
    input.notes.push_back("text read as " + input.encoding);
  settle_doubts(options, input);
  input.directed |= std::ranges::count(input.is_arc, true) > 0;
  if (!input.directed) input.is_arc.clear();
  // The other formats have no way to say that their rows are arcs, or need not use it.
  input.undirected |= !input.directed && !is_one_of(format.name, {"table", "xlsx", "geojson",
                                                                  "json", "networkx", "snap"});
  if (!options.sheet.empty() && input.sheet.empty()) {
    input.warnings.push_back(fmt::format("{} is for workbooks, but the file is read as {}",
                                         option("sheet"), format.name));
  }
  if (!input.dialect && (!options.columns.empty() || options.delimiter)) {
    input.warnings.push_back(fmt::format("{} and {} are for tables, but the file is read as {}",
                                         option("columns"), option("delimiter"), format.name));
  }
}

}  // namespace

Input read_file(const std::string& path, const Request& options) {
  const std::string name = path == "-" ? "standard input" : path;
  return read_bytes(naming_file(name, [&] { return load_bytes(path, options.limits); }), name,
                    options);
}

Input read_bytes(std::string bytes, const std::string& name, const Request& options) {
  Input input;
  input.name = name;
  naming_file(name, [&] { read_text(bytes, options, input); });
  return input;
}

InputError locate(const InputError& error, std::string_view file, const Table& table) {
  const auto row = error.row();
  const std::string place = !row || *row >= table.size() ? ""
                            : table.line(*row) == 0      ? fmt::format(", element {}", *row)
                                                    : fmt::format(", line {}", table.line(*row));
  return InputError(fmt::format("{}{}: {}", file, place, error.what()));
}

}  // namespace matlift::read
