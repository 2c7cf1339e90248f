#include "commands/commands.hpp"
#include "run/messages.hpp"

namespace matlift::app {
namespace {

ExitCode run_plugins(CommandLine& line) {
  std::vector<std::filesystem::path> paths;
  declare_plugins(line, paths);
  line.parse();

  const Plugins plugins(paths);
  print_warnings(plugins.warnings());
  line.print({plugins, as_flag});
  return ExitCode::answered;
}

}  // namespace

const Command plugins_command{"plugins",
                              "List the matroids and solvers, with their columns and parameters",
                              "matlift plugins\nmatlift plugins --json", run_plugins};

}  // namespace matlift::app
