#include "commands/commands.hpp"
#include "cuts/cut_output.hpp"
#include "run/run_observer.hpp"

namespace matlift::app {
namespace {

class KcutCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.count("-k", "K", k_, "Leave at least K parts", 1).required = true;
    options.text("--solver", "NAME", problem_.solver,
                 "sweep, lift, exact or a plugin's name (default: exact for -k 2, else sweep)");
    declare_time_limit(options, time_limit_);
    problem_.cut_prices = true;
    problem_.declare_input(options);
  }

  ExitCode run(Output& out, Style style) override {
    require_graph(problem_, "kcut");
    if (!problem_.solver) problem_.solver = k_ == 2U ? "exact" : "sweep";
    const Problem problem = load_problem(problem_);
    const Partition partition(problem);
    return write_cut(out, style, problem, partition,
                     find_cut(problem, partition, {.k = k_}, time_limit_));
  }

 private:
  ProblemOptions problem_;
  std::optional<std::uint64_t> k_;
  std::optional<Rational> time_limit_;
};

}  // namespace

CommandEntry kcut_command() {
  return {"kcut", "Find the cheapest cut into K or more parts",
          "matlift kcut examples/network.csv -k 2\n"
          "matlift kcut examples/network.csv -k 4 --solver exact",
          std::make_unique<KcutCommand>()};
}

}  // namespace matlift::app
