#include "commands/commands.hpp"

namespace matlift::app {

std::vector<CommandEntry> all_commands() {
  std::vector<CommandEntry> commands;
  commands.push_back(solve_command());
  commands.push_back(verify_command());
  commands.push_back(curve_command());
  commands.push_back(critical_command());
  commands.push_back(strength_command());
  commands.push_back(kcut_command());
  commands.push_back(components_command());
  commands.push_back(info_command());
  commands.push_back(plugins_command());
  commands.push_back(check_command());
  commands.push_back(generate_command());
  return commands;
}

}  // namespace matlift::app
