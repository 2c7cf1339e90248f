#include "problem/verify/plan_file.hpp"

namespace matlift {
namespace {

read::Input read_table(std::string bytes, const std::string& name, const ReadLimits& limits) {
  read::Request options;
  options.format = "table";
  options.quote = '"';
  options.header = true;
  for (const Model& model : all_models()) {
    if (model.ask != nullptr)
      options.known_columns.emplace_back(model.is_cut() ? model.words.marker : model.words.change);
  }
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

/// The last column of this name that follows `first`, as an input's own column never does.
const Column* added_column(const Table& table, std::string_view name, const Column* first) {
  for (const Column* last = &table.columns().back(); last > first; --last) {
    if (last->name() == name) return last;
  }
  return nullptr;
}

/// The model whose columns the table has: one that marks its elements, before one that does not.
const Model& model_by_columns(const read::Input& plan) {
  const Model* found = nullptr;
  for (const Model& model : all_models()) {
    if (model.ask == nullptr) continue;
    const PlanColumns names(model);
    const Column* first =
        read::find_column(plan.table, model.is_cut() ? names.marker : names.change);
    if (first == nullptr) continue;
    if (!model.pays_once() || model.is_cut()) {
      // The input of a cut may have had a column with the name of another model's change.
      if (found == nullptr ||
          (model.is_cut() &&
           added_column(plan.table, PlanColumns(*found).in_base_before, first) == nullptr &&
           added_column(plan.table, "source_part", first) != nullptr))
        found = &model;
    } else if (added_column(plan.table, names.marker, first) != nullptr &&
               model.protects() == (added_column(plan.table, names.immune, first) != nullptr)) {
      return model;
    }
  }
  if (found != nullptr) return *found;
  refuse_input(
      "{}: there is no column 'raise', 'drop' or 'cut'; give the network first, and then a "
      "JSON or CSV plan",
      plan.name);
}

class CsvPlan final : public PlanFile {
 public:
  CsvPlan(read::Input plan, const Model& model) : plan_(std::move(plan)), names_(model) {
    question.model = &model;
    question.continuous = model.is_continuous || column(names_.exact_change) != nullptr;
    if (lists_all()) question.flagged = SavedQuestion::Flagged::not_at_all;
  }

  std::vector<Change> match(Verdict& verdict) override {
    const Problem& problem = verdict.problem;
    const Model& model = *question.model;
    const Column* shown = model.is_cut() ? nullptr : column(names_.change);
    const Column* exact = column(names_.exact_change);
    const Column* marks = model.is_cut() ? column(names_.marker) : added(names_.marker);
    const auto matches = match_rows(plan_, lists_all(), verdict);
    std::vector<Change> changes;
    const Column* protections = model.protects() ? added(names_.immune) : nullptr;
    elements_.clear();
    immune.clear();
    for (std::size_t row = 0; row < matches.size(); ++row) {
      const auto element = matches[row];
      if (!element) continue;
      elements_.push_back(*element);
      if (is_marked(protections, row)) immune.push_back(*element);
      if (model.pays_once()) {
        if (is_marked(marks, row)) changes.push_back({*element, number(shown, row)});
        continue;
      }
      const Rational amount =
          number(exact, row).value_or(unrounded(number(shown, row).value_or(0), problem.step()));
      if (amount != 0) changes.push_back({*element, amount});
    }
    return changes;
  }

  void check_claims(const Recomputed& found, Verdict& verdict) const override {
    if (question.model->is_cut()) return check_parts(found, verdict);
    const Problem& problem = verdict.problem;
    const Model& model = *question.model;
    const auto amount = [&](Element element) { return found.shifts[element] * model.direction; };
    const auto new_weight = [&](Element e) { return problem.weight(e) + found.shifts[e]; };
    const WrittenNumbers written(problem);
    const auto own = [&](Element element) {
      return written.weight(element) + found.shifts[element];
    };
    const auto by_element = [&](const auto& truth) {
      return [&](std::size_t row) { return truth(elements_[row]); };
    };
    const auto spent = [&, marks = added(names_.marker)](std::size_t row) {
      const Element element = elements_[row];
      return problem.cost(element) *
             (model.pays_once() ? Rational(is_marked(marks, row) ? 1 : 0) : amount(element));
    };
    check_column(
        column(names_.change),
        model.pays_once() ? fmt::format("what its {} gives", model.words.act) : names_.exact_change,
        verdict, by_element(amount));
    check_column(column(names_.new_weight), "the weight after the " + names_.change, verdict,
                 by_element(new_weight), by_element(own));
    check_column(added(names_.spent), "what that costs", verdict, spent);

    check_base(names_.in_base_before, false, found, verdict);
    if (found.rank_lost == 0) check_base(names_.in_base_after, true, found, verdict);
  }

 private:
  const Column* column(std::string_view name) const { return read::find_column(plan_.table, name); }
  const Column* added(std::string_view name) const {
    return added_column(plan_.table, name, column(names_.change));
  }
  /// Only a table of all the elements can mark a base, or number the parts.
  bool lists_all() const {
    return column(question.model->is_cut() ? "source_part" : names_.in_base_before) != nullptr;
  }
  bool is_marked(const Column* marks, std::size_t row) const {
    return number(marks, row).value_or(0) != 0;
  }

  void check_base(std::string_view name, bool is_after, const Recomputed& found,
                  Verdict& verdict) const {
    const Column* marks = column(name);
    Elements marked;
    for (std::size_t row = 0; row < elements_.size(); ++row) {
      const bool is_gone = is_after && std::ranges::binary_search(found.removed, elements_[row]);
      if (is_marked(marks, row) && !is_gone) marked.push_back(elements_[row]);
    }
    if (marks != nullptr && !is_lightest_base(verdict.problem, marked, found, is_after))
      add_fault(verdict, Check::claim, "The column {} does not mark a lightest base.", name);
  }

  /// An edge's two ends are saved in one part exactly if the cut leaves them so.
  void check_parts(const Recomputed& found, Verdict& verdict) const {
    const Column* sources = column("source_part");
    const Column* targets = column("target_part");
    if (!verdict.parts || sources == nullptr || targets == nullptr) return;
    const Elements between = about(verdict.problem).network().without(found.removed).cut;
    for (std::size_t row = 0; row < elements_.size(); ++row) {
      if ((number(sources, row) != number(targets, row)) ==
          std::ranges::binary_search(between, elements_[row]))
        continue;
      add_fault(verdict, Check::claim, "{} has other parts than the cut leaves.", place(row));
    }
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

  /// A cell may agree with `truth` or with any of `others`, each of which takes its row.
  void check_column(const Column* cells, std::string_view source, Verdict& verdict,
                    const auto& truth, const auto&... others) const {
    for (std::size_t row = 0; row < elements_.size(); ++row) {
      const auto saved = number(cells, row);
      if (!saved || stands_for(*saved, truth(row)) || (stands_for(*saved, others(row)) || ...))
        continue;
      add_fault(verdict, Check::claim, "{} has {} {}, but {} is {}.", place(row), cells->name(),
                lossless(*saved), source, lossless(truth(row)));
    }
  }

  read::Input plan_;
  PlanColumns names_;
  /// The element of each row, once all have been matched.
  Elements elements_;
};

}  // namespace

std::unique_ptr<PlanFile> parse_csv_plan(std::string bytes, const std::string& name,
                                         const ReadLimits& limits) {
  read::Input plan = read_table(std::move(bytes), name, limits);
  const Model& model = model_by_columns(plan);
  return std::make_unique<CsvPlan>(std::move(plan), model);
}

}  // namespace matlift
