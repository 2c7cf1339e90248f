// The questions whose answer is a plan. All but their help comes from their Model.
#include <fmt/format.h>

#include "commands/commands.hpp"
#include "run/progress.hpp"

namespace matlift::app {
namespace {

/// These are not in the help, but someone who comes from `solve` will try them.
void refuse_steps(CommandLine& line, const Model::Words& words) {
  const auto refuse = [&words](const std::string&) {
    throw InputError(fmt::format(
        "a {} {}, so there are no steps to choose; leave it out, or use 'solve' for partial raises",
        words.act, words.meaning));
  };
  line.custom("--continuous", "", refuse, "").arity = Option::Arity::flag;
  line.custom("--round-weights", "", refuse, "").arity = Option::Arity::flag;
  line.custom("--step", "", refuse, "");
}

}  // namespace

ExitCode run_plan(CommandLine& line) {
  Model model = model_of(line.name());
  ProblemFlags flags(line, line.name());
  LowerOptions lowering;
  GoalFlags goal_flags;
  bool trace = false;
  goal_flags.declare(line, model);
  if (model.side != Model::Side::none) flags.declare_attack(model.protects());
  if (model.pays_once()) {
    flags.declare_load();
  } else {
    flags.declare_steps();
  }
  if (model.lowers()) {
    line.flag("--all-or-nothing", lowering.all_or_nothing,
              "The cost is paid once, for the whole fall");
  }
  if (model.pays_once() && !model.is_cut()) refuse_steps(line, model.words);
  if (!model.solver.empty()) flags.declare_solver();
  flags.declare_time_limit();
  if (model.name == "solve") line.flag("--trace", trace, "Show each lift of --solver lift");
  flags.files.declare(line);
  flags.declare_input();
  line.parse();

  if (model.lowers()) model = lowering.model();
  flags.options.question = model.name;
  const Goal typed = goal_flags.require(model);
  if (flags.solver.solver.empty()) flags.solver.solver = model.default_solver(typed);
  const Problem problem = flags.load();
  Goal goal = goal_flags.of(problem).value_or(typed);
  goal.continuous = flags.options.continuous;
  const auto view = [&] {
    const std::string_view objective = goal.kind == Goal::Kind::budget ? model.words.gain : "cost";
    Watcher watcher(std::string(model.protects() ? "Protecting" : model.words.acting),
                    std::string(model.is_cut() ? "" : objective));
    const RunOptions run = watcher.within(flags.time_limit);
    return std::make_shared<const PlanView>(trace ? solve(problem, goal, flags.solver, run, true)
                                                  : model.ask(problem, goal, flags.solver, run));
  }();
  print_warnings(*view, problem);

  const auto write_view = [&](const Sink& sink, Format format) {
    if (format != Format::html) return write(sink, Document(view), format);
    write(sink, Document(view, Watcher("Drawing the page").within(flags.time_limit)), format);
  };
  flags.files.write(write_view, &line);
  return view->has_plan() ? ExitCode::answered : ExitCode::negative;
}

}  // namespace matlift::app
