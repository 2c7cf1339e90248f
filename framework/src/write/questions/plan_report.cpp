#include "matroid/operations.hpp"
#include "write/report/parts.hpp"
#include "write/report/pictures.hpp"
#include "write/writers.hpp"

namespace matlift {
namespace {

using namespace report;

Figure gap_figure(const std::optional<Rational>& gap) {
  if (!gap) return {"Gap to the best", "unknown"};
  if (*gap == 0) return {"Gap to the best", "none", "proven optimal"};
  return {"Gap to the best", percent(*gap), "at most, and proven"};
}

Figure count_figure(const PlanView& view) {
  return {fmt::format("{} {}", plural_title(view.problem), view.model->words.acted),
          readable(Wide{view.changed.size()}), "of " + readable(Wide{view.problem.size()})};
}

/// Adds a listing of the chosen elements with their costs, and a drawing or a chart in which they
/// stand out as `label`.
void add_selection(Report& report, const PlanView& view, const std::string& title,
                   const Elements& chosen, const std::string& label) {
  const Problem& problem = report.answer.problem;
  if (problem.size() == 0) return;
  const auto cost = [&problem](Element element) { return problem.cost(element); };
  report.listing = {title, "", {{"Cost", Kind::number, cost}}, chosen};
  Elements& rows = report.listing->rows;
  std::ranges::stable_sort(rows, std::greater(), cost);
  const std::vector<bool> is_chosen = marks_of(problem, chosen);
  if (problem.is_network()) {
    report.drawing = {.title = "Where in the network",
                      .views = {highlight(title, is_chosen, red_edge, label)},
                      .amounts = std::vector<double>(is_chosen.begin(), is_chosen.end()),
                      .measure = "the marked edges",
                      .skeleton = view.bases().before,
                      .labelled = {0, chosen.size()},
                      .cut_off = view.cut_off};
    return;
  }
  Elements order = rows;
  std::ranges::copy(complement(chosen, problem.size()), std::back_inserter(order));
  report.chart = {"The costs", describe_first_lines(order.size()), "cost", label, "", "",
                  "the rest"};
  for (const Element element : first_of(order, Chart::most_lines))
    report.chart->lines.push_back({element, {cost(element), is_chosen[element]}});
}

/// Marks the edges within what is cut off, and counts its nodes.
void mark_cut_off(Report& report, const PlanView& plan) {
  const Network& network = about(plan.problem).network();
  const std::vector<std::uint32_t> part_of = part_numbers(plan);
  std::vector<std::size_t> cut_off_in(plan.parts.size() + 1);
  for (const std::uint32_t node : plan.cut_off) ++cut_off_in[part_of[node]];
  const auto parts_at = [&network, part_of](Element edge) {
    return std::pair(part_of[network.sources[edge]], part_of[network.targets[edge]]);
  };
  View& view = report.drawing->views.front();
  view.strokes = {plain_edge, {colour::purple, 1.5}, red_edge};
  view.background = 2;
  view.stroke_of = [parts_at, cut_off_in](Element edge) {
    const auto [first, second] = parts_at(edge);
    return first != second ? 2U : cut_off_in[first] > 0 ? 1U : 0U;
  };
  view.legend = {red_edge.key("cut"), plain_edge.key("the rest")};
  if (plan.cut_off.size() > plan.rank_lost)
    view.legend.push_back(view.strokes[1].key("within what is cut off"));
  const auto count = [parts_at, cut_off_in](Element edge) {
    const auto [first, second] = parts_at(edge);
    return Rational(Wide{first != second ? cut_off_in[std::max(first, second)] : 0});
  };
  report.listing->columns.push_back({"Nodes cut off", Kind::number, count});
}

void add_strength(Report& report, const PlanView& view) {
  const bool graphic = about(view.problem).is_graphic();
  report.explanations = {
      graphic
          ? "The strength is the least that a cut can cost for each part that it adds. The cut "
            "shown is the largest that costs so little, so it holds all the weakest places."
          : "The rank is the most elements that the matroid's rules allow together. The strength "
            "is the least that a deletion can cost for each unit of rank that it takes away."};
  report.figures = {{"Strength", page_voice.number(*view.price)},
                    {graphic ? "Parts gained" : "Rank lost", readable(Wide{view.rank_lost})}};
  report.exact = {{"Strength", view.price}};
}

void add_cut(Report& report, const PlanView& view) {
  const Problem& problem = view.problem;
  const bool has_goal = view.model->goals != Model::Goals::none;
  if (has_goal)
    report.explanations = {"A part is a group of nodes that can still reach each other."};
  if (!view.has_plan()) {
    if (!has_goal) return;
    report.figures = {
        {"Parts asked for", readable(view.goal.amount)},
        {"Within reach", readable(view.initial + *view.reachable), "one for each node"}};
    return;
  }
  if (has_goal) {
    report.figures = {
        {"Parts", readable(std::ssize(view.parts)), readable(view.initial) + " before the cut"}};
  } else {
    add_strength(report, view);
  }
  report.figures.push_back({"Cost", page_voice.number(view.cost)});
  report.figures.push_back(count_figure(view));
  report.exact.emplace_back("Cost", view.cost);
  add_selection(report, view, "The cut", view.changed, "cut");
  if (report.drawing && about(problem).is_graphic()) mark_cut_off(report, view);
  if (!has_goal) return;
  report.figures.push_back(gap_figure(view.gap));
  report.exact.emplace_back(
      view.is_budget() ? "No cut leaves more parts than" : "No cut costs less than", view.bound);
}

void add_outcome(Report& report, const PlanView& plan) {
  const Model::Words& words = plan.model->words;
  const std::string share =
      plan.gain && plan.initial > 0
          ? Voice{2}.number(*plan.gain * 100 / plan.initial) + "% of the weight before"
          : "";
  report.figures = {
      {capitalised(words.gain),
       plan.gain ? sign_of(*plan.model) + page_voice.number(*plan.gain) : "unbounded", share},
      {"Cost", page_voice.number(plan.cost),
       plan.is_budget() ? "of a budget of " + page_voice.number(plan.goal.amount) : ""}};
  report.exact = {{"Weight before", plan.initial},
                  {capitalised(words.gain), plan.gain},
                  {"Weight after", plan.final_value()},
                  {"Cost", plan.cost},
                  {plan.is_budget() ? fmt::format("No plan {} more than", words.gains)
                                    : "No plan costs less than",
                   plan.bound}};
  if (plan.price) report.exact.emplace_back("One more unit of increase costs", plan.price);
}

/// The figures of a goal that the limits put out of reach.
void add_shortfall(Report& report, const PlanView& plan, const std::optional<PlanView>& ceiling) {
  const Rational& initial = plan.initial;
  const Rational reachable = plan.reachable.value_or(0);
  const Goal& goal = plan.goal;
  const int direction = plan.model->direction;
  const Rational asked =
      goal.kind == Goal::Kind::target ? (goal.amount - initial) * direction : goal.amount;
  const auto after = [&](const Rational& gain) { return initial + gain * direction; };
  const char sign = sign_of(*plan.model);
  const std::string gain = capitalised(plan.model->words.gain);
  const Voice voice = page_voice.apart(reachable, asked);
  const Voice totals = page_voice.apart(after(reachable), after(asked));
  const Voice finer{totals.digits + 2};
  report.figures = {{"Weight now", totals.number(initial)},
                    {"Asked for", sign + voice.number(asked), "to " + totals.number(after(asked))},
                    {"Within reach", sign + voice.at_least(reachable),
                     "to " + (direction > 0 ? finer.at_least(after(reachable))
                                            : finer.at_most(after(reachable)))},
                    {"Short by", page_voice.number(asked - reachable)}};
  report.exact = {
      {"Weight now", initial}, {gain + " asked for", asked}, {gain + " within reach", reachable}};
  if (!ceiling || !ceiling->has_plan()) return;
  report.figures.push_back({"Cost of what is within reach", page_voice.number(ceiling->cost),
                            ceiling->status == Status::optimal ? "the least" : "at most"});
  report.exact.emplace_back("Cost of what is within reach", ceiling->cost);
}

std::string added_or_split(const std::optional<Rational>& gain) {
  return gain ? '+' + page_voice.number(*gain) : "unbounded";
}

View protection_view(const PlanView& plan, const std::vector<bool>& is_protected) {
  constexpr Stroke shield{colour::blue, 3.4};
  return {.title = "Protection",
          .strokes = {idle_edge, red_edge, shield},
          .stroke_of =
              [is_protected, is_hit = marks_of(plan.problem, plan.changed)](Element edge) {
                return is_protected[edge] ? 2U : is_hit[edge] ? 1U : 0U;
              },
          .legend = {shield.key("protected"), red_edge.key("hit by the worst attack found"),
                     idle_edge.key("the rest")}};
}

/// Makes the report of an attack one of the protection that it is the worst on.
void add_protection(Report& report, const PlanView& plan) {
  const Problem& problem = plan.problem;
  const auto& [elements, attack_gain, unprotected] = plan.defence;
  report.figures = {{"An attack adds at most", added_or_split(plan.gain)},
                    {"With nothing protected", added_or_split(unprotected)},
                    {plural_title(problem) + " protected", readable(std::ssize(elements)),
                     fmt::format("for {} of a budget of {}", page_voice.number(plan.cost),
                                 page_voice.number(plan.goal.amount))}};
  report.exact = {{"Weight before", plan.initial},
                  {"No attack adds more than", plan.gain},
                  {"The worst attack found adds", attack_gain},
                  {"With nothing protected", unprotected},
                  {"Cost", plan.cost},
                  {"No protection holds it below", plan.bound}};
  report.facts.emplace_back("Against", "a budget of " + readable(*about(problem).options.against));
  if (!report.listing) return;

  const std::vector<bool> is_protected = marks_of(problem, elements);
  Listing& listing = *report.listing;
  listing.title = "What to protect, and the worst attack found on that";
  listing.rows.insert(listing.rows.begin(), elements.begin(), elements.end());
  Listing::Column& first = listing.columns.front();
  first.title = "Protected or hit";
  first.cell = [is_protected, hit = first.cell](Element it) {
    return is_protected[it] ? Cell(std::string("protected")) : hit(it);
  };
  std::ranges::find(listing.columns, "Spent", &Listing::Column::title)->title = "The attack spends";
  if (!report.drawing) return;

  Drawing& drawing = *report.drawing;
  drawing.title = "What to protect";
  drawing.measure = "the marked edges";
  drawing.labelled = {0, listing.rows.size()};
  for (const Element edge : listing.rows) drawing.amounts[edge] = 1;
  drawing.views.insert(drawing.views.begin(), protection_view(plan, is_protected));
}

std::string describe_goal(const PlanView& view) {
  const Goal& goal = view.goal;
  const std::string amount = readable(goal.amount);
  if (view.is_budget()) return "a budget of " + amount;
  if (view.model->is_cut()) return fmt::format("at least {} parts", amount);
  if (goal.kind == Goal::Kind::target) return "a weight of " + amount;
  const std::string_view gain = view.model->words.gain;
  return goal.kind == Goal::Kind::most ? fmt::format("all the {} that the limits allow", gain)
                                       : fmt::format("{} by {}", view.model->words.move, amount);
}

/// The largest parts, as the text has them, and then more of those that are cut off.
void add_parts(Report& report, const PlanView& view) {
  constexpr std::size_t largest = 10;
  constexpr std::size_t most_parts = 40;
  constexpr std::size_t most_names = 20;
  for (const std::size_t index : largest_first(view.parts)) {
    const std::vector<std::uint32_t>& part = view.parts[index];
    const bool is_cut_off = std::ranges::binary_search(view.cut_off, part.front());
    if (report.parts.size() >= (is_cut_off ? most_parts : largest)) continue;
    report.parts.emplace_back(counted(part.size(), "node") + (is_cut_off ? ", cut off" : ""),
                              list_nodes(view.problem, part, is_cut_off ? most_names : 5));
  }
  if (const std::size_t others = view.parts.size() - report.parts.size(); others > 0)
    report.parts.emplace_back("Not listed", counted(others, "more part"));
}

void add_plot(Report& report, const PlanView& view, const Outlook& outlook) {
  const CurveAnswer& curve = *outlook.curve;
  std::string note = curve.stopped ? describe_stop(*curve.stopped) + ' ' : "";
  if (!view.goal.continuous && !view.model->lowers())
    note += "Plans in whole steps lie on the curve or below it. ";
  if (curve.curve.largest_error() > 0 || view.model->lowers())
    note += describe_accuracy(curve, page_voice);
  report.plot = {note, curve, {}};
  if (view.has_plan()) report.plot->mark = {{view.cost, *view.gain}, "this plan"};
  if (const auto& ceiling = outlook.ceiling; ceiling && ceiling->has_plan()) {
    report.plot->mark = {
        {ceiling->cost, *ceiling->gain},
        fmt::format("the ceiling: {}{} for {}", sign_of(*view.model),
                    page_voice.at_least(*ceiling->gain), page_voice.number(ceiling->cost))};
  }
}

void add_weights(Report& report, const PlanView& view, const Outlook& outlook) {
  const Problem& problem = view.problem;
  const Model::Words& words = view.model->words;
  report.explanations = {meaning_of(problem)};
  if (!words.meaning.empty())
    report.explanations[0] += fmt::format(" A {} {}.", words.act, words.meaning);
  if (view.status == Status::infeasible) {
    add_shortfall(report, view, outlook.ceiling);
  } else if (view.status == Status::unbounded && view.gain) {
    add_selection(report, view, plural_title(problem) + " without a limit", view.free_elements,
                  "rises without limit");
  } else {
    add_outcome(report, view);
    report.figures.push_back(count_figure(view));
    add_changes(report, view);
    if (view.model->protects()) add_protection(report, view);
    if (view.has_plan()) report.figures.push_back(gap_figure(view.gap));
  }
  if (const ProblemOptions& options = about(problem).options; view.model->removes()) {
    if (options.keep_connected) report.facts.emplace_back("Splits", "are not allowed");
    if (options.penalty)
      report.facts.emplace_back("Splits", "weigh " + readable(*options.penalty) + " each");
  } else {
    const auto step = problem.step();
    report.facts.emplace_back(capitalised(words.change) + 's',
                              view.model->pays_once() ? "all or nothing"
                              : step                  ? "in steps of " + readable(*step)
                                                      : "of any size");
  }
  if (outlook.curve && can_draw(*outlook.curve)) add_plot(report, view, outlook);
}

}  // namespace

Report report_of(const PlanView& view, const Outlook& outlook) {
  Report report{view, sentences_of(view, page_voice)};
  if (view.model->goals != Model::Goals::none) report.facts = {{"Goal", describe_goal(view)}};
  if (view.model->is_cut()) {
    add_cut(report, view);
  } else {
    add_weights(report, view, outlook);
  }
  if (!view.model->solver.empty()) report.facts.emplace_back("Solver", view.solver.solver);
  if (view.has_plan() || !view.cut_off.empty()) add_parts(report, view);
  if (view.ties().empty()) return report;
  report.caution = describe_ties(view);
  if (!report.drawing) return report;
  report.drawing->views.push_back(highlight("Ties", marks_of(view.problem, view.ties()), blue_edge,
                                            "ties with a part of this " + plan_noun(view)));
  return report;
}

}  // namespace matlift
