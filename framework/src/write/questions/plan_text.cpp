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
    out.print("\nThe first of {} to protect{}:\n", counted(all.size(), about(problem).noun()),
              saves_them_all(problem, "plan.csv"));
  } else {
    out.write("\nProtect:\n");
  }
  write_table(out, problem, {}, first_of(all, most_removals_shown));
}

void write_changes(Output& out, const PlanView& view) {
  const Problem& problem = view.problem;
  const Model& model = *view.model;
  const Elements rows = changes_to_show(view);
  const std::string count =
      counted(view.changed.size(), model.is_cut() ? about(problem).noun() : model.words.act) +
      (model.protects() ? " in the worst attack found" : "");
  if (rows.size() < view.changed.size()) {
    out.print("\nThe {} of {}{}:\n", model.removes() ? "first" : "largest", count,
              saves_them_all(problem, plan_noun(view) + ".csv"));
  } else {
    out.print("\n{}:\n", model.is_cut() ? "The cut" : count);
  }
  const auto change = [&](Element it) {
    return view.change(it) ? with_sign(*view.change(it)) : "removed";
  };
  const auto new_weight = [&](Element it) { return problem.weight(it) + *view.change(it); };
  const auto replacement = [&](Element it) { return describe_replacement(view, it); };
  Fields fields;
  if (!model.is_cut()) fields.push_back(Field::figure(std::string(model.words.change), change));
  if (!model.removes()) fields.push_back(Field::figure("new weight", new_weight));
  fields.push_back(Field::figure("cost", [&](Element it) { return view.spent(it); }));
  if (model.removes() && !model.is_cut()) fields.push_back(Field::text("replaced by", replacement));
  write_table(out, problem, fields, rows);
}

void write_parts(Output& out, const PlanView& view) {
  const auto& parts = view.parts;
  if (parts.size() > most_parts_shown) {
    out.print("\nThe largest parts ({} lists them all):\n", option(view.problem, "json"));
  } else {
    out.write("\nThe parts:\n");
  }
  const auto size = [&](Element it) { return std::ssize(parts[it]); };
  const auto nodes = [&](Element it) {
    return list_nodes(view.problem, parts[it], most_shown_of_a_part);
  };
  write_table(out, {Field::figure("size", size), Field::text("nodes", nodes)},
              first_of(largest_first(parts), most_parts_shown));
}

void write_lifts(Output& out, const PlanView& view) {
  out.print("\n{}; the balance is the {} still to {}:\n", counted(view.trace->size(), "lift"),
            view.is_budget() ? "budget" : "increase", view.is_budget() ? "spend" : "gain");
  const std::vector<Lift>& lifts = *view.trace;
  const auto tolerance = [&](Element it) {
    return lifts[it].tolerance ? readable(*lifts[it].tolerance) : "unlimited";
  };
  const auto set = [&](Element it) {
    return list_elements(view.problem, lifts[it].set, most_shown_of_a_set);
  };
  write_table(out,
              {Field::number("lift", [](Element it) { return it + 1; }),
               Field::number("coverage", [&](Element it) { return lifts[it].coverage; }),
               Field::figure("tolerance", tolerance),
               Field::figure("inc_cost", [&](Element it) { return lifts[it].inc_cost; }),
               Field::figure("amount", [&](Element it) { return lifts[it].amount; }),
               Field::figure("balance", [&](Element it) { return lifts[it].balance; }),
               Field::text("set", set)},
              all_rows(lifts.size()));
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
    write_paragraphs(out, {describe_ties(view)});
  if (!view.defence.elements.empty()) write_protected(out, view);
  if (!view.changed.empty()) write_changes(out, view);
  if (view.model->needs_graph && view.has_plan()) write_parts(out, view);
  if (view.trace && !view.trace->empty()) write_lifts(out, view);
  write_input_line(out, view.problem, steps_of(*view.model), view.model->words.change);
}

}  // namespace matlift
