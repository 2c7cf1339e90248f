#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "core/number_text.hpp"
#include "problem/verify/plan_file.hpp"

namespace matlift {
namespace {

void check_raise(const Verdict& verdict, const WrittenNumbers& written, Element element,
                 const Rational& raise, Faults& faults) {
  if (raise == 0) return;
  const Problem& problem = verdict.problem;
  const auto add = [&](Check check, const std::string& fault) {
    faults.add(check, fmt::format("The raise of {} is {}, {}.", problem.name(element),
                                  lossless(raise), fault));
  };
  const auto limit = written.limit(element);
  const auto& step = verdict.step;
  if (raise < 0) {
    add(Check::limit, "but no weight may be lowered");
  } else if (step && !(raise / *step).is_whole()) {
    add(Check::step,
        fmt::format("which is not a multiple of the step {} (see {} and {})", lossless(*step),
                    option(problem, "step"), option(problem, "continuous")));
  } else if (limit && raise > *limit) {
    add(Check::limit, fmt::format("over its limit of {}", lossless(*limit)));
  }
}

std::optional<std::string> find_shortfall(const Problem& problem, const Recomputed& found,
                                          const Goal& goal) {
  const auto under = [](std::string_view what, const Rational& value, const Rational& wanted) {
    return value >= wanted ? std::nullopt
                           : std::optional(fmt::format("The {} is {}, short of the goal of {}.",
                                                       what, lossless(value), lossless(wanted)));
  };
  if (found.rank_lost > 0U && goal.kind != Goal::Kind::budget) return std::nullopt;
  switch (goal.kind) {
    case Goal::Kind::budget:
      if (found.cost <= goal.amount) return std::nullopt;
      return fmt::format("The cost is {}, over the budget of {}.", lossless(found.cost),
                         lossless(goal.amount));
    case Goal::Kind::increase:
      return under("increase", found.increase(), goal.amount);
    case Goal::Kind::target:
      return under("final weight", found.final_weight, goal.amount);
    case Goal::Kind::most:
      break;
  }
  const auto highest = highest_final_weight(problem);
  if (!highest)
    return fmt::format("No plan meets {}, because the increase is unbounded.",
                       option(problem, "budget", "max"));
  return under("increase", found.increase(), *highest - found.initial);
}

Rational written_cost(const PlanFile& plan, const Recomputed& found,
                      const WrittenNumbers& written) {
  Rational cost;
  for (const Hit& hit : plan.hits) cost += written.cost(hit.element);
  for (Element element = 0; element < found.raises.size() && !found.rank_lost; ++element) {
    if (found.raises[element] != 0) cost += found.raises[element] * written.cost(element);
  }
  return cost;
}

/// The figures for the weights before they were rounded, which differ from the problem's by a
/// raise.
Recomputed with_written_weights(const Problem& problem, Recomputed found,
                                const WrittenNumbers& written) {
  std::vector<Rational> shifts(problem.size());
  for (Element e = 0; e < problem.size(); ++e) shifts[e] = written.weight(e) - problem.weight(e);
  for (Element e = 0; e < problem.size(); ++e) found.raises[e] += shifts[e];
  found.initial = recompute(problem, std::move(shifts)).final_weight;
  found.final_weight = recompute(problem, std::move(found.raises)).final_weight;
  return found;
}

/// A solver sees only the rounded weights, so a plan may meet its goal on those or on the file's.
void check_goal(const Goal& goal, const Recomputed& found, const WrittenNumbers& written,
                Verdict& verdict, Faults& faults) {
  const Problem& problem = verdict.problem;
  const auto shortfall = find_shortfall(problem, found, goal);
  auto own = shortfall;
  if (written.has_other_weights() &&
      (goal.kind == Goal::Kind::increase || goal.kind == Goal::Kind::target)) {
    own = find_shortfall(problem, with_written_weights(problem, found, written), goal);
  }
  if (!own) return;
  if (shortfall) return faults.add(Check::goal, *own);
  verdict.warnings.push_back("the plan meets its goal only with the weights rounded. " + *own);
}

Verdict judge(const Problem& problem, PlanFile& plan, const std::optional<Goal>& goal,
              const std::optional<Rational>& saved_step) {
  Verdict verdict(problem);
  verdict.goal = goal;
  verdict.step = saved_step ? saved_step : problem.step();
  Faults faults;
  const bool interdicts = plan.question().interdicts;
  std::vector<Rational> raises = plan.take_raises(problem, faults);
  Recomputed found = interdicts ? recompute_hits(problem, plan.hits, faults)
                                : recompute(problem, std::move(raises));
  const WrittenNumbers written(problem);
  verdict.rank_lost = found.rank_lost;
  verdict.initial = found.initial;
  verdict.final_weight = found.final_weight;
  verdict.cost = written_cost(plan, found, written);
  verdict.raised =
      problem.size() - static_cast<std::size_t>(std::ranges::count(found.raises, Rational()));
  if (interdicts) verdict.raised = plan.hits.size();
  // Of a plan for another file all else would be wrong too, and bury the cause.
  if (faults.count() == 0) {
    // The goal is about the file's own costs, and the plan's claims about those that were held.
    const Rational held_cost = std::exchange(found.cost, verdict.cost);
    if (goal) check_goal(*goal, found, written, verdict, faults);
    found.cost = held_cost;
    for (Element element = 0; element < problem.size() && !interdicts; ++element)
      check_raise(verdict, written, element, found.raises[element], faults);
    plan.check_claims(problem, found, faults);
  }
  verdict.faults = faults.kept();
  verdict.fault_count = faults.count();
  return verdict;
}

/// How release 1.0 may have read the file otherwise, to follow "which".
std::optional<std::string_view> difference_in_1_0(const Problem& problem) {
  const UsedColumns& used = about(problem).roles.used;
  const std::string& weights = used.weight.column;
  if (about(problem).options.weight.text().empty() && !weights.empty() &&
      (weights == used.cost.column || weights == used.limit.column))
    return "took no weights from a column of costs or limits";
  if (about(problem).roles.has_long_decimals) return "rounded costs and limits";
  return std::nullopt;
}

/// Absent if that release refused the file, and so made no plan for it.
std::optional<Problem> read_as_in_1_0(const Problem& problem, Reading reading) {
  try {
    return read_as(problem, reading, detail::Purpose::verify);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

Verdict verify(const Problem& problem, SavedPlan plan, const std::optional<Goal>& goal) {
  const SavedQuestion saved = plan.file_->question();
  const ProblemOptions& options = about(problem).options;
  const bool continuous = options.continuous || (goal && goal->continuous) ||
                          (saved.continuous && !options.step && !options.round_weights);
  const Reading reading = continuous ? Reading::continuous : Reading::steps;
  const Problem as_read = read_as(problem, reading, options.purpose);
  const auto held_to = goal ? goal : saved.goal;
  const auto step = continuous || options.step ? std::nullopt : saved.step;
  const auto difference = saved.may_be_from_1_0 ? difference_in_1_0(as_read) : std::nullopt;
  const std::unique_ptr<PlanFile> spare = difference ? plan.file_->copy() : nullptr;
  return spelling_errors(options.spelling, [&] {
    Verdict verdict = judge(as_read, *plan.file_, held_to, step);
    if (verdict.is_valid() || !difference) return verdict;
    const auto as_it_was = read_as_in_1_0(as_read, reading);
    if (!as_it_was) return verdict;
    Verdict old = judge(*as_it_was, *spare, held_to, step);
    if (!old.is_valid()) return verdict;
    old.warnings = as_read.warnings();
    old.warnings.push_back(
        fmt::format("the plan is valid only for the file as matlift 1.0 read it, which {}; solve "
                    "it again. On the file's own numbers: {}",
                    *difference, verdict.faults.front().message));
    return old;
  });
}

}  // namespace matlift
