#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <matlift/core/goal.hpp>

#include "command_line/options.hpp"

namespace matlift::app {

/// Declares --budget, --increase and --target, of which at most one may be given. The goal is in
/// the user's units, and not yet continuous.
void declare_goal(Options& options, std::optional<Goal>& goal);

/// "budget", "increase" or "target": the goal's flag, and its key in a result's "problem".
std::string_view goal_key(const Goal& goal);
/// The exact amount, or "max".
std::string goal_value(const Goal& goal);
/// The reverse of the two. Gives nothing for another key, and throws InputError for a bad value.
std::optional<Goal> parse_goal(std::string_view key, std::string_view value);

}  // namespace matlift::app
