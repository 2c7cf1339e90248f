#include "write/report/changes.hpp"

#include <algorithm>
#include <memory>

#include "problem/description.hpp"
#include "write/report/parts.hpp"

namespace matlift::report {
namespace {

using Shared = std::shared_ptr<const Changes>;
using Kind = Listing::Column::Kind;

/// On more edges, dashes are too small to read.
constexpr std::size_t most_with_dashes = 200;
/// The lines of a chart that go to the plan before any go to elements that join the base.
constexpr std::size_t most_touched_lines = 30;

Stroke dashed(Stroke stroke, bool is_dashed = true) {
  stroke.dashed = is_dashed;
  return stroke;
}

View spending_view(const Problem& problem, const Shared& changes, const Drawing& drawing) {
  const Shades shades(drawing.amounts);
  const bool has_dashes = problem.size() <= most_with_dashes;
  View view{.title = "Spending",
            .strokes = {dashed(idle_edge, has_dashes), has_dashes ? plain_edge : idle_edge},
            .background = 2,
            .stroke_of = {},
            .legend = shades.legend("Spent on an edge:")};
  // Each colour has two strokes: outside the final base, and in it.
  std::vector<Stroke> colours = shades.strokes();
  colours.insert(colours.begin(), blue_edge);
  for (const Stroke& stroke : colours)
    view.strokes.insert(view.strokes.end(), {dashed(stroke, has_dashes), stroke});
  std::vector<std::uint8_t> colour_of(problem.size());
  for (const Element edge : changes->touched) {
    const double amount = drawing.amounts[edge];
    colour_of[edge] = static_cast<std::uint8_t>(amount > 0 ? 2 + shades.of(amount) : 1);
  }
  if (std::ranges::count(colour_of, 1) > 0)
    view.legend.push_back(blue_edge.key(changes->verb + " for free"));
  view.legend.push_back(view.strokes[1].key("not " + changes->verb));
  if (has_dashes) {
    view.legend.push_back(
        dashed(plain_edge).key(fmt::format("dashed: outside the final {}", base_noun(problem))));
  }
  view.stroke_of = [changes, colour_of](Element edge) {
    return 2U * colour_of[edge] + (changes->in_base.after[edge] ? 1 : 0);
  };
  return view;
}

View base_view(std::string title, const std::vector<bool>& in_base, std::string label) {
  constexpr Stroke member{colour::ink, 1.6};
  return {.title = std::move(title),
          .strokes = {idle_edge, member},
          .background = 2,
          .stroke_of = [in_base](Element edge) { return in_base[edge] ? 1U : 0U; },
          .legend = {member.key(std::move(label)), idle_edge.key("outside it")}};
}

View changes_view(const Problem& problem, const Shared& changes) {
  const Stroke stays{colour::ink, 1.1};
  const Stroke leaves{colour::orange, 2.4, problem.size() <= most_with_dashes};
  const Stroke joins{colour::blue, 2.8};
  return {.title = "Changes",
          .strokes = {idle_edge, stays, leaves, joins},
          .background = 2,
          .stroke_of =
              [changes](Element edge) {
                const bool after = changes->in_base.after[edge];
                return changes->in_base.before[edge] ? (after ? 1U : 2U) : (after ? 3U : 0U);
              },
          .legend = {stays.key("stays in the " + base_noun(problem)), joins.key("joins it"),
                     leaves.key("leaves it"), idle_edge.key("stays out")}};
}

Drawing draw(const Problem& problem, const Shared& changes) {
  const auto& [before, after] = changes->in_base;
  const std::string base = base_noun(problem);
  Drawing drawing{.title = changes->touched.empty() ? "The network" : "Where the money goes",
                  .views = {},
                  .amounts = std::vector<double>(problem.size()),
                  .measure = "the spending",
                  .skeleton = before,
                  .labelled = {0, changes->touched.size()}};
  for (const Element edge : changes->touched)
    drawing.amounts[edge] = changes->spent(edge).to_double();
  for (Element edge = 0; edge < problem.size(); ++edge)
    drawing.skeleton[edge] = before[edge] || after[edge];
  std::vector<View>& views = drawing.views;
  if (!changes->touched.empty()) views.push_back(spending_view(problem, changes, drawing));
  if (before == after) {
    views.push_back(base_view("The " + base, before, "in the " + base + ", before and after"));
  } else {
    views.push_back(changes_view(problem, changes));
    views.push_back(base_view("Before", before, "in the " + base + " before"));
    views.push_back(base_view("After", after, "in the " + base + " after"));
  }
  return drawing;
}

Chart chart_of(const Problem& problem, const Changes& changes) {
  const std::vector<bool>& before = changes.in_base.before;
  const std::vector<bool>& after = changes.in_base.after;
  Chart chart{.title = "Before and after",
              .note = "Filled marks are in the lightest base.",
              .axis = "weight",
              .from = "weight before",
              .to = "weight after",
              .between = "raise",
              .hollow = "outside the base"};
  if (problem.size() > Chart::most_lines) {
    chart.note += fmt::format(
        " Shown are {} of {}: first the largest raises, then those that join or leave the base.",
        Chart::most_lines, counted(problem.size(), "element"));
  }
  const auto add = [&](Element element, std::size_t most) {
    if (chart.lines.size() >= most ||
        std::ranges::count(chart.lines, element, &Chart::Line::element) > 0)
      return;
    const Rational weight = problem.weight(element);
    Chart::Line line{element, {weight, before[element]}, {}, "removed"};
    if (const auto raise = changes.raise(element)) {
      line.to = {weight + *raise, after[element]};
      line.tag = *raise > 0 ? '+' + page_voice.number(*raise) : "";
    }
    chart.lines.push_back(std::move(line));
  };
  for (const Element element : changes.touched) add(element, most_touched_lines);
  for (Element element = 0; element < problem.size(); ++element) {
    if (before[element] != after[element]) add(element, Chart::most_lines);
  }
  for (const Element element : changes.touched) add(element, Chart::most_lines);
  for (Element element = 0; element < problem.size(); ++element) add(element, Chart::most_lines);
  return chart;
}

Listing list(const Problem& problem, const Shared& changes) {
  const auto new_weight = [&problem, changes](Element element) {
    const auto raise = changes->raise(element);
    return raise ? Cell(problem.weight(element) + *raise) : Cell(std::string("none"));
  };
  const auto effect = [changes, base = base_noun(problem)](Element element) {
    const bool after = changes->in_base.after[element];
    return Cell(fmt::format("{} the {}",
                            changes->in_base.before[element] ? (after ? "stays in" : "leaves")
                                                             : (after ? "joins" : "stays out of"),
                            base));
  };
  return {
      .title = fmt::format("{} {}", plural_title(problem), changes->verb),
      .note = "",
      .columns = {{"Raise", Kind::rise,
                   [changes](Element it) { return or_word(changes->raise(it), "removed"); }},
                  {"Spent", Kind::number, [changes](Element it) { return changes->spent(it); }},
                  {"Weight", Kind::number, [&problem](Element it) { return problem.weight(it); }},
                  {"New weight", Kind::number, new_weight},
                  {"Limit", Kind::number,
                   [&problem](Element it) { return or_word(problem.limit(it), "none"); }},
                  {"Effect", Kind::words, effect}},
      .rows = changes->touched};
}

/// Why the plan spends on what is not in the base, if it does.
void explain_outsiders(Report& report, const Changes& changes) {
  const Problem& problem = report.answer.problem;
  const auto count = static_cast<std::size_t>(std::ranges::count_if(
      changes.touched, [&](Element element) { return !changes.in_base.before[element]; }));
  if (count == 0) return;
  report.explanations.push_back(fmt::format(
      "The {0} always takes the lightest way, so a raise pays only until another {1} can step in. "
      "That is why the plan also spends on {2} outside the {0}: left alone, {3} would take the "
      "place of those that were {4}.",
      base_noun(problem), about(problem).noun(), counted(count, about(problem).noun()),
      count == 1 ? "it" : "they", changes.verb));
}

}  // namespace

void add_changes(Report& report, Changes changes) {
  const Problem& problem = report.answer.problem;
  const Shared shared = std::make_shared<const Changes>(std::move(changes));
  explain_outsiders(report, *shared);
  report.figures.push_back({fmt::format("{} {}", plural_title(problem), shared->verb),
                            readable(Wide{shared->touched.size()}),
                            "of " + readable(Wide{problem.size()})});
  if (problem.size() == 0) return;
  report.listing = list(problem, shared);
  if (problem.is_network()) {
    report.drawing = draw(problem, shared);
  } else {
    report.chart = chart_of(problem, *shared);
  }
}

void add_shortfall(Report& report, const Goal& goal, const Rational& initial,
                   const Rational& reachable) {
  const Rational asked = goal.kind == Goal::Kind::target ? goal.amount - initial : goal.amount;
  const Voice voice = page_voice.apart(reachable, asked);
  const Voice totals = page_voice.apart(initial + reachable, initial + asked);
  report.figures = {
      {"Weight now", totals.number(initial)},
      {"Asked for", '+' + voice.number(asked), "to " + totals.number(initial + asked)},
      {"Within reach", '+' + voice.at_least(reachable),
       "to " + totals.at_least(initial + reachable)},
      {"Short by", page_voice.number(asked - reachable)}};
  report.exact = {
      {"Weight now", initial}, {"Increase asked for", asked}, {"Increase within reach", reachable}};
}

std::string describe_goal(const Goal& goal) {
  if (goal.kind == Goal::Kind::most) return "all the increase that the limits allow";
  return (goal.kind == Goal::Kind::budget     ? "a budget of "
          : goal.kind == Goal::Kind::increase ? "an increase of "
                                              : "a weight of ") +
         readable(goal.amount);
}

void add_outcome(Report& report, const Goal& goal, const Rational& initial,
                 const std::optional<Rational>& increase, const Rational& cost,
                 const std::optional<Rational>& bound) {
  const bool is_budget = goal.kind == Goal::Kind::budget;
  report.figures = {increase ? Figure{"Increase", '+' + page_voice.number(*increase),
                                      share_of(*increase, initial, "the weight before")}
                             : Figure{"Increase", "unbounded"},
                    {"Cost", page_voice.number(cost),
                     is_budget ? "of a budget of " + page_voice.number(goal.amount) : ""}};
  report.exact = {{"Weight before", initial},
                  {"Increase", increase},
                  {"Weight after", increase ? std::optional(initial + *increase) : std::nullopt},
                  {"Cost", cost},
                  {is_budget ? "No plan adds more than" : "No plan costs less than", bound}};
}

}  // namespace matlift::report
