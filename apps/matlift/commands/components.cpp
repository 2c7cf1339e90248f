#include "commands/commands.hpp"
#include "cuts/cut_output.hpp"
#include "run/run_observer.hpp"

namespace matlift::app {
namespace {

class ComponentsCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.amount("--budget", "B", budget_, "Spend at most B on cutting edges").required = true;
    problem_.declare_solver(options);
    declare_time_limit(options, time_limit_);
    problem_.cut_prices = true;
    problem_.declare_input(options);
  }

  ExitCode run(Output& out, Style style) override {
    require_graph(problem_, "components");
    const Problem problem = load_problem(problem_);
    const Partition partition(problem);
    return write_cut(out, style, problem, partition,
                     find_cut(problem, partition, {.budget = budget_}, time_limit_));
  }

 private:
  ProblemOptions problem_;
  std::optional<Rational> budget_;
  std::optional<Rational> time_limit_;
};

}  // namespace

CommandEntry components_command() {
  return {"components", "Find the cut within a budget that leaves the most parts",
          "matlift components examples/network.csv --budget 30\n"
          "matlift components examples/network.csv --budget 30 --solver exact",
          std::make_unique<ComponentsCommand>()};
}

}  // namespace matlift::app
