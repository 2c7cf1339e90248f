#include "commands/commands.hpp"

namespace matlift::app {
namespace {

ExitCode run_info(CommandLine& line) {
  ProblemFlags flags(model_of(line.name()));
  flags.declare_steps(line);
  flags.declare_input(line);
  line.parse();

  line.print(info(flags.load()));
  return ExitCode::answered;
}

}  // namespace

const Command info_command{"info",
                           "Show how a file is read: format, columns, size, rank and lightest base",
                           "matlift info examples/network.csv", run_info};

}  // namespace matlift::app
