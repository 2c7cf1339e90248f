#include <matlift/analysis/interdict.hpp>
#include <matlift/analysis/lower.hpp>
#include <matlift/problem/plan_view.hpp>

#include "problem/problem_data.hpp"

namespace matlift {
namespace {

using Goals = Model::Goals;
using Payment = Model::Payment;
using Reading = Model::Reading;
using Ask = decltype(Model::ask);

constexpr Model hit_model(std::string_view name, Goals goals, Model::Side side, Ask ask) {
  return {.name = name,
          .is_continuous = true,
          .ask = ask,
          .goals = goals,
          .payment = Payment::once,
          .side = side,
          .solver = "descent",
          .capability = Interdictor::name,
          .words = {.act = "hit",
                    .acting = "Hitting",
                    .acted = "hit",
                    .meaning = "raises an element by its whole limit, or removes one that has none",
                    .marker = "interdicted"}};
}

constexpr Model cut_model(std::string_view name, Goals goals, std::string_view solver, Ask ask) {
  return {.name = name,
          .reading = Reading::cuts,
          .needs_graph = goals != Goals::none,
          .ask = ask,
          .goals = goals,
          .payment = Payment::once,
          .solver = solver,
          .words = {.act = "cut", .acting = "Cutting", .acted = "cut", .marker = "cut"}};
}

template <bool once>
constexpr Model lower_model() {
  return {
      .name = once ? "lower-all-or-nothing" : "lower",
      .is_continuous = once,
      .ask = [](auto&... asked) { return lower(asked..., {once}); },
      .curve = [](auto& problem,
                  auto&... rest) { return lowering_curve(instance_of(problem), once, rest...); },
      .direction = -1,
      .payment = once ? Payment::once : Payment::per_unit,
      .solver = "exchange",
      .capability = once ? lowering_all_or_nothing : lowering_by_the_unit,
      .words = {.act = once ? "full drop" : "drop",
                .acting = "Lowering",
                .acted = "lowered",
                .meaning =
                    once ? "lowers an element as far as it may fall, for a cost that is paid once"
                         : "",
                .marker = once ? "lowered" : "",
                .gain = "decrease",
                .change = "drop",
                .move = "fall",
                .gains = "saves"}};
}

constexpr std::array models{
    Model{.name = "solve",
          .ask = [](auto&... asked) { return PlanView(solve(asked...)); },
          .curve = [](auto& problem,
                      auto&... rest) { return data_of(problem).structure->curve(rest...); },
          .solver = "sweep",
          .words = {.act = "raise", .acting = "Solving", .acted = "raised"},
          .takes_quotas = true},
    lower_model<false>(),
    lower_model<true>(),
    hit_model("interdict", Goals::any, Model::Side::attack,
              [](auto&... asked) { return PlanView(interdict(asked...)); }),
    hit_model("protect", Goals::budget, Model::Side::protection,
              [](auto& problem, auto& goal, auto&... rest) {
                return protect(problem, goal.amount, rest...);
              }),
    cut_model(
        "strength", Goals::none, "",
        [](auto& problem, auto&, auto&, auto& run) { return PlanView(strength(problem, run)); }),
    cut_model("kcut", Goals::parts, "sweep",
              [](auto& problem, auto& goal, auto&... rest) {
                const auto k = static_cast<std::uint64_t>(goal.amount.to_wide());
                return PlanView(kcut(problem, k, rest...));
              }),
    cut_model("components", Goals::budget, "sweep",
              [](auto& problem, auto& goal, auto&... rest) {
                return PlanView(components(problem, goal.amount, rest...));
              }),
    Model{.name = "curve", .is_continuous = true, .takes_quotas = true},
    Model{.name = "critical", .is_continuous = true},
    Model{.name = "sensitivity", .is_continuous = true},
    Model{.name = "verify", .reading = Reading::cells, .takes_quotas = true},
    Model{.name = "info", .takes_quotas = true},
    Model{.name = "check", .reading = Reading::none},
};

}  // namespace

std::optional<Rational> Model::room(const Rational& weight,
                                    const std::optional<Rational>& limit) const {
  return lowers() ? matlift::room(weight, limit) : limit;
}

std::string_view Model::default_solver(const Goal& goal) const {
  // A minimum cut takes near-linear time, so it may as well be proven.
  return goals == Goals::parts && goal.amount == 2 ? "exact" : solver;
}

std::string_view Model::capability_for(const ProblemOptions& options) const {
  if (options.has_quotas()) return QuotaSolver::name;
  return side != Side::none && options.keep_connected ? connected_interdiction : capability;
}

void Model::check_quotas(const ProblemOptions& options) const {
  if (takes_quotas || !options.has_quotas()) return;
  refuse_input(
      "this question is defined only for one matroid, without directions or quotas; leave out {}, "
      "or use 'solve' to raise weights",
      options.spelling(options.root.empty() ? "quota" : "root", ""));
}

std::span<const Model> all_models() {
  return models;
}

const Model& model_of(std::string_view question) {
  const auto* model = std::ranges::find(models, question, &Model::name);
  if (model != models.end()) return *model;
  refuse_input("there is no question {}", shown(question));
}

Model::Reading reading_of(const ProblemOptions& options) {
  return options.question.empty() ? Reading::weights : model_of(options.question).reading;
}

}  // namespace matlift
