#include "commands/commands.hpp"
#include "problem/goal_options.hpp"
#include "run/activity.hpp"
#include "verify/verdict.hpp"

namespace matlift::app {
namespace {

bool sets_step(const ProblemOptions& options) {
  return options.flags.contains("step") || options.flags.contains("round-weights");
}

/// What the command line leaves open is taken from the saved question. The paths of plugins are
/// never saved: opening a plan must not load code.
ProblemOptions with_defaults(ProblemOptions options, SavedQuestion saved) {
  if (options.continuous) {
    saved.flags.erase("step");
    saved.flags.erase("round-weights");
  }
  if (options.flags.contains("header")) saved.flags.erase("no-header");
  if (options.flags.contains("no-header")) saved.flags.erase("header");
  if (saved.continuous && !sets_step(options)) options.continuous = true;
  if (!options.matroid) options.matroid = saved.matroid;
  options.flags.merge(saved.flags);
  options.presets.merge(saved.parameters);
  return options;
}

class VerifyCommand final : public Command {
 public:
  void declare(Options& options) override {
    declare_goal(options, goal_);
    problem_.declare_steps(options);
    problem_.declare_input(options);
    options.argument("PLAN", plan_path_, "Its plan, as JSON or CSV; - is standard input");
  }

  ExitCode run(Output& out, Style style) override {
    if (problem_.file == "-" && plan_path_ == "-") {
      throw InputError("standard input can hold only one of FILE and PLAN; give the other by name");
    }
    const auto plan = read_plan(plan_path_, problem_.read_options().limits);
    const SavedQuestion saved = plan->question();
    const Problem problem = load_problem(with_defaults(problem_, saved));
    const bool keeps_step = saved.step && problem.step() && !sets_step(problem_);
    const Terms terms{goal_ ? goal_ : saved.goal, keeps_step ? saved.step : problem.step()};

    const Verdict verdict = during("Verifying", [&] { return judge(problem, *plan, terms); });
    (style == Style::json ? write_verdict_json : write_verdict_text)(out, verdict);
    return verdict.is_valid() ? ExitCode::answered : ExitCode::negative;
  }

 private:
  ProblemOptions problem_;
  std::string plan_path_;
  std::optional<Goal> goal_;
};

}  // namespace

CommandEntry verify_command() {
  return {"verify", "Recompute a saved plan's cost and increase; check its limits, steps and goal",
          "matlift solve examples/network.csv --budget 500 -o plan.json -o plan.csv\n"
          "matlift verify examples/network.csv plan.json\n"
          "matlift verify examples/network.csv plan.csv --budget 500",
          std::make_unique<VerifyCommand>()};
}

}  // namespace matlift::app
