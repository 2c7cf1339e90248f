/// What the writers and `verify` agree on about a saved plan and its goal.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "problem/description.hpp"

namespace matlift {

/// Rises only if a field is removed or changes its meaning.
inline constexpr int schema_version = 1;

/// The columns that a saved plan adds.
struct PlanColumns {
  explicit PlanColumns(const Model& model)
      : change(model.words.change), marker(model.words.marker) {}

  std::string change;
  /// Follows `change`, as an input's own column of that name never does.
  std::string marker;
  /// Only in a continuous plan.
  std::string exact_change = "exact_" + change;
  std::string spent = change + "_cost";
  std::string immune = "protected";
  std::string new_weight = "new_weight";
  std::string in_base_before = "in_base_before";
  std::string in_base_after = "in_base_after";
};

/// Whether a plan adds a column of this name, or did before "input_" was put in front of it.
bool is_plan_column(std::string_view name);

/// What a CSV cell holds for this text: the same, but with an apostrophe in front where a
/// spreadsheet would take it for a formula. A negative number gets none.
std::string spreadsheet_text(std::string_view text);

class InputColumn {
 public:
  /// `column` is one of `about(problem).input.table`'s, and both must outlive this.
  InputColumn(const Problem& problem, const Column& column);

  /// The input's name for it, with "input_" in front if the plan adds a column of that name.
  const std::string& name() const { return name_; }
  const Column& cells() const { return *column_; }
  /// Whether it gave the weights, the costs or the limits.
  bool is_number() const { return role_ == Role::number; }
  /// Whether it is one of an edge's two ends.
  bool is_end() const { return role_ == Role::end; }
  /// Whether the problem depends on it, or it names the elements.
  bool is_used() const { return role_ != Role::unused; }
  /// As the file spells it, or the sum of the rows that were combined. Only a number in a local
  /// style, such as 1.204,5, is rewritten, so that the saved file has one style throughout.
  std::string cell(Element element) const;
  /// For a column of numbers, the cell with all its digits. Absent for no limit.
  std::optional<Rational> number(Element element) const;

 private:
  enum class Role { unused, text, end, number };

  std::string_view written(Element element) const;

  const Problem* problem_;
  const Column* column_;
  std::string name_;
  Role role_ = Role::unused;
  /// If rows were added up, this has a cell for each element.
  const Column* sums_ = nullptr;
  char mark_ = '.';
};

std::vector<InputColumn> input_columns(const Problem& problem);

/// Such as "budget" or "k": the goal's option, and its key in a result's "problem".
std::string_view goal_key(const Model& model, const Goal& goal);
/// The exact amount, or "max".
std::string goal_value(const Goal& goal);
/// The reverse of the two. Gives nothing for another key, and throws InputError for a bad value.
std::optional<Goal> parse_goal(std::string_view key, std::string_view value);
/// Whether the key is some model's word for its gain, such as "increase".
bool is_gain(std::string_view key);

}  // namespace matlift
