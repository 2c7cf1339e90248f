#include "command_line/output_files.hpp"
#include "commands/commands.hpp"
#include "run/activity.hpp"
#include "run/messages.hpp"

namespace matlift::app {
namespace {

ExitCode run_strength(CommandLine& line) {
  ProblemFlags flags;
  OutputFiles files;
  files.declare(line);
  flags.options.for_cuts = true;
  flags.declare_input(line);
  line.parse();

  const Problem problem = files.load(flags);
  const StrengthAnswer answer = during("Sweeping", [&] { return strength(problem); });
  print_warnings(answer, problem);
  files.write(answer, line);
  return answer.strength ? ExitCode::answered : ExitCode::negative;
}

}  // namespace

const Command strength_command{"strength",
                               "Find the least cost per part gained, or per unit of rank lost",
                               "matlift strength examples/network.csv\n"
                               "matlift strength examples/network.csv --cost 1",
                               run_strength};

}  // namespace matlift::app
