#include <algorithm>

#include "write/describe.hpp"
#include "write/writers.hpp"

namespace matlift {
namespace {

constexpr std::size_t most_raises_shown = 10;
constexpr std::size_t most_removals_shown = 20;
constexpr std::size_t most_parts_shown = 10;
constexpr std::size_t most_shown_of_a_part = 5;
constexpr std::size_t most_shown_of_a_set = 30;
/// Past this many elements, only a page looks for ties: that would take longer than the solve.
constexpr std::size_t most_for_ties_in_text = 100'000;

/// The largest changes; or the first, where some may be removals.
Elements changes_to_show(const PlanView& view) {
  if (view.model->removes()) {
    const ElementSpan first = first_of(view.changed, most_removals_shown);
    return {first.begin(), first.end()};
  }
  const Plan& plan = view.plan;
  const auto precedes = [&](Element first, Element second) {
    const auto order = plan.hi.empty() ? plan.lo[first] <=> plan.lo[second]
                                       : plan.raise(first) <=> plan.raise(second);
    return std::is_eq(order) ? first < second : std::is_gt(order) != view.model->lowers();
  };
  Elements largest(std::min(view.changed.size(), most_raises_shown));
  std::ranges::partial_sort_copy(view.changed, largest, precedes);
  return largest;
}

void write_protected(Output& out, const PlanView& view) {
  const Problem& problem = view.problem;
  const Elements& all = view.defence.elements;
  if (all.size() > most_removals_shown) {
    out.print("\nThe first of {} to protect ({} saves them all):\n",
              counted(all.size(), about(problem).noun()), option(problem, "output", "plan.csv"));
  } else {
    out.write("\nProtect:\n");
  }
  TextTable table{{left_aligned(about(problem).noun()), {"weight"}}};
  for (const Element element : first_of(all, most_removals_shown))
    table.rows.push_back({problem.name(element), readable(problem.weight(element))});
  table.write(out);
}

void write_changes(Output& out, const PlanView& view) {
  const Problem& problem = view.problem;
  const Model& model = *view.model;
  const Elements rows = changes_to_show(view);
  const std::string count =
      counted(view.changed.size(), model.is_cut() ? about(problem).noun() : model.words.act) +
      (model.protects() ? " in the worst attack found" : "");
  if (rows.size() < view.changed.size()) {
    out.print("\nThe {} of {} ({} saves them all):\n", model.removes() ? "first" : "largest", count,
              option(problem, "output", plan_noun(view) + ".csv"));
  } else {
    out.print("\n{}:\n", model.is_cut() ? "The cut" : count);
  }
  const bool shows_replacements = model.removes() && !model.is_cut();
  TextTable table{{left_aligned(about(problem).noun())}};
  auto& columns = table.columns;
  if (!model.is_cut())
    columns.insert(columns.end(), {{"weight"}, {std::string(model.words.change)}});
  if (!model.removes()) columns.push_back({"new weight"});
  columns.push_back({"cost"});
  if (shows_replacements) columns.push_back(left_aligned("replaced by"));
  for (const Element element : rows) {
    const auto change = view.change(element);
    auto& row = table.rows.emplace_back(1, problem.name(element));
    if (!model.is_cut()) {
      row.push_back(readable(problem.weight(element)));
      row.push_back(change ? with_sign(*change) : "removed");
    }
    if (!model.removes()) row.push_back(readable(problem.weight(element) + *change));
    row.push_back(readable(view.spent(element)));
    if (shows_replacements) row.push_back(describe_replacement(view, element));
  }
  table.write(out);
}

void write_parts(Output& out, const PlanView& view) {
  const auto& parts = view.parts;
  if (parts.size() > most_parts_shown) {
    out.print("\nThe largest parts ({} lists them all):\n", option(view.problem, "json"));
  } else {
    out.write("\nThe parts:\n");
  }
  const std::vector<std::uint32_t> order = largest_first(parts);
  TextTable table{{{"size"}, left_aligned("nodes")}};
  for (const std::size_t index : first_of(order, most_parts_shown))
    table.rows.push_back({readable(std::ssize(parts[index])),
                          list_nodes(view.problem, parts[index], most_shown_of_a_part)});
  table.write(out);
}

void write_lifts(Output& out, const PlanView& view) {
  out.print("\n{}; the balance is the {} still to {}:\n", counted(view.trace->size(), "lift"),
            view.is_budget() ? "budget" : "increase", view.is_budget() ? "spend" : "gain");
  TextTable table{{{"lift"},
                   {"coverage"},
                   {"tolerance"},
                   {"inc_cost"},
                   {"amount"},
                   {"balance"},
                   left_aligned("set")}};
  std::size_t number = 0;
  for (const Lift& lift : *view.trace) {
    table.rows.push_back({std::to_string(++number), std::to_string(lift.coverage),
                          lift.tolerance ? readable(*lift.tolerance) : "unlimited",
                          readable(lift.inc_cost), readable(lift.amount), readable(lift.balance),
                          list_elements(view.problem, lift.set, most_shown_of_a_set)});
  }
  table.write(out);
}

}  // namespace

std::string describe_replacement(const PlanView& view, Element element) {
  const std::string base = base_noun(view.problem);
  if (view.bases().after[element]) return fmt::format("(stays in the {})", base);
  if (!view.bases().before[element]) return fmt::format("(was not in the {})", base);
  const auto found = view.replacements().find(element);
  return found == view.replacements().end() ? "nothing" : view.problem.name(found->second);
}

std::vector<std::uint32_t> largest_first(const std::vector<std::vector<std::uint32_t>>& parts) {
  std::vector<std::uint32_t> order = all_rows(parts.size());
  std::ranges::stable_sort(order, std::greater(), [&](std::size_t it) { return parts[it].size(); });
  return order;
}

void write_text(Output& out, const PlanView& view) {
  write_paragraphs(out, sentences_of(view, text_voice));
  if (view.problem.size() <= most_for_ties_in_text && !view.ties().empty())
    write_paragraph(out, describe_ties(view));
  if (!view.defence.elements.empty()) write_protected(out, view);
  if (!view.changed.empty()) write_changes(out, view);
  if (view.model->needs_graph && view.has_plan()) write_parts(out, view);
  if (view.trace && !view.trace->empty()) write_lifts(out, view);
  write_input_line(out, view.problem, steps_of(*view.model), view.model->words.change);
}

}  // namespace matlift
