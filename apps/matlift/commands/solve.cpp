#include "command_line/output_files.hpp"
#include "commands/commands.hpp"
#include "run/messages.hpp"
#include "run/watcher.hpp"

namespace matlift::app {
namespace {

ExitCode run_solve(CommandLine& line) {
  ProblemFlags flags;
  GoalFlags goal_flags;
  std::optional<double> time_limit;
  bool trace = false;
  OutputFiles files;
  goal_flags.declare(line);
  flags.declare_steps(line);
  flags.declare_solver(line);
  declare_time_limit(line, time_limit);
  line.flag("--trace", trace, "Show each lift of --solver lift");
  files.declare(line);
  flags.declare_input(line);
  line.parse();

  goal_flags.require();
  const Problem problem = files.load(flags);
  const Goal goal = goal_flags.of(problem).value();
  const std::string objective = goal.kind == Goal::Kind::budget ? "increase" : "cost";
  const Answer answer =
      solve(problem, goal, flags.solver, Watcher("Solving", objective).within(time_limit), trace);
  print_warnings(answer, problem);

  const auto write_answer = [&](const Sink& sink, Format format) {
    if (format != Format::html) return write(sink, answer, format);
    write(sink, {answer, Watcher("Drawing the page").within(time_limit)}, format);
  };
  files.write(write_answer, &line);
  return answer.has_plan() ? ExitCode::answered : ExitCode::negative;
}

}  // namespace

const Command solve_command{
    "solve", "Find the raises that add most within a budget, or reach a goal at least cost",
    "matlift solve examples/network.csv --budget 500\n"
    "matlift solve examples/network.csv --increase 60 --solver exact -o plan.csv",
    run_solve};

}  // namespace matlift::app
