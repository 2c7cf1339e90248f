#pragma once

#include <vector>

#include "command_line/problem_flags.hpp"

namespace matlift::app {

/// In the order of the help.
std::vector<Command> all_commands();

/// Any question whose answer is a plan.
ExitCode run_plan(CommandLine& line);
ExitCode run_generate(CommandLine& line);

}  // namespace matlift::app
