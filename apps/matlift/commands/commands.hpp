#pragma once

#include <vector>

#include "command_line/problem_flags.hpp"

namespace matlift::app {

/// In the order of the help.
std::vector<Command> all_commands();

ExitCode run_generate(CommandLine& line);

}  // namespace matlift::app
