#include "command_line/output_files.hpp"
#include "commands/commands.hpp"
#include "run/watcher.hpp"

namespace matlift::app {
namespace {

/// These are not in the help, but someone who comes from `solve` will try them.
void refuse_steps(Options& list) {
  for (const std::string name : {"--continuous", "--round-weights", "--step"}) {
    const auto arity = name == "--step" ? Option::Arity::once : Option::Arity::flag;
    const auto refuse = [](const std::string&) {
      throw InputError(
          "a hit raises an element by its whole limit or removes it, so there are no steps to "
          "choose; leave it out, or use 'solve' for partial raises");
    };
    list.custom(name, "", refuse, "").arity = arity;
  }
}

ExitCode run_interdict(CommandLine& line) {
  ProblemFlags flags;
  GoalFlags goal_flags;
  std::optional<double> time_limit;
  OutputFiles files;
  goal_flags.declare(line);
  flags.interdicts = true;
  flags.solver.solver = "descent";
  line.text("--solver", "NAME", flags.solver.solver,
            "descent (default), exact, or a plugin's name");
  declare_time_limit(line, time_limit);
  files.declare(line);
  refuse_steps(line);
  flags.options.continuous = true;
  flags.declare_input(line);
  line.parse();

  goal_flags.require();
  const Problem problem = files.load(flags);
  const Goal goal = goal_flags.of(problem).value();
  const std::string objective = goal.kind == Goal::Kind::budget ? "increase" : "cost";
  const InterdictAnswer answer =
      interdict(problem, goal, flags.solver, Watcher("Interdicting", objective).within(time_limit));
  files.write(answer, line);
  return answer.has_plan() ? ExitCode::answered : ExitCode::negative;
}

}  // namespace

const Command interdict_command{
    "interdict", "Find the most vital elements: whose loss, or full raise, adds most",
    "matlift interdict examples/network.csv --cost 1 --limit 100% --budget 3\n"
    "matlift interdict examples/network.csv --increase 60 --solver exact -o plan.csv",
    run_interdict};

}  // namespace matlift::app
