#include "problem/goal_text.hpp"

#include <matlift/core/errors.hpp>

#include "core/number_text.hpp"

namespace matlift {

std::string_view goal_key(const Model& model, const Goal& goal) {
  if (goal.kind == Goal::Kind::increase) return model.words.gain;
  if (goal.kind == Goal::Kind::target) return model.is_cut() ? "k" : "target";
  return "budget";
}

std::string goal_value(const Goal& goal) {
  return goal.kind == Goal::Kind::most ? "max" : lossless(goal.amount);
}

std::optional<Goal> parse_goal(const Model& model, std::string_view key, std::string_view value) {
  if (key == "budget") return value == "max" ? Goal::most() : Goal::budget(parse_amount(value));
  if (key == model.words.gain) return Goal::increase(parse_amount(value));
  if (key == "target") return Goal::target(parse_number(value));
  if (key == "k") return Goal::target(Wide{parse_count(value, 1, UINT64_MAX)});
  return std::nullopt;
}

}  // namespace matlift
