#include "problem/questions/attack.hpp"
#include "problem/verify/plan_file.hpp"

namespace matlift {
namespace {

/// What the model makes of the saved changes, at the costs that the solver held.
Recomputed apply(const Problem& problem, const Model& model, const std::vector<Change>& changes) {
  Recomputed found = no_changes(problem, model);
  for (const auto& [element, saved] : changes) {
    const auto amount = !model.pays_once() ? saved : model.room(problem, element);
    if (amount && !model.is_cut()) {
      found.shifts[element] = *amount * model.direction;
    } else {
      found.removed.push_back(element);
    }
    found.cost += problem.cost(element) * (model.pays_once() ? 1 : *saved);
  }
  std::ranges::sort(found.removed);
  recompute(problem, found);
  return found;
}

void check_whole_change(const Change& change, Verdict& verdict) {
  const Model::Words& words = verdict.model->words;
  const auto limit = verdict.model->room(verdict.problem, change.element);
  if (change.amount && limit ? stands_for(*change.amount, *limit) : change.amount == limit) return;
  const auto describe = [&](const std::string& name, const std::optional<Rational>& amount) {
    return amount ? fmt::format("{}s {} by {}", words.change, name, lossless(*amount))
                  : "removes " + name;
  };
  add_fault(verdict, Check::limit, "The plan {}, but a {} {}.",
            describe(verdict.problem.name(change.element), change.amount), words.act,
            describe("it", limit));
}

void check_partial_change(const Change& change, const WrittenNumbers& written, Verdict& verdict) {
  const Problem& problem = verdict.problem;
  const Rational& amount = *change.amount;
  const auto add = [&](Check check, const std::string& fault) {
    add_fault(verdict, check, "The {} of {} is {}, {}.", verdict.model->words.change,
              problem.name(change.element), lossless(amount), fault);
  };
  const Rational weight = std::max(written.weight(change.element), problem.weight(change.element));
  const auto limit = verdict.model->room(weight, written.limit(change.element));
  const auto& step = verdict.step;
  if (amount < 0) {
    add(Check::limit, fmt::format("but a weight may only {}", verdict.model->words.move));
  } else if (step && !(amount / *step).is_whole()) {
    add(Check::step,
        fmt::format("which is not a multiple of the step {} (see {} and {})", lossless(*step),
                    option(problem, "step"), option(problem, "continuous")));
  } else if (limit && amount > *limit) {
    add(Check::limit, fmt::format("over its limit of {}", lossless(*limit)));
  }
}

std::optional<std::string> under(std::string_view what, const Rational& value,
                                 const Rational& wanted, int direction = 1) {
  if (value * direction >= wanted * direction) return std::nullopt;
  return fmt::format("The {} is {}, short of the goal of {}.", what, lossless(value),
                     lossless(wanted));
}

std::optional<std::string> find_shortfall(const Verdict& verdict, const Recomputed& found) {
  const Model& model = *verdict.model;
  const auto& [kind, amount, continuous] = *verdict.goal;
  if (kind == Goal::Kind::budget) {
    if (verdict.cost <= amount) return std::nullopt;
    return fmt::format("The cost is {}, over the budget of {}.", lossless(verdict.cost),
                       lossless(amount));
  }
  if (model.is_cut()) {
    if (kind == Goal::Kind::target && verdict.parts)
      return under("number of parts", Wide{*verdict.parts}, amount);
    return under("rank lost", Wide{found.rank_lost},
                 kind == Goal::Kind::most ? Wide{found.rank} : amount);
  }
  // The most that can be had without a split is not recomputed.
  const bool keeps_rank =
      model.side != Model::Side::none && about(verdict.problem).options.keep_connected;
  if (!found.has_weight() || (keeps_rank && kind == Goal::Kind::most)) return std::nullopt;
  if (kind == Goal::Kind::target)
    return under("final weight", found.final_weight, amount, model.direction);
  const auto gain_to = [&](const Rational& it) { return (it - found.initial) * model.direction; };
  const Rational gain = gain_to(found.final_weight);
  if (kind == Goal::Kind::increase) return under(model.words.gain, gain, amount);
  if (const auto utmost = weight_at_the_limits(verdict.problem, model))
    return under(model.words.gain, gain, gain_to(*utmost));
  return fmt::format("No plan meets {}, because the increase is unbounded.",
                     option(verdict.problem, "budget", "max"));
}

/// The figures for the weights before they were rounded, which differ from the problem's by a
/// shift.
Recomputed with_written_weights(const Problem& problem, Recomputed after,
                                const WrittenNumbers& written) {
  Recomputed before{std::vector<Rational>(problem.size())};
  for (Element e = 0; e < problem.size(); ++e) {
    before.shifts[e] = written.weight(e) - problem.weight(e);
    after.shifts[e] += before.shifts[e];
  }
  recompute(problem, before);
  recompute(problem, after);
  after.initial = before.final_weight;
  return after;
}

/// A solver sees only the rounded weights, so a plan may meet its goal on those or on the file's.
void check_goal(const Recomputed& found, const WrittenNumbers& written, Verdict& verdict) {
  const auto shortfall = find_shortfall(verdict, found);
  const Goal::Kind kind = verdict.goal->kind;
  auto own = shortfall;
  if (written.has_other_weights() && (kind == Goal::Kind::increase || kind == Goal::Kind::target))
    own = find_shortfall(verdict, with_written_weights(verdict.problem, found, written));
  if (!own) return;
  if (shortfall) return add_fault(verdict, Check::goal, "{}", *own);
  verdict.warnings.push_back("the plan meets its goal only with the weights rounded. " + *own);
}

/// Makes the cost that of the protection, once that of the attack is checked.
void check_protection(const Elements& immune, const std::vector<Change>& attack, Recomputed& found,
                      Verdict& verdict) {
  const Problem& problem = verdict.problem;
  if (const auto& against = about(problem).options.against; against && verdict.cost > *against) {
    add_fault(verdict, Check::goal, "The attack costs {}, over its budget of {}.",
              lossless(verdict.cost), lossless(*against));
  }
  const std::vector<bool> is_immune = marks_of(problem, immune);
  for (const Change& hit : attack) {
    if (is_immune[hit.element])
      add_fault(verdict, Check::claim, "The attack hits {}, which is protected.",
                problem.name(hit.element));
  }
  const ProtectionCosts costs = protection_costs(problem);
  verdict.cost = 0;
  for (const Element element : immune) verdict.cost += costs.unit * costs.of_elements[element];
  found.cost = verdict.cost;
  verdict.raised = immune.size();
}

void judge(PlanFile& plan, Verdict& verdict) {
  const Problem& problem = verdict.problem;
  const Model& model = *verdict.model;
  const std::vector<Change> changes = plan.match(verdict);
  Recomputed found = apply(problem, model, changes);
  const WrittenNumbers written(problem);
  if (model.removes()) verdict.rank_lost = found.rank_lost;
  if (model.is_cut() && about(problem).is_graphic())
    verdict.parts = about(problem).network().node_count() - found.rank + found.rank_lost;
  verdict.has_weight = !model.is_cut() && found.has_weight();
  verdict.initial = found.initial;
  verdict.final_weight = found.final_weight;
  verdict.raised = changes.size();
  // The goal is about the file's own costs, and the plan's claims about those that were held.
  for (const auto& [element, amount] : changes)
    verdict.cost += written.cost(element) * (model.pays_once() ? 1 : *amount);
  // Of a plan for another file all else would be wrong too, and bury the cause.
  if (!verdict.is_valid()) return;
  if (model.protects()) check_protection(plan.immune, changes, found, verdict);
  if (model.side != Model::Side::none && about(problem).options.keep_connected &&
      found.rank_lost > 0) {
    add_fault(verdict, Check::goal, "The rank falls by {}, which {} forbids.", found.rank_lost,
              option(problem, "keep-connected"));
  }
  if (verdict.goal) check_goal(found, written, verdict);
  for (const Change& change : changes) {
    if (!model.pays_once()) {
      check_partial_change(change, written, verdict);
    } else if (!model.is_cut()) {
      check_whole_change(change, verdict);
    }
  }
  plan.check_claims(found, verdict);
}

Verdict verdict_on(const Problem& problem, PlanFile& plan, const std::optional<Goal>& goal) {
  const SavedQuestion& saved = plan.question;
  const ProblemOptions& options = data_of(problem).asked;
  saved.model->check_quotas(options);
  const bool continuous = options.continuous || (goal && goal->continuous) ||
                          (saved.continuous && !options.step && !options.round_weights);
  const bool keeps_reading = reading_of(options) == Model::Reading::cells && !saved.model->is_cut();
  Verdict verdict(
      read_for(keeps_reading ? options.question : saved.model->name, problem, continuous));
  verdict.model = saved.model;
  verdict.goal = goal ? goal : saved.goal;
  if (!saved.model->pays_once())
    verdict.step = continuous || options.step || !saved.step ? verdict.problem.step() : saved.step;
  spelling_errors(options.spelling, [&] { judge(plan, verdict); });
  return verdict;
}

bool is_for_another_reading(const Verdict& verdict) {
  return std::ranges::any_of(verdict.faults, [](const Verdict::Fault& fault) {
    return fault.check == Check::file || fault.check == Check::claim;
  });
}

/// Absent if the file cannot be read so.
std::optional<Problem> read_with(const Flags& flags, const Problem& problem) {
  ProblemOptions options = data_of(problem).asked;
  if (flags.contains("merge-arcs") || flags.contains("no-merge-arcs")) options.read.merge_arcs = {};
  try {
    for (const auto& [name, text] : flags) options.set(name, text);
    return problem.with(options);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

Verdict verify(const Problem& problem, SavedPlan plan, const std::optional<Goal>& goal) {
  using Flagged = SavedQuestion::Flagged;
  const Flagged flagged = plan.file_->question.flagged;
  Verdict verdict = verdict_on(problem, *plan.file_, goal);
  if (flagged == Flagged::fully || !is_for_another_reading(verdict)) return verdict;
  for (const Flags& flags : earlier_readings(verdict.problem)) {
    const auto other = read_with(flags, problem);
    if (!other) continue;
    Verdict second = verdict_on(*other, *plan.file_, goal);
    if (is_for_another_reading(second)) continue;
    if (flagged == Flagged::by_migration) return second;
    std::vector<std::string> words;
    for (const auto& [name, text] : flags)
      words.push_back(option(problem, name, text == "yes" ? "" : text));
    verdict.faults.clear();
    verdict.fault_count = 0;
    add_fault(verdict, Check::file, "The plan was made for another reading of {}; add {}.",
              about(problem).input.name, listed(words));
    break;
  }
  return verdict;
}

}  // namespace matlift
