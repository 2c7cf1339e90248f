#include "command_line/output_files.hpp"
#include "commands/commands.hpp"
#include "run/watcher.hpp"

namespace matlift::app {
namespace {

constexpr std::uint64_t most_points = 1'000'000'000;

ExitCode run_curve(CommandLine& line) {
  ProblemFlags flags(model_of(line.name()));
  std::optional<Rational> budget;
  std::optional<std::uint64_t> points;
  std::optional<double> time_limit;
  OutputFiles files;
  const auto set_budget = [&](const std::string& value) {
    if (value != "max") budget = parse_amount(value);
  };
  line.custom("--budget", "B", set_budget, "End the curve at this cost");
  line.count("--points", "N", points, "Give at most N points (default 200)", 2, most_points);
  declare_time_limit(line, time_limit);
  files.declare(line, {Format::json, Format::csv, Format::html, Format::svg});
  flags.declare_input(line);
  line.parse();

  const Problem problem = files.load(flags);
  const CurveOptions options{budget, points.value_or(CurveOptions().points)};
  const CurveAnswer answer =
      curve(problem, options, Watcher("Tracing the curve").within(time_limit));
  files.write(answer, line);
  return answer.curve.end == Curve::End::unbounded ? ExitCode::negative : ExitCode::answered;
}

}  // namespace

const Command curve_command{
    "curve", "Show what every budget buys, with fractional raises",
    "matlift curve examples/network.csv\n"
    "matlift curve examples/network.csv --budget 1000 -o curve.html -o curve.csv",
    run_curve};

}  // namespace matlift::app
