#include "commands/commands.hpp"

#include "run/progress.hpp"

namespace matlift::app {
namespace {

/// These are not in the help, but someone who comes from `solve` will try them.
void refuse_steps(CommandLine& line, const Model::Words& words) {
  const auto refuse = [&words](const std::string&) {
    refuse_input(
        "a {} {}, so there are no steps to choose; leave it out, or use 'solve' for partial raises",
        words.act, words.meaning);
  };
  line.custom("--continuous", "", refuse, "").arity = Option::Arity::flag;
  line.custom("--round-weights", "", refuse, "").arity = Option::Arity::flag;
  line.custom("--step", "", refuse, "");
}

/// Any question whose answer is a plan. All but its help comes from its Model.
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

ExitCode run_verify(CommandLine& line) {
  ProblemFlags flags(line, line.name());
  std::string plan_path;
  GoalFlags goal_flags;
  goal_flags.declare(line, flags.model);
  flags.declare_steps();
  flags.declare_attack(true);
  flags.declare_input();
  line.argument("PLAN", plan_path, "Its plan or cut, as JSON or CSV; - is standard input");
  line.parse();

  if (flags.file == "-" && plan_path == "-") {
    throw InputError("standard input can hold only one of FILE and PLAN; give the other by name");
  }
  SavedPlan plan = SavedPlan::from_file(plan_path, flags.options);
  flags.options = plan.complete(flags.options);
  const Problem problem = flags.load();
  const Verdict verdict = [&] {
    const Activity activity("Verifying");
    return verify(problem, std::move(plan), goal_flags.of(problem));
  }();
  print_warnings(verdict, problem);
  line.print(verdict);
  return verdict.is_valid() ? ExitCode::answered : ExitCode::negative;
}

constexpr std::uint64_t most_points = 1'000'000'000;
constexpr std::uint64_t default_rows = 20;

ExitCode run_curve(CommandLine& line) {
  ProblemFlags flags(line, line.name());
  std::optional<Rational> budget;
  std::optional<std::uint64_t> points;
  bool lowers = false;
  LowerOptions lowering;
  line.flag("--lower", lowers, "Show what every budget saves by lowering weights, as 'lower' does");
  line.flag("--all-or-nothing", lowering.all_or_nothing,
            "With --lower, a cost is paid once, for the whole fall");
  const auto set_budget = [&](const std::string& value) {
    if (value != "max") budget = parse_amount(value);
  };
  line.custom("--budget", "B", set_budget, "End the curve at this cost");
  line.count("--points", "N", points, "Give at most N points (default 200)", 2, most_points);
  flags.declare_time_limit();
  flags.files.declare(line, {Format::json, Format::csv, Format::html, Format::svg});
  flags.declare_input();
  line.parse();

  if (lowering.all_or_nothing && !lowers)
    throw InputError("--all-or-nothing is for lowering; add --lower");
  const Problem problem = flags.load();
  const CurveOptions options{budget, points.value_or(CurveOptions().points)};
  const CurveAnswer answer =
      curve(problem, options, Watcher("Tracing the curve").within(flags.time_limit),
            lowers ? lowering.model() : model_of("solve"));
  flags.files.write(answer, line);
  return answer.curve.end == Curve::End::unbounded ? ExitCode::negative : ExitCode::answered;
}

ExitCode run_critical(CommandLine& line) {
  ProblemFlags flags(line, line.name());
  std::optional<std::uint64_t> top = default_rows;
  line.count("--top", "N", top, "Show the first N in the text (default 20)", 1);
  flags.declare_time_limit();
  flags.files.declare(line, {Format::json, Format::csv});
  flags.declare_input();
  line.parse();

  const Problem problem = flags.load();
  const CriticalAnswer answer = critical(problem, Watcher("Ranking").within(flags.time_limit));
  flags.files.write(Document(answer, *top), line);
  return answer.is_unbounded() ? ExitCode::negative : ExitCode::answered;
}

ExitCode run_sensitivity(CommandLine& line) {
  ProblemFlags flags(line, line.name());
  bool of_nodes = false;
  std::optional<std::uint64_t> top = default_rows;
  const auto set_of = [&](const std::string& value) {
    of_nodes = value == "nodes";
    if (!of_nodes && value != "edges" && value != "elements")
      refuse_input("'{}' is not known; give edges or nodes", value);
  };
  line.custom("--of", "edges|nodes", set_of, "What is lost (default edges)");
  flags.declare_load();
  line.count("--top", "N", top, fmt::format("Show the first N in the text (default {})", *top), 1);
  flags.declare_time_limit("Give up after this long");
  flags.files.declare(line);
  flags.declare_input();
  line.parse();
  if (of_nodes) flags.files.keep_to({Format::json, Format::csv, Format::html, Format::svg});

  const Problem problem = flags.load();
  if (of_nodes) {
    const auto answer =
        node_sensitivity(problem, Watcher("Weighing the nodes").within(flags.time_limit));
    flags.files.write(Document(answer, *top), line);
  } else {
    const auto answer = sensitivity(problem, Watcher("Finding the swaps").within(flags.time_limit));
    flags.files.write(Document(answer, *top), line);
  }
  return ExitCode::answered;
}

ExitCode run_info(CommandLine& line) {
  ProblemFlags flags(line, line.name());
  flags.declare_steps();
  flags.declare_input();
  line.parse();

  line.print(info(flags.load()));
  return ExitCode::answered;
}

ExitCode run_plugins(CommandLine& line) {
  std::vector<std::filesystem::path> paths;
  declare_plugins(line, paths);
  line.parse();

  const Plugins plugins(paths);
  print_warnings(plugins.warnings());
  line.print({plugins, as_flag});
  return ExitCode::answered;
}

constexpr int default_seconds = 30;
constexpr std::uint64_t most_samples = 1'000'000;

ExitCode run_check(CommandLine& line) {
  ProblemFlags flags(line, line.name());
  std::optional<std::uint64_t> samples;
  std::optional<std::uint64_t> seed;
  flags.time_limit = default_seconds;
  line.count("--samples", "N", samples,
             "How many samples to test (default 300, and fewer on large files)", 1, most_samples);
  line.count("--seed", "N", seed, "Picks the samples (default 1)");
  flags.declare_time_limit(
      fmt::format("Stop sampling after this long (default {})", default_seconds));
  flags.declare_input();
  line.parse();

  const Problem problem = flags.load();
  const check::Options options{seed.value_or(check::Options().seed), samples};
  const CheckAnswer answer =
      check_matroid(problem, options, Watcher("Checking").within(flags.time_limit));
  line.print(answer);
  return answer.report.has_failure() ? ExitCode::failure : ExitCode::answered;
}

}  // namespace

std::vector<Command> all_commands() {
  return {
      {"solve", "Find the raises that add most within a budget, or reach a goal at least cost",
       "matlift solve examples/network.csv --budget 500\n"
       "matlift solve examples/network.csv --increase 60 --solver exact -o plan.csv",
       run_plan},
      {"lower", "Find the drops that save most within a budget, or reach a goal at least cost",
       "matlift lower examples/network.csv --budget 500\n"
       "matlift lower examples/network.csv --decrease 10% --all-or-nothing -o plan.csv",
       run_plan},
      {"interdict", "Find the most vital elements: whose loss, or full raise, adds most",
       "matlift interdict examples/network.csv --cost 1 --limit none --budget 3 --keep-connected\n"
       "matlift interdict examples/network.csv --increase 60 --solver exact -o plan.csv",
       run_plan},
      {"protect", "Find the elements to make immune, so that the worst attack adds least",
       "matlift protect examples/network.csv --cost 1 --limit 100% --budget 3 --against 3\n"
       "matlift protect examples/network.csv --budget 2 --against 9 --solver exact -o plan.csv",
       run_plan},
      {"strength", "Find the least cost per part gained, or per unit of rank lost",
       "matlift strength examples/network.csv\n"
       "matlift strength examples/network.csv --cost 1",
       run_plan},
      {"kcut", "Find the cheapest cut into K or more parts",
       "matlift kcut examples/network.csv -k 2\n"
       "matlift kcut examples/network.csv -k 4 --solver exact",
       run_plan},
      {"components", "Find the cut within a budget that leaves the most parts",
       "matlift components examples/network.csv --budget 30\n"
       "matlift components examples/network.csv --budget 30 --solver exact",
       run_plan},
      {"verify", "Recompute a saved plan's cost and increase; check its limits, steps and goal",
       "matlift solve examples/network.csv --budget 500 -o plan.json -o plan.csv\n"
       "matlift verify examples/network.csv plan.json\n"
       "matlift verify examples/network.csv plan.csv --budget 500",
       run_verify},
      {"curve", "Show what every budget buys with fractional raises, or saves with --lower",
       "matlift curve examples/network.csv\n"
       "matlift curve examples/network.csv --budget 1000 -o curve.html -o curve.csv",
       run_curve},
      {"critical", "Rank the elements by the price at which raising each starts to pay",
       "matlift critical examples/network.csv\n"
       "matlift critical examples/network.csv -o critical.csv",
       run_critical},
      {"sensitivity", "Show what losing each element or node costs, and what it cuts off",
       "matlift sensitivity examples/network.csv --top 5 -o margins.csv\n"
       "matlift sensitivity examples/island/roads.csv --nodes examples/island/towns.csv --of nodes",
       run_sensitivity},
      {"info", "Show how a file is read: format, columns, size, rank and lightest base",
       "matlift info examples/network.csv", run_info},
      {"plugins", "List the matroids and solvers, with their columns and parameters",
       "matlift plugins\nmatlift plugins --json", run_plugins},
      {"check", "Test a matroid plugin: the axioms, and its fast paths",
       "matlift check examples/network.csv --matroid graphic", run_check},
      {"generate", "Write a benchmark graph, or one of the paper's constructions",
       "matlift generate grid 1000 --seed 7 -o grid.csv\n"
       "matlift generate limit-reduction examples/network.csv",
       run_generate}};
}

}  // namespace matlift::app
