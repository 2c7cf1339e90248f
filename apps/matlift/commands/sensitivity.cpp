#include <fmt/format.h>

#include "command_line/output_files.hpp"
#include "commands/commands.hpp"
#include "run/watcher.hpp"

namespace matlift::app {
namespace {

constexpr std::uint64_t default_rows = 20;

ExitCode run_sensitivity(CommandLine& line) {
  ProblemFlags flags(model_of(line.name()));
  bool of_nodes = false;
  std::optional<std::uint64_t> top = default_rows;
  std::optional<double> time_limit;
  OutputFiles files;
  const auto set_of = [&](const std::string& value) {
    of_nodes = value == "nodes";
    if (!of_nodes && value != "edges" && value != "elements")
      throw InputError(fmt::format("'{}' is not known; give edges or nodes", value));
  };
  line.custom("--of", "edges|nodes", set_of, "What is lost (default edges)");
  flags.declare_load(line);
  line.count("--top", "N", top, fmt::format("Show the first N in the text (default {})", *top), 1);
  declare_time_limit(line, time_limit, "Give up after this long");
  files.declare(line);
  flags.declare_input(line);
  line.parse();

  const Problem problem = files.load(flags);
  if (of_nodes) {
    const auto answer = node_sensitivity(problem, Watcher("Weighing the nodes").within(time_limit));
    files.write(Document(answer, *top), line);
  } else {
    const auto answer = sensitivity(problem, Watcher("Finding the swaps").within(time_limit));
    files.write(Document(answer, *top), line);
  }
  return ExitCode::answered;
}

}  // namespace

const Command sensitivity_command{
    "sensitivity", "Show what losing each element or node costs, and what it cuts off",
    "matlift sensitivity examples/network.csv --top 5 -o margins.csv\n"
    "matlift sensitivity examples/island/roads.csv --nodes examples/island/towns.csv --of nodes",
    run_sensitivity};

}  // namespace matlift::app
