#include "problem/questions/outlook.hpp"

#include <future>

#include "problem/questions/shared.hpp"

namespace matlift {
namespace {

/// Past this many elements the curve is kept short and coarse, to cost only a few solves.
constexpr std::size_t most_for_a_fine_curve = 50'000;
constexpr std::size_t most_with_quotas = 2000;

/// To twice the budget or the plan's cost. Where that is 0, all of the curve, if that is quick.
std::optional<CurveAnswer> curve_around(const PlanView& view, const RunOptions& run) {
  if (view.status == Status::unbounded && view.is_budget()) return std::nullopt;
  const bool has_quotas = about(view.problem).options.has_quotas();
  const bool is_large =
      view.problem.size() > (has_quotas ? most_with_quotas : most_for_a_fine_curve);
  CurveOptions options{.points = is_large ? std::size_t{12} : std::size_t{120}};
  const Rational reach = view.is_budget() ? view.goal.amount : view.cost;
  const Rational little_more(9, 8);
  if (is_large && !has_quotas && !view.model->lowers() && view.price > 0)
    options.last_price = *view.price * little_more;
  if (reach > 0) {
    options.budget = reach * (is_large && !options.last_price ? little_more : Rational(2));
  } else if (is_large) {
    return std::nullopt;
  }
  // The page will ask for the ties, which take about as long. A failure comes again then.
  std::future<void> aside;
  if (options.last_price && threads_for(view.problem) > 1) {
    aside = std::async([&view] {
      view.bases();
      view.ties();
    });
  }
  return curve_as_read(view.problem, options, run, *view.model);
}

}  // namespace

Outlook outlook_of(const PlanView& view, const RunOptions& run) {
  Outlook outlook;
  if (view.model->is_cut()) return outlook;
  const RunObserver clock(run);
  try {
    if (view.status == Status::infeasible)
      outlook.ceiling = view.model->ask(view.problem, Goal::most(), view.solver, run);
    if (view.model->curve != nullptr) outlook.curve = curve_around(view, clock.remaining());
  } catch (const Stopped&) {
    // The plan still gets its page.
  } catch (const InputError&) {
    // So it does if the curve, which reaches further than the plan, passes a limit on numbers.
  }
  return outlook;
}

}  // namespace matlift
