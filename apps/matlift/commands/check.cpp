#include <fmt/format.h>

#include "commands/commands.hpp"
#include "run/watcher.hpp"

namespace matlift::app {
namespace {

constexpr int default_seconds = 30;
constexpr std::uint64_t most_samples = 1'000'000;

ExitCode run_check(CommandLine& line) {
  ProblemFlags flags(model_of(line.name()));
  std::optional<std::uint64_t> samples;
  std::optional<std::uint64_t> seed;
  std::optional<double> seconds = default_seconds;
  line.count("--samples", "N", samples,
             "How many samples to test (default 300, and fewer on large files)", 1, most_samples);
  line.count("--seed", "N", seed, "Picks the samples (default 1)");
  declare_time_limit(line, seconds,
                     fmt::format("Stop sampling after this long (default {})", default_seconds));
  flags.declare_input(line);
  line.parse();

  const Problem problem = flags.load();
  const check::Options options{seed.value_or(check::Options().seed), samples};
  const CheckAnswer answer = check_matroid(problem, options, Watcher("Checking").within(seconds));
  line.print(answer);
  return answer.report.has_failure() ? ExitCode::failure : ExitCode::answered;
}

}  // namespace

const Command check_command{"check", "Test a matroid plugin: the axioms, and its fast paths",
                            "matlift check examples/network.csv --matroid graphic", run_check};

}  // namespace matlift::app
