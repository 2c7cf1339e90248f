#include "command_line/output_files.hpp"
#include "commands/commands.hpp"
#include "problem/questions/cuts.hpp"
#include "run/messages.hpp"
#include "run/watcher.hpp"

namespace matlift::app {
namespace {

ExitCode run_kcut(CommandLine& line) {
  ProblemFlags flags;
  OutputFiles files;
  std::optional<std::uint64_t> k;
  std::optional<double> time_limit;
  line.count("-k", "K", k, "Leave at least K parts", 1).required = true;
  line.text("--solver", "NAME", flags.solver.solver,
            "sweep, lift, exact or a plugin's name (default: exact for -k 2, else sweep)");
  declare_time_limit(line, time_limit);
  files.declare(line);
  flags.options.for_cuts = true;
  flags.declare_input(line);
  line.parse();

  require_graph(flags.options, "kcut");
  if (flags.solver.solver.empty()) flags.solver.solver = default_cut_solver(*k);
  const Problem problem = files.load(flags);
  const CutAnswer answer = kcut(problem, *k, flags.solver, Watcher("Cutting").within(time_limit));
  print_warnings(answer, problem);
  files.write(answer, line);
  return answer.status == Status::infeasible ? ExitCode::negative : ExitCode::answered;
}

}  // namespace

const Command kcut_command{"kcut", "Find the cheapest cut into K or more parts",
                           "matlift kcut examples/network.csv -k 2\n"
                           "matlift kcut examples/network.csv -k 4 --solver exact",
                           run_kcut};

}  // namespace matlift::app
