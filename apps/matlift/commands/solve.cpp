#include <matlift/analysis/solve.hpp>

#include "commands/commands.hpp"
#include "output/output_files.hpp"
#include "problem/goal_options.hpp"
#include "report/graphml.hpp"
#include "report/plan_report.hpp"
#include "result/answer_csv.hpp"
#include "result/answer_json.hpp"
#include "result/answer_text.hpp"
#include "result/bridge_hint.hpp"
#include "run/progress_display.hpp"
#include "run/run_observer.hpp"

namespace matlift::app {
namespace {

class SolveCommand final : public Command {
 public:
  void declare(Options& options) override {
    declare_goal(options, goal_);
    problem_.declare_steps(options);
    problem_.declare_solver(options);
    declare_time_limit(options, time_limit_);
    options.flag("--trace", trace_, "Show each lift of --solver lift");
    files_.declare(options, {".json", ".csv", ".html", ".svg", ".graphml"});
    problem_.declare_input(options);
  }

  ExitCode run(Output& out, Style style) override {
    if (!goal_) throw InputError("there is no goal; give --budget B, --increase D or --target T");
    goal_->continuous = problem_.continuous;
    files_.check(problem_.file);
    Problem problem = load_problem(problem_);
    if (files_.wants(".graphml") && !problem.is_network()) {
      throw InputError("GraphML needs a network, and this matroid has none; write a .csv file");
    }
    const Answer answer = find_answer(problem);
    if (trace_ && answer.trace->empty() && answer.result.increase > 0) {
      problem.warn(fmt::format("the solver '{}' reported no lifts to trace; try --solver lift",
                               *problem_.solver));
    }

    const auto as = [&answer](void (*write)(Output&, const Answer&)) {
      return [&answer, write](Output& file) { write(file, answer); };
    };
    files_.write(
        {{".json", as(write_answer_json)},
         {".csv", as(write_answer_csv)},
         {".html", [&](Output& file) { report::write_plan_html(file, answer, time_limit_); }},
         {".svg", as(report::write_plan_svg)},
         {".graphml", as(report::write_plan_graphml)}},
        out, as(style == Style::json ? write_answer_json : write_answer_text));
    return answer.has_plan() ? ExitCode::answered : ExitCode::negative;
  }

 private:
  Answer find_answer(const Problem& problem) const {
    Answer answer{.problem = problem, .goal = *goal_, .result = {}};
    ProgressDisplay display("Solving", goal_->kind == Goal::Kind::budget ? "increase" : "cost",
                            problem.units.objective(goal_->kind, 1));
    RunObserver observer(time_limit_);
    observer.show_progress_on(display);
    if (trace_) observer.record_lifts(answer.trace.emplace());
    problem.plugins.blaming([&] {
      const Goal goal = problem.units.to_instance(answer.goal);
      answer.result = solve(problem.instance, goal, *problem.solver, observer);
      answer.hint = bridge_hint(answer);
    });
    if (answer.result.stopped) answer.stopped = observer.stop_reason();
    return answer;
  }

  ProblemOptions problem_;
  std::optional<Goal> goal_;
  std::optional<Rational> time_limit_;
  bool trace_ = false;
  OutputFiles files_;
};

}  // namespace

CommandEntry solve_command() {
  return {"solve", "Find the raises that add most within a budget, or reach a goal at least cost",
          "matlift solve examples/network.csv --budget 500\n"
          "matlift solve examples/network.csv --increase 60 --solver exact -o plan.csv",
          std::make_unique<SolveCommand>()};
}

}  // namespace matlift::app
