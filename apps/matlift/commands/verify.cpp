#include "commands/commands.hpp"
#include "run/activity.hpp"
#include "run/messages.hpp"

namespace matlift::app {
namespace {

ExitCode run_verify(CommandLine& line) {
  ProblemFlags flags(model_of(line.name()));
  std::string plan_path;
  GoalFlags goal_flags;
  goal_flags.declare(line, model_of(line.name()));
  flags.declare_steps(line);
  flags.declare_attack(line, true);
  flags.declare_input(line);
  line.argument("PLAN", plan_path, "Its plan or cut, as JSON or CSV; - is standard input");
  line.parse();

  if (flags.file == "-" && plan_path == "-") {
    throw InputError("standard input can hold only one of FILE and PLAN; give the other by name");
  }
  SavedPlan plan = SavedPlan::from_file(plan_path, flags.options);
  flags.options = plan.complete(flags.options);
  const Problem problem = flags.load();
  const Verdict verdict =
      during("Verifying", [&] { return verify(problem, std::move(plan), goal_flags.of(problem)); });
  print_warnings(verdict, problem);
  line.print(verdict);
  return verdict.is_valid() ? ExitCode::answered : ExitCode::negative;
}

}  // namespace

const Command verify_command{
    "verify", "Recompute a saved plan's cost and increase; check its limits, steps and goal",
    "matlift solve examples/network.csv --budget 500 -o plan.json -o plan.csv\n"
    "matlift verify examples/network.csv plan.json\n"
    "matlift verify examples/network.csv plan.csv --budget 500",
    run_verify};

}  // namespace matlift::app
