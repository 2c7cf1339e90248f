/// A goal as the program takes it, and as a result saves it.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <matlift/problem/model.hpp>

namespace matlift {

/// Such as "budget" or "k": the goal's option, and its key in a result's "problem".
std::string_view goal_key(const Model& model, const Goal& goal);
/// The exact amount, or "max".
std::string goal_value(const Goal& goal);
/// The reverse of the two. Gives nothing for another key, and throws InputError for a bad value.
std::optional<Goal> parse_goal(const Model& model, std::string_view key, std::string_view value);

}  // namespace matlift
