/// The subcommands. Each is in the file of its name, but for those whose answer is a plan.
#pragma once

#include <vector>

#include "command_line/command.hpp"
#include "command_line/problem_flags.hpp"

namespace matlift::app {

std::vector<Command> plan_commands();
extern const Command verify_command, curve_command, critical_command, sensitivity_command,
    info_command, plugins_command, check_command, generate_command;

/// In the order of the help.
inline std::vector<Command> all_commands() {
  std::vector<Command> all = plan_commands();
  all.insert(all.end(), {verify_command, curve_command, critical_command, sensitivity_command,
                         info_command, plugins_command, check_command, generate_command});
  return all;
}

}  // namespace matlift::app
