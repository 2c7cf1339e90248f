#include "write/writers.hpp"

namespace matlift {
namespace {

void write_plugin(JsonWriter& json, const Plugin& plugin) {
  json.begin_object().key("name").text(plugin.name).key("kind").text(to_string(plugin.kind));
  json.key("summary").text(plugin.summary).key("path").text(plugin.path.string());
  if (plugin.kind == Plugin::Kind::solver) {
    json.key("solves").boolean(plugin.offers(Solver::name));
    json.key("interdicts").boolean(plugin.offers(Interdictor::name));
  }
  json.key("columns").begin_array();
  for (const auto& [name, help] : plugin.columns) {
    json.begin_object(JsonWriter::Layout::one_line);
    json.key("name").text(name).key("help").text(help).end();
  }
  json.end().key("parameters").begin_array();
  for (const auto& [name, default_value, help] : plugin.parameters) {
    json.begin_object(JsonWriter::Layout::one_line).key("name").text(name);
    json.key("default").text_or_null(default_value).key("help").text(help).end();
  }
  json.end().end();
}

/// "name: help", or the name alone.
std::string explained(const std::string& name, const std::string& help) {
  return printable(help.empty() ? name : name + ": " + help);
}

void write_plugin(Output& out, const Plugin& plugin) {
  out.print("\n  {}\n", explained(plugin.name, plugin.summary));
  if (plugin.offers(Interdictor::name))
    out.print("    for        {}interdict\n", plugin.offers(Solver::name) ? "solve and " : "");
  for (const auto& [name, help] : plugin.columns) {
    out.print("    column     {}\n", explained(name, help));
  }
  for (const auto& [name, default_value, help] : plugin.parameters) {
    const std::string usage = default_value ? "=" + *default_value : " (required)";
    out.print("    parameter  {}\n", explained(name + usage, help));
  }
  out.print("    from       {}\n", printable(plugin.path.string()));
}

}  // namespace

void write_json(Output& out, const Plugins& plugins) {
  JsonWriter json(out);
  json.begin_result().key("plugins").begin_array();
  for (const Plugin& plugin : plugins.all()) write_plugin(json, plugin);
  json.end().key("warnings").texts(plugins.warnings()).end();
}

void write_text(Output& out, const Plugins& plugins, Spelling spelling) {
  for (const Plugin::Kind kind : {Plugin::Kind::matroid, Plugin::Kind::solver}) {
    out.print("{}, for {}\n", kind == Plugin::Kind::matroid ? "Matroids" : "\nSolvers",
              spelling(to_string(kind), ""));
    for (const Plugin& plugin : plugins.all()) {
      if (plugin.kind == kind) write_plugin(out, plugin);
    }
    if (std::ranges::count(plugins.all(), kind, &Plugin::kind) == 0) out.write("\n  none\n");
  }
}

}  // namespace matlift
