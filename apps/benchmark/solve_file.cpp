#include "solve_file.hpp"

#include <algorithm>
#include <ctime>
#include <sstream>
#include <stdexcept>
#include <vector>

#include <fmt/format.h>
#include <unistd.h>

#include <matlift/analysis/solve.hpp>
#include <matlift/problem/vital.hpp>

#include "command_line/command.hpp"
#include "measure.hpp"
#include "problem/problem_data.hpp"
#include "write/whole_file.hpp"

namespace matlift::bench {
namespace {

class SweepCounter final : public Observer {
 public:
  void on_progress(const Progress& progress) override {
    count += progress.stage == "sweep" ? 1 : 0;
  }
  unsigned count = 0;
};

std::string solve_once(const Question& question) {
  app::ProblemFlags flags = question.flags;
  std::optional<Problem> loaded;
  const double reading = seconds([&] { loaded = flags.load(); });
  const Problem& problem = *loaded;
  const auto solver =
      data_of(problem).plugins.make_solver(flags.solver.solver, flags.solver.parameters);
  const Goal goal = data_of(problem).units().to_instance(question.goal);
  SweepCounter sweeps;
  Result result;
  const std::clock_t start = std::clock();
  const double time =
      seconds([&] { result = solve(data_of(problem).instance, goal, *solver, sweeps); });
  const double cpu_time = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
  if (!result.bound)
    throw std::runtime_error(fmt::format("the goal is {}", to_string(result.status)));
  const Rational& value = goal.kind == Goal::Kind::budget ? result.increase : result.cost;
  const Rational gap = *result.bound == 0 ? 0 : 100 * (value / *result.bound - 1);
  return fmt::format("{} {} {} {} {} {} {} {} {}", problem.size(), reading, time, cpu_time,
                     sweeps.count, std::abs(gap.to_double()),
                     data_of(problem).units().weight(result.initial).to_string(),
                     data_of(problem).units().weight(result.increase).to_string(),
                     data_of(problem).units().objective(goal.kind, *result.bound).to_string());
}

}  // namespace

Question parse_question(Arguments arguments) {
  const app::Command command{"file", "Time one solve", "matlift-bench file roads.csv --budget 500",
                             nullptr};
  app::CommandLine line(command, {arguments.begin(), arguments.end()},
                        descriptor_sink(STDOUT_FILENO, "standard output"));
  app::ProblemFlags flags;
  std::optional<Goal> goal;
  app::declare_goal(line, goal);
  flags.declare_steps(line);
  flags.declare_solver(line);
  flags.declare_input(line);
  line.parse();
  if (!goal) throw InputError("give FILE and a goal, as to 'matlift solve'");
  goal->continuous = flags.options.continuous;
  return {flags, *goal};
}

Timing time_solve(const Question& question, unsigned runs) {
  return median_run(runs, [&] {
    Timing timing;
    const Isolated run = isolated([&] { return solve_once(question); });
    std::istringstream fields(run.text);
    fields >> timing.elements >> timing.reading_seconds >> timing.seconds >> timing.cpu_seconds >>
        timing.sweeps >> timing.gap_percent;
    for (Rational* value : {&timing.initial, &timing.increase, &timing.bound}) {
      std::string text;
      fields >> text;
      *value = Rational::parse(text).value();
    }
    timing.megabytes = run.megabytes;
    return timing;
  });
}

Timing time_sensitivity(const Question& question, unsigned runs) {
  return median_run(runs, [&] {
    const Isolated run = isolated([&] {
      const Problem problem = app::ProblemFlags(question.flags).load();
      return std::to_string(seconds([&] { sensitivity(problem); }));
    });
    Timing timing;
    timing.seconds = std::stod(run.text);
    timing.megabytes = run.megabytes;
    return timing;
  });
}

}  // namespace matlift::bench
