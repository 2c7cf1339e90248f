#include "commands/commands.hpp"
#include "curve/curve_data.hpp"
#include "curve/curve_text.hpp"
#include "output/output_files.hpp"
#include "report/curve_report.hpp"
#include "run/run_observer.hpp"

namespace matlift::app {
namespace {

constexpr std::uint64_t most_points = 1'000'000'000;

class CurveCommand final : public Command {
 public:
  void declare(Options& options) override {
    const auto set_budget = [this](const std::string& value) {
      if (value != "max") budget_ = parse_amount(value);
    };
    options.custom("--budget", "B", set_budget, "End the curve at this cost");
    options.count("--points", "N", points_, "Give at most N points (default 200)", 2, most_points);
    declare_time_limit(options, time_limit_);
    files_.declare(options, {".json", ".csv", ".html", ".svg"});
    problem_.continuous = true;
    problem_.declare_input(options);
  }

  ExitCode run(Output& out, Style style) override {
    files_.check(problem_.file);
    const Problem problem = load_problem(problem_);
    const CurveAnswer answer =
        find_curve(problem, {budget_, points_.value_or(CurveOptions().points)}, time_limit_);
    const auto as = [&answer](void (*write)(Output&, const CurveAnswer&)) {
      return [&answer, write](Output& file) { write(file, answer); };
    };
    files_.write({{".json", as(write_curve_json)},
                  {".csv", as(write_curve_csv)},
                  {".html", as(report::write_curve_html)},
                  {".svg", as(report::write_curve_svg)}},
                 out, as(style == Style::json ? write_curve_json : write_curve_text));
    return answer.curve.end == Curve::End::unbounded ? ExitCode::negative : ExitCode::answered;
  }

 private:
  ProblemOptions problem_;
  std::optional<Rational> budget_;
  std::optional<std::uint64_t> points_;
  std::optional<Rational> time_limit_;
  OutputFiles files_;
};

}  // namespace

CommandEntry curve_command() {
  return {"curve", "Show what every budget buys, with fractional raises",
          "matlift curve examples/network.csv\n"
          "matlift curve examples/network.csv --budget 1000 -o curve.html -o curve.csv",
          std::make_unique<CurveCommand>()};
}

}  // namespace matlift::app
