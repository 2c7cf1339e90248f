#include "command_line/output_files.hpp"
#include "commands/commands.hpp"
#include "run/activity.hpp"

namespace matlift::app {
namespace {

ExitCode run_sensitivity(CommandLine& line) {
  ProblemFlags flags(model_of(line.name()));
  std::optional<std::uint64_t> top;
  OutputFiles files;
  line.count("--top", "N", top, "Show the first N in the text (default 20)", 1);
  files.declare(line);
  flags.declare_input(line);
  line.parse();

  const Problem problem = files.load(flags);
  const SensitivityAnswer answer =
      during("Finding the swaps", [&] { return sensitivity(problem); });
  files.write(top ? Document(answer, *top) : Document(answer), line);
  return ExitCode::answered;
}

}  // namespace

const Command sensitivity_command{"sensitivity",
                                  "Show what losing each element costs, and what replaces it",
                                  "matlift sensitivity examples/network.csv\n"
                                  "matlift sensitivity examples/network.csv --top 5 -o margins.csv",
                                  run_sensitivity};

}  // namespace matlift::app
