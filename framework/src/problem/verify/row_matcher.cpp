#include <unordered_map>

#include "problem/verify/plan_file.hpp"

namespace matlift {
namespace {

constexpr int all_digits = 0;
constexpr int stored_digits = 15;  // What a spreadsheet keeps of a number,
constexpr int shown_digits = 11;   // and what it may save of one.

const Column* find_saved(const read::Input& plan, const std::string& name) {
  return read::find_column(plan.table, spreadsheet_text(name));
}

class RowMatcher {
 public:
  /// Both must outlive this.
  RowMatcher(const Problem& problem, const read::Input& plan) : problem_(problem), plan_(plan) {
    // A saved plan has all the columns that matter, and a spreadsheet may have changed the others.
    const bool is_saved = read::find_column(plan.table, "in_base_before") != nullptr ||
                          read::find_column(plan.table, "source_part") != nullptr;
    for (const InputColumn& column : input_columns(problem)) {
      const Column* saved =
          column.is_used() || !is_saved ? find_saved(plan, column.name()) : nullptr;
      if (saved != nullptr) columns_.push_back({column, saved});
    }
  }

  /// Whether the plan has the columns that tell this problem's elements apart.
  bool names_elements() const {
    const auto is_saved = [&](const Column* column) {
      return column != nullptr && find_saved(plan_, column->name()) != nullptr;
    };
    const RoleColumns& used = about(problem_).roles.used;
    if (used.matroid.empty()) return !columns_.empty() || plan_.table.size() == problem_.size();
    return is_saved(used.id) ||
           std::ranges::all_of(used.matroid, [&](auto& it) { return is_saved(it.second); });
  }

  /// For each row its element, if there is one. No two rows get the same.
  std::vector<std::optional<Element>> match() const {
    std::vector<std::optional<Element>> matches(plan_.table.size());
    // A plan that is as it was saved needs no index.
    for (Element row = 0; row < std::min(matches.size(), problem_.size()); ++row) {
      const auto fits = [&](auto& column) { return agrees(column, row, row, all_digits); };
      if (!std::ranges::all_of(columns_, fits)) break;
      matches[row] = row;
    }
    for (const int digits : {all_digits, stored_digits, shown_digits}) {
      if (std::ranges::count(matches, std::optional<Element>()) > 0) match_rest(digits, matches);
    }
    return matches;
  }

  /// Why no element was found for a row, to follow "Line 7 of plan.csv".
  std::string explain(std::size_t row) const {
    const auto element = static_cast<Element>(row);
    const auto same_name = [&](const SharedColumn& column) {
      return column.input.is_number() || agrees(column, row, element, shown_digits);
    };
    const bool in_place = row < problem_.size() && std::ranges::all_of(columns_, same_name);
    std::vector<std::string> cells;
    for (const SharedColumn& column : columns_) {
      cells.push_back(fmt::format("{} '{}'", column.input.name(), (*column.saved)[row]));
      if (in_place && !agrees(column, row, element, shown_digits)) {
        return fmt::format("has {}, but in {} that is '{}'", cells.back(),
                           about(problem_).input.name, column.input.cell(element));
      }
    }
    return fmt::format("({}) is not in {}, or is listed twice", listed(cells),
                       about(problem_).input.name);
  }

 private:
  struct SharedColumn {
    InputColumn input;
    const Column* saved;
  };

  /// `digits` is how many of a number must agree, or 0 for all of them and the text as it is saved.
  std::string canonical(const SharedColumn& column, std::string_view cell, int digits) const {
    if (const auto number = column.input.is_number() ? parse_cell(plan_, cell) : std::nullopt) {
      const bool is_short = number->is_whole() && digits != stored_digits;
      return digits == all_digits || is_short ? number->to_string()
                                              : fmt::format("{:.{}g}", number->to_double(), digits);
    }
    if (digits == all_digits) return std::string(cell);
    // It may or may not keep the apostrophe that guards a formula, and reading changes the rest.
    std::string text = valid_utf8(cell);
    if (text.starts_with('\'') && spreadsheet_text(text.substr(1)) == text) text.erase(0, 1);
    std::erase(text, '\r');
    return std::string(trim(text));
  }

  std::string own_key(const SharedColumn& column, Element element, int digits) const {
    const std::string cell = column.input.cell(element);
    const bool as_saved = digits == all_digits && !column.input.is_number();
    return canonical(column, as_saved ? spreadsheet_text(cell) : cell, digits);
  }

  template <class KeyOf>
  std::string key(const KeyOf& key_of) const {
    std::string joined;
    std::vector<std::string> ends;
    for (const SharedColumn& column : columns_)
      (column.input.is_end() ? ends.emplace_back() : joined) += key_of(column) + '\0';
    if (!about(problem_).is_directed()) std::ranges::sort(ends);
    for (const std::string& end : ends) joined += end;
    return joined;
  }

  bool agrees(const SharedColumn& column, std::size_t row, Element element, int digits) const {
    const std::string_view saved = (*column.saved)[row];
    return column.input.cell(element) == saved ||
           own_key(column, element, digits) == canonical(column, saved, digits);
  }

  void match_rest(int digits, std::vector<std::optional<Element>>& matches) const {
    std::vector<bool> is_taken(problem_.size());
    for (const auto& element : matches) {
      if (element) is_taken[*element] = true;
    }
    // The elements that are still free, last first.
    std::unordered_map<std::string, Elements> free;
    for (auto element = static_cast<Element>(problem_.size()); element-- > 0;) {
      if (is_taken[element]) continue;
      free[key([&](auto& column) { return own_key(column, element, digits); })].push_back(element);
    }
    for (std::size_t row = 0; row < matches.size(); ++row) {
      if (matches[row]) continue;
      const auto found = free.find(
          key([&](auto& column) { return canonical(column, (*column.saved)[row], digits); }));
      if (found == free.end() || found->second.empty()) continue;
      matches[row] = found->second.back();
      found->second.pop_back();
    }
  }

  const Problem& problem_;
  const read::Input& plan_;
  std::vector<SharedColumn> columns_;
};

}  // namespace

std::optional<Rational> parse_cell(const read::Input& plan, std::string_view cell) {
  std::string text(cell);
  if (plan.decimal == ',') std::ranges::replace(text, ',', '.');
  return Rational::parse(text);
}

std::vector<std::optional<Element>> match_rows(const read::Input& plan, bool lists_all,
                                               Verdict& verdict) {
  const Problem& problem = verdict.problem;
  const Description& known = about(problem);
  const RowMatcher matcher(problem, plan);
  if (!matcher.names_elements()) {
    std::vector<std::string> needed;
    for (const auto& [role, column] : known.roles.used.matroid) needed.push_back(column->name());
    add_fault(verdict, Check::file, "The plan lacks the columns that name the {}s of {}{}.",
              known.noun(), known.input.name, needed.empty() ? "" : ": " + listed(needed));
    return {};
  }
  if (lists_all && plan.table.size() != problem.size()) {
    add_fault(verdict, Check::file,
              "The plan has {}, but {} has {}. To list only some, delete the {} columns.",
              counted(plan.table.size(), "row"), known.input.name,
              counted(problem.size(), known.noun()), verdict.model->is_cut() ? "_part" : "in_base");
  }
  auto matches = matcher.match();
  for (std::size_t row = 0; row < matches.size(); ++row) {
    if (!matches[row])
      add_fault(verdict, Check::file, "Line {} of {} {}.", plan.table.line(row), plan.name,
                matcher.explain(row));
  }
  return matches;
}

}  // namespace matlift
