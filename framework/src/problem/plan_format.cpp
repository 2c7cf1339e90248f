#include "problem/plan_format.hpp"

namespace matlift {
namespace {

/// Whether other programs read the cell as a number.
bool is_plain_number(std::string_view cell) {
  if (std::ranges::all_of(cell, [](char c) { return is_digit(c); })) return !cell.empty();
  double plain = 0;
  const char* const end = cell.data() + cell.size();
  return std::from_chars(cell.data(), end, plain).ptr == end;
}

bool is_negative_number(std::string_view text) {
  return text.starts_with('-') &&
         (read::parse_decimal(text, '.') || read::parse_decimal(text, ','));
}

bool looks_like_formula(std::string_view text) {
  // Some spreadsheets trim spaces first.
  const std::size_t start = text.find_first_not_of(' ');
  return start != std::string_view::npos &&
         std::string_view("=+-@\t\r").find(text[start]) != std::string_view::npos &&
         !is_negative_number(text);
}

}  // namespace

bool is_plan_column(std::string_view name) {
  while (consume(name, "input_")) continue;
  return std::ranges::any_of(all_models(), [&](const Model& model) {
    const PlanColumns it(model);
    return name == it.change || name == it.exact_change || name == it.spent ||
           name == it.new_weight || name == it.in_base_before || name == it.in_base_after;
  });
}

std::string spreadsheet_text(std::string_view text) {
  return (looks_like_formula(text) ? "'" : "") + valid_utf8(text);
}

InputColumn::InputColumn(const Problem& problem, const Column& column)
    : problem_(&problem), column_(&column), name_(column.name()) {
  const Roles& roles = about(problem).roles;
  if (roles.used.holds_numbers(column)) {
    role_ = Role::number;
    sums_ = roles.sums.find(name_);
    if (sums_ == nullptr)
      mark_ = read::choose_mark(column, read::weight_role, about(problem).input);
  } else if (roles.used.holds_names(column)) {
    const bool is_end =
        roles.used.matroid_reads(column, "source") || roles.used.matroid_reads(column, "target");
    role_ = is_end ? Role::end : Role::text;
  }
  if (name_.starts_with("input_") || !is_plan_column(name_)) return;
  while (about(problem).input.table.find(name_) != nullptr) name_.insert(0, "input_");
}

std::string_view InputColumn::written(Element element) const {
  return sums_ != nullptr ? (*sums_)[element] : (*column_)[about(*problem_).roles.row_of(element)];
}

std::string InputColumn::cell(Element element) const {
  const std::string_view cell = written(element);
  const bool is_plain =
      !is_number() || (is_plain_number(cell) && (mark_ == '.' || cell.find('.') == cell.npos));
  const auto value = is_plain ? std::nullopt : number(element);
  return value ? decimal(*value) : std::string(cell);
}

std::optional<Rational> InputColumn::number(Element element) const {
  const std::string_view text = read::split_unit(written(element)).number;
  const auto number = read::parse_decimal(text, mark_);
  if (!number) return std::nullopt;
  if (!number->cut) return number->value();
  std::string plain(text);
  std::ranges::replace(plain, mark_, '.');
  return Rational::parse(plain).value_or(number->value());
}

std::vector<InputColumn> input_columns(const Problem& problem) {
  std::vector<InputColumn> columns;
  for (const Column& column : about(problem).input.table.columns())
    columns.emplace_back(problem, column);
  return columns;
}

std::string_view goal_key(const Model& model, const Goal& goal) {
  if (goal.kind == Goal::Kind::increase) return model.words.gain;
  if (goal.kind == Goal::Kind::target) return model.is_cut() ? "k" : "target";
  return "budget";
}

std::string goal_value(const Goal& goal) {
  return goal.kind == Goal::Kind::most ? "max" : lossless(goal.amount);
}

bool is_gain(std::string_view key) {
  return std::ranges::any_of(all_models(), [&](const Model& it) { return it.words.gain == key; });
}

std::optional<Goal> parse_goal(std::string_view key, std::string_view value) {
  if (key == "budget") return value == "max" ? Goal::most() : Goal::budget(parse_amount(value));
  if (is_gain(key)) return Goal::increase(parse_amount(value));
  if (key == "target") return Goal::target(parse_number(value));
  if (key == "k") return Goal::target(Wide{parse_count(value, 1, UINT64_MAX)});
  return std::nullopt;
}

}  // namespace matlift
