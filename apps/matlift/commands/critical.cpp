#include "command_line/output_files.hpp"
#include "commands/commands.hpp"
#include "run/watcher.hpp"

namespace matlift::app {
namespace {

ExitCode run_critical(CommandLine& line) {
  ProblemFlags flags(model_of(line.name()));
  std::optional<std::uint64_t> top;
  std::optional<double> time_limit;
  OutputFiles files;
  line.count("--top", "N", top, "Show the first N in the text (default 20)", 1);
  declare_time_limit(line, time_limit);
  files.declare(line, {Format::json, Format::csv});
  flags.declare_input(line);
  line.parse();

  const Problem problem = files.load(flags);
  const CriticalAnswer answer = critical(problem, Watcher("Ranking").within(time_limit));
  files.write(top ? Document(answer, *top) : Document(answer), line);
  return answer.is_unbounded() ? ExitCode::negative : ExitCode::answered;
}

}  // namespace

const Command critical_command{"critical",
                               "Rank the elements by the price at which raising each starts to pay",
                               "matlift critical examples/network.csv\n"
                               "matlift critical examples/network.csv -o critical.csv",
                               run_critical};

}  // namespace matlift::app
