#include <utility>

#include <fmt/format.h>

#include "core/number_text.hpp"
#include "problem/verify/plan_file.hpp"
#include "problem/verify/row_matcher.hpp"
#include "read/number_column.hpp"

namespace matlift {
namespace {

read::Input read_table(std::string bytes, const std::string& name, const ReadLimits& limits) {
  read::Request options;
  options.format = "table";
  options.quote = '"';
  options.header = true;
  options.known_columns = {std::string(plan_column::raise)};
  options.limits = limits;
  options.is_saved_plan = true;
  read::Input plan = read::read_bytes(std::move(bytes), name, options);
  // Spreadsheets that write semicolons between cells write commas in numbers.
  const char delimiter = plan.dialect ? plan.dialect->delimiter : ',';
  plan.decimal = delimiter == ',' ? '.' : delimiter == ';' ? ',' : read::mark_of_table(plan.table);
  return plan;
}

/// A multiple of a step such as 1/3 may have no decimal, and was then saved as the nearest one.
Rational unrounded(const Rational& shown, const std::optional<Rational>& step) {
  if (!step || (shown / *step).is_whole()) return shown;
  const Rational nearest = (shown / *step + Rational(1, 2)).floor() * *step;
  return decimal(nearest) != lossless(nearest) && stands_for(shown, nearest) ? nearest : shown;
}

class CsvPlan final : public PlanFile {
 public:
  explicit CsvPlan(read::Input plan) : plan_(std::move(plan)) {
    if (column(plan_column::raise) != nullptr) return;
    throw InputError(fmt::format(
        "{}: there is no column 'raise'; give the network first, and then a JSON or CSV plan",
        plan_.name));
  }

  std::unique_ptr<PlanFile> copy() const override { return std::make_unique<CsvPlan>(*this); }

  SavedQuestion question() const override {
    SavedQuestion question;
    question.interdicts = hit_marks() != nullptr;
    question.continuous = question.interdicts || column(plan_column::exact_raise) != nullptr;
    question.may_be_from_1_0 = !question.interdicts &&
                               column(plan_column::in_base_before) != nullptr &&
                               added_column(plan_column::raise_cost) == nullptr;
    return question;
  }

  std::vector<Rational> take_raises(const Problem& problem, Faults& faults) override {
    std::vector<Rational> raises(problem.size());
    const RowMatcher matcher(problem, plan_);
    if (!matcher.names_elements()) {
      const auto& needed = about(problem).roles.used.matroid;
      faults.add(Check::file, fmt::format("The plan lacks the columns that name the {}s of {}{}.",
                                          about(problem).noun(), about(problem).input.name,
                                          needed.empty() ? "" : ": " + listed(needed)));
      return raises;
    }
    // Only a table of all the elements can mark a base.
    if (column(plan_column::in_base_before) != nullptr && plan_.table.size() != problem.size()) {
      faults.add(Check::file,
                 fmt::format("The plan has {}, but {} has {}. To list only some, delete the "
                             "in_base columns.",
                             counted(plan_.table.size(), "row"), about(problem).input.name,
                             counted(problem.size(), about(problem).noun())));
    }
    const Column* shown = column(plan_column::raise);
    const Column* exact = column(plan_column::exact_raise);
    const Column* marks = hit_marks();
    const auto matches = matcher.match();
    for (std::size_t row = 0; row < plan_.table.size(); ++row) {
      const Rational raise =
          number(exact, row).value_or(unrounded(number(shown, row).value_or(0), problem.step()));
      if (const auto element = matches[row]) {
        raises[*element] = raise;
        elements_.push_back(*element);
        if (number(marks, row).value_or(0) != 0) hits.push_back({*element, number(shown, row)});
      } else {
        faults.add(Check::file, fmt::format("{} {}.", place(row), matcher.explain(row)));
      }
    }
    return raises;
  }

  void check_claims(const Problem& problem, const Recomputed& found,
                    Faults& faults) const override {
    const auto weight = [&](Element element) { return problem.weight(element); };
    const auto raise = [&](Element element) { return found.raises[element]; };
    const auto new_weight = [&](Element element) { return weight(element) + raise(element); };
    const auto cost = [&](Element element) { return problem.cost(element) * raise(element); };
    const WrittenNumbers written(problem);
    const auto own = [&](Element element) { return written.weight(element) + raise(element); };
    check_column(column(plan_column::raise), found.rank_lost ? "what its hit gives" : "exact_raise",
                 faults, raise);
    check_column(column(plan_column::new_weight), "the weight plus the raise", faults, new_weight,
                 own);
    check_column(added_column(plan_column::raise_cost), "the cost times the raise", faults, cost);

    const auto check_base = [&](std::string_view name, const auto& weigh, const Rational& least) {
      const Column* marks = column(name);
      if (marks == nullptr) return;
      Elements marked;
      Rational total;
      for (std::size_t row = 0; row < elements_.size(); ++row) {
        if (number(marks, row).value_or(0) == 0) continue;
        marked.push_back(elements_[row]);
        total += weigh(elements_[row]);
      }
      if (marked.size() != found.rank || total != least ||
          !data_of(problem).instance.matroid().is_independent(marked)) {
        faults.add(Check::claim, fmt::format("The column {} does not mark a lightest base.", name));
      }
    };
    check_base(plan_column::in_base_before, weight, found.initial);
    if (found.rank_lost > 0U) return;
    check_base(plan_column::in_base_after, new_weight, found.final_weight);
  }

 private:
  const Column* column(std::string_view name) const { return read::find_column(plan_.table, name); }

  /// Null unless the plan is one of `interdict`.
  const Column* hit_marks() const { return added_column(plan_column::interdicted); }

  /// Only if it follows `raise`, as an input's own column never does.
  const Column* added_column(std::string_view name) const {
    for (const Column* last = &plan_.table.columns().back(); last > column(plan_column::raise);
         --last) {
      if (last->name() == name) return last;
    }
    return nullptr;
  }

  std::string place(std::size_t row) const {
    return fmt::format("Line {} of {}", plan_.table.line(row), plan_.name);
  }

  /// Absent for a missing column or an empty cell.
  std::optional<Rational> number(const Column* cells, std::size_t row) const {
    if (cells == nullptr || (*cells)[row].empty()) return std::nullopt;
    if (auto value = parse_cell(plan_, (*cells)[row])) return value;
    throw read::locate(InputError(row, fmt::format("{} is '{}'; write a number like 2, 0.5 or 1/3",
                                                   cells->name(), (*cells)[row])),
                       plan_.name, plan_.table);
  }

  /// A cell may agree with `truth` or with any of `others`.
  void check_column(const Column* cells, std::string_view source, Faults& faults, const auto& truth,
                    const auto&... others) const {
    for (std::size_t row = 0; row < elements_.size(); ++row) {
      const auto saved = number(cells, row);
      if (!saved || stands_for(*saved, truth(elements_[row]))) continue;
      if ((stands_for(*saved, others(elements_[row])) || ...)) continue;
      faults.add(Check::claim,
                 fmt::format("{} has {} {}, but {} is {}.", place(row), cells->name(),
                             lossless(*saved), source, lossless(truth(elements_[row]))));
    }
  }

  read::Input plan_;
  /// The element of each row, once all have been matched.
  Elements elements_;
};

}  // namespace

std::unique_ptr<PlanFile> parse_csv_plan(std::string bytes, const std::string& name,
                                         const ReadLimits& limits) {
  return std::make_unique<CsvPlan>(read_table(std::move(bytes), name, limits));
}

}  // namespace matlift
