/// The members that Python reads and pickles, and the names of enums' values.
#pragma once

#include <array>

#include <matlift/write/write.hpp>

namespace matlift::python {

/// In the order of the enum, and as the JSON spells them.
template <class Enum>
inline constexpr auto names_of = nullptr;
template <>
inline constexpr std::array names_of<Status>{"optimal", "feasible", "infeasible", "unbounded"};
template <>
inline constexpr std::array names_of<Stop>{"time-limit", "interrupt"};
template <>
inline constexpr std::array names_of<Goal::Kind>{"budget", "increase", "target", "most"};
template <>
inline constexpr std::array names_of<Curve::End>{"flat", "ray", "budget", "unbounded", "unknown"};
template <>
inline constexpr std::array names_of<Verdict::Fault::Check>{"file", "limit", "step", "goal",
                                                            "claim"};
template <>
inline constexpr std::array names_of<check::Outcome::Status>{"passed", "failed", "not-offered",
                                                             "untested"};
template <>
inline constexpr std::array names_of<Format>{"text", "json", "csv", "html", "svg"};

template <class Struct>
struct Fields;

#define F(field) visit(#field, value.field)
#define RECORD(Struct, ...)                                      \
  template <>                                                    \
  struct Fields<Struct> {                                        \
    static void each(auto& value, auto&& visit) { __VA_ARGS__; } \
  }
#define ANSWER(Struct, ...) RECORD(Struct, F(warnings), F(stopped), __VA_ARGS__)

RECORD(Goal, F(kind), F(amount), F(continuous));
RECORD(SolverOptions, F(solver), F(parameters));
RECORD(ProblemOptions, F(as_typed), F(continuous), F(question), F(matroid), F(parameters),
       F(threads), F(oracle_only));

RECORD(Plan, F(lo), F(hi), F(share));
RECORD(Lift, F(set), F(coverage), F(tolerance), F(inc_cost), F(amount), F(balance));
RECORD(PlanView::Defence, F(elements), F(attack_gain), F(unprotected));
ANSWER(PlanView, F(model), F(goal), F(solver), F(status), F(initial), F(gain), F(rank_lost),
       F(cost), F(bound), F(gap), F(price), F(reachable), F(guarantee), F(free_elements), F(hint),
       F(trace), F(changed), F(removed), F(plan), F(parts), F(cut_off), F(load_cut_off),
       F(defence));

RECORD(CurveOptions, F(budget), F(points));
RECORD(Curve::Point, F(cost), F(increase), F(error));
RECORD(Curve, F(points), F(end), F(final_price), F(free_elements), F(stopped));
ANSWER(CurveAnswer, F(model), F(options), F(curve), F(initial));

RECORD(Critical::Group, F(price), F(budget), F(elements));
RECORD(Critical, F(groups), F(final_price), F(stopped));
ANSWER(CriticalAnswer, F(critical));

ANSWER(SensitivityAnswer, F(initial), F(elements), F(cut_off));
ANSWER(NodeLossAnswer, F(nodes));

RECORD(Verdict::Fault, F(check), F(message));
ANSWER(Verdict, F(model), F(parts), F(goal), F(step), F(initial), F(final_weight), F(cost),
       F(has_weight), F(raised), F(rank_lost), F(faults), F(fault_count));

RECORD(InfoAnswer::Range, F(least), F(most), F(count));
ANSWER(InfoAnswer, F(nodes), F(components), F(rank), F(initial), F(weights), F(costs), F(limits));

RECORD(check::Options, F(seed), F(samples));
RECORD(check::Counterexample, F(message), F(elements));
RECORD(check::Outcome, F(name), F(status), F(samples), F(counterexample));
RECORD(check::Report, F(outcomes));
ANSWER(CheckAnswer, F(options), F(report));

#undef ANSWER
#undef RECORD
#undef F

}  // namespace matlift::python
