#include "command_line/output_files.hpp"
#include "commands/commands.hpp"
#include "problem/questions/cuts.hpp"
#include "run/messages.hpp"
#include "run/watcher.hpp"

namespace matlift::app {
namespace {

ExitCode run_components(CommandLine& line) {
  ProblemFlags flags;
  OutputFiles files;
  std::optional<Rational> budget;
  std::optional<double> time_limit;
  line.amount("--budget", "B", budget, "Spend at most B on cutting edges").required = true;
  flags.declare_solver(line);
  declare_time_limit(line, time_limit);
  files.declare(line);
  flags.options.for_cuts = true;
  flags.declare_input(line);
  line.parse();

  require_graph(flags.options, "components");
  const Problem problem = files.load(flags);
  const CutAnswer answer =
      components(problem, *budget, flags.solver, Watcher("Cutting").within(time_limit));
  print_warnings(answer, problem);
  files.write(answer, line);
  return ExitCode::answered;
}

}  // namespace

const Command components_command{
    "components", "Find the cut within a budget that leaves the most parts",
    "matlift components examples/network.csv --budget 30\n"
    "matlift components examples/network.csv --budget 30 --solver exact",
    run_components};

}  // namespace matlift::app
