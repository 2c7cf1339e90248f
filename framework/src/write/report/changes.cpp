#include "analysis/order_by.hpp"
#include "write/report/parts.hpp"

namespace matlift::report {
namespace {

/// On more edges, dashes are too small to read.
constexpr std::size_t most_with_dashes = 200;
/// The lines of a chart that go to the plan before any go to elements that join the base.
constexpr std::size_t most_changed_lines = 30;

Stroke dashed(Stroke stroke, bool is_dashed = true) {
  stroke.dashed = is_dashed;
  return stroke;
}

View spending_view(const PlanView& plan, const Drawing& drawing) {
  const Problem& problem = plan.problem;
  const Shades shades(drawing.amounts);
  const bool has_dashes = problem.size() <= most_with_dashes;
  View view{.title = "Spending",
            .strokes = {dashed(idle_edge, has_dashes), has_dashes ? plain_edge : idle_edge},
            .background = 2,
            .legend = shades.legend(fmt::format("Spent on an {}:", about(problem).noun()))};
  // Each colour has two strokes: outside the final base, and in it.
  std::vector<Stroke> colours = shades.strokes();
  colours.insert(colours.begin(), {blue_edge, green_edge});
  for (const Stroke& stroke : colours)
    view.strokes.insert(view.strokes.end(), {dashed(stroke, has_dashes), stroke});
  std::vector<std::uint8_t> colour_of(problem.size());
  if (plan.model->removes() && !plan.replacements().empty()) {
    for (const auto& [lost, replacement] : plan.replacements()) colour_of[replacement] = 2;
    view.legend.push_back(green_edge.key("replaces one that is hit"));
  }
  for (const Element edge : plan.changed) {
    const double amount = drawing.amounts[edge];
    colour_of[edge] = static_cast<std::uint8_t>(amount > 0 ? 3 + shades.of(amount) : 1);
  }
  if (std::ranges::count(colour_of, 1) > 0)
    view.legend.push_back(blue_edge.key(std::string(plan.model->words.acted) + " for free"));
  view.legend.push_back(view.strokes[1].key("not " + std::string(plan.model->words.acted)));
  if (has_dashes) {
    view.legend.push_back(
        dashed(plain_edge).key(fmt::format("dashed: outside the final {}", base_noun(problem))));
  }
  view.stroke_of = [&after = plan.bases().after, colour_of](Element edge) {
    return 2U * colour_of[edge] + (after[edge] ? 1 : 0);
  };
  return view;
}

View base_view(std::string title, const std::vector<bool>& in_base, std::string label) {
  View view = highlight(std::move(title), in_base, {colour::ink, 1.6}, std::move(label), idle_edge,
                        "outside it");
  view.background = 2;
  return view;
}

View changes_view(const PlanView& plan) {
  const Problem& problem = plan.problem;
  const Stroke stays{colour::ink, 1.1};
  const Stroke leaves{colour::orange, 2.4, problem.size() <= most_with_dashes};
  const Stroke joins{colour::blue, 2.8};
  return {.title = "Changes",
          .strokes = {idle_edge, stays, leaves, joins},
          .background = 2,
          .stroke_of =
              [&bases = plan.bases()](Element edge) {
                const bool after = bases.after[edge];
                return bases.before[edge] ? (after ? 1U : 2U) : (after ? 3U : 0U);
              },
          .legend = {stays.key("stays in the " + base_noun(problem)), joins.key("joins it"),
                     leaves.key("leaves it"), idle_edge.key("stays out")}};
}

Drawing draw(const PlanView& plan) {
  const Problem& problem = plan.problem;
  const auto& [before, after] = plan.bases();
  const std::string base = base_noun(problem);
  Drawing drawing{.title = plan.changed.empty() ? "The network" : "Where the money goes",
                  .amounts = std::vector<double>(problem.size()),
                  .measure = "the spending",
                  .skeleton = before,
                  .labelled = {0, plan.changed.size()},
                  .cut_off = plan.cut_off};
  if (about(problem).is_directed()) {
    drawing.cut_off = about(problem).roots;
    drawing.marked_as = "is a root";
  }
  for (const Element edge : plan.changed) drawing.amounts[edge] = plan.spent(edge).to_double();
  for (Element edge = 0; edge < problem.size(); ++edge)
    drawing.skeleton[edge] = before[edge] || after[edge];
  std::vector<View>& views = drawing.views;
  if (!plan.changed.empty()) views.push_back(spending_view(plan, drawing));
  if (before == after) {
    views.push_back(base_view("The " + base, before, "in the " + base + ", before and after"));
  } else {
    views.push_back(changes_view(plan));
    views.push_back(base_view("Before", before, "in the " + base + " before"));
    views.push_back(base_view("After", after, "in the " + base + " after"));
  }
  return drawing;
}

Chart chart_of(const PlanView& plan, const Elements& ranked) {
  const Problem& problem = plan.problem;
  const std::vector<bool>& before = plan.bases().before;
  const std::vector<bool>& after = plan.bases().after;
  Chart chart{.title = "Before and after",
              .note = "Filled marks are in the lightest base.",
              .axis = "weight",
              .from = "weight before",
              .to = "weight after",
              .between = std::string(plan.model->words.change),
              .hollow = "outside the base"};
  if (problem.size() > Chart::most_lines) {
    chart.note += fmt::format(
        " Shown are {} of {}: first the largest {}s, then those that join or leave the base.",
        Chart::most_lines, counted(problem.size(), "element"), chart.between);
  }
  const auto add = [&](Element element, std::size_t most) {
    if (chart.lines.size() >= most ||
        std::ranges::count(chart.lines, element, &Chart::Line::element) > 0)
      return;
    const Rational weight = problem.weight(element);
    Chart::Line line{element, {weight, before[element]}, {}, "removed"};
    if (const auto raise = plan.change(element)) {
      line.to = {weight + *raise, after[element]};
      line.tag = *raise != 0 ? with_sign(*raise, page_voice) : "";
    }
    chart.lines.push_back(std::move(line));
  };
  for (const Element element : ranked) add(element, most_changed_lines);
  for (Element element = 0; element < problem.size(); ++element) {
    if (before[element] != after[element]) add(element, Chart::most_lines);
  }
  for (const Element element : ranked) add(element, Chart::most_lines);
  for (Element element = 0; element < problem.size(); ++element) add(element, Chart::most_lines);
  return chart;
}

/// Removals first, and then the largest. Equal ones are in the file's order, as in the text.
Elements ranked_changes(const PlanView& plan) {
  std::vector<Rational> negated;
  negated.reserve(plan.changed.size());
  for (const Element element : plan.changed) negated.push_back(-plan.amount(element).value_or(0));
  Elements ranked = order_by(negated);
  for (Element& index : ranked) index = plan.changed[index];
  std::stable_partition(ranked.begin(), ranked.end(), [&](Element it) { return !plan.change(it); });
  return ranked;
}

std::string describe_limits(const PlanView& plan, const Elements& ranked) {
  const auto is_at_its_limit = [&](Element it) {
    return plan.amount(it) == plan.model->room(plan.problem, it);
  };
  const auto count = std::ranges::find_if_not(ranked, is_at_its_limit) - ranked.begin();
  if (count < 3) return "";
  return fmt::format(
      "{} {} rows all stand at their limit, so their order shows the limits, and not which matter "
      "most.",
      count == std::ssize(ranked) ? "These" : "The first", readable(count));
}

Listing list(const PlanView& plan) {
  const Problem& problem = plan.problem;
  const auto new_weight = [&problem, &plan](Element element) {
    const auto raise = plan.change(element);
    return raise ? Cell(problem.weight(element) + *raise) : Cell(std::string("none"));
  };
  const auto effect = [&plan, base = base_noun(problem)](Element element) {
    const bool after = plan.bases().after[element];
    return Cell(fmt::format("{} the {}",
                            plan.bases().before[element] ? (after ? "stays in" : "leaves")
                                                         : (after ? "joins" : "stays out of"),
                            base));
  };
  Listing listing{
      .title = fmt::format("{} {}", plural_title(problem), plan.model->words.acted),
      .columns = {{capitalised(plan.model->words.change),
                   plan.model->lowers() ? Kind::number : Kind::rise,
                   [&plan](Element it) { return or_word(plan.amount(it), "removed"); }},
                  {"Spent", Kind::number, [&plan](Element it) { return plan.spent(it); }},
                  {"Weight", Kind::number, [&problem](Element it) { return problem.weight(it); }},
                  {"New weight", Kind::number, new_weight},
                  {"Limit", Kind::number,
                   [&problem](Element it) { return or_word(problem.limit(it), "none"); }},
                  {"Effect", Kind::words, effect}},
      .rows = ranked_changes(plan)};
  if (!plan.model->removes()) {
    listing.note = describe_limits(plan, listing.rows);
    return listing;
  }
  const auto replacement = [&plan](Element element) -> Cell {
    const auto found = plan.replacements().find(element);
    if (found != plan.replacements().end()) return found->second;
    const bool is_hit = std::ranges::binary_search(plan.changed, element);
    return is_hit ? describe_replacement(plan, element) : "";
  };
  listing.columns.insert(listing.columns.begin() + 1, {"Replaced by", Kind::element, replacement});
  return listing;
}

/// Why the plan spends on what is not in the base, if it does.
void explain_outsiders(Report& report, const PlanView& plan) {
  const Problem& problem = report.answer.problem;
  const auto count = static_cast<std::size_t>(std::ranges::count_if(
      plan.changed, [&](Element element) { return !plan.bases().before[element]; }));
  if (count == 0) return;
  report.explanations.push_back(fmt::format(
      "The {0} always takes the lightest way, so a raise pays only until another {1} can step in. "
      "That is why the {5} also spends on {2} outside the {0}: left alone, {3} would take the "
      "place of those that were {4}.",
      base_noun(problem), about(problem).noun(), counted(count, about(problem).noun()),
      count == 1 ? "it" : "they", plan.model->words.acted,
      plan.model->protects() ? "attack" : "plan"));
}

}  // namespace

void add_changes(Report& report, const PlanView& plan) {
  const Problem& problem = plan.problem;
  if (!plan.model->lowers()) explain_outsiders(report, plan);
  if (problem.size() == 0) return;
  report.listing = list(plan);
  if (problem.is_network()) {
    report.drawing = draw(plan);
  } else {
    report.chart = chart_of(plan, report.listing->rows);
  }
}

}  // namespace matlift::report
