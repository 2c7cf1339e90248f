#include "core/number_text.hpp"
#include "problem/questions/solve.hpp"
#include "write/describe.hpp"
#include "write/sentences.hpp"
#include "write/text_layout.hpp"
#include "write/writers.hpp"

namespace matlift {
namespace {

using Align = TextTable::Align;

constexpr std::size_t most_raises_shown = 10;
constexpr std::size_t most_shown_of_a_set = 30;

bool is_budget(const Answer& answer) {
  return answer.goal.kind == Goal::Kind::budget;
}

std::string outcome(const Answer& answer, const std::string& base, Voice voice) {
  if (answer.increase == 0) {
    return fmt::format("The {} stays at {}, at a cost of {}.", base, voice.number(answer.initial),
                       voice.number(answer.cost));
  }
  const bool in_full = voice.is_for_user();  // A page has figures for the rest.
  return fmt::format("The {} rises {}{}, at a cost of {}{}.", base,
                     voice.from_to(answer.initial, answer.final_weight()),
                     in_full ? fmt::format(" (+{})", readable(answer.increase)) : "",
                     voice.number(answer.cost),
                     in_full && is_budget(answer) ? " out of " + readable(answer.goal.amount) : "");
}

std::string quality(const Answer& answer, Voice voice) {
  if (answer.status == Status::optimal) {
    if (is_budget(answer)) return "This is optimal: no plan within the budget adds more.";
    return answer.goal.kind == Goal::Kind::most
               ? "This is optimal: the limits allow no more, and no plan adds as much for less."
               : "This is optimal: no plan reaches the goal for less.";
  }
  const auto& gap = answer.gap;
  return fmt::format(
      "No plan {} than {}{}.{}",
      is_budget(answer) ? "within the budget adds more" : "reaches the goal for less",
      is_budget(answer) ? voice.at_most(*answer.bound) : voice.at_least(*answer.bound),
      gap ? fmt::format(", so the gap to the best is at most {}", percent(*gap)) : "",
      answer.stopped ? ""
                     : voice.advice(gap_advice(answer.problem, answer.solver, is_budget(answer))));
}

std::string infeasible(const Answer& answer, const std::string& base, Voice voice) {
  const Rational reachable = answer.reachable.value_or(0);
  if (!voice.is_for_user()) return describe_shortfall(answer.goal, base, answer.initial, reachable);
  return fmt::format(
      "The goal is infeasible: the limits let the {} rise by at most {}, {}. Use {} for the plan "
      "that does.",
      base, readable(reachable), voice.from_to(answer.initial, answer.initial + reachable),
      option(answer.problem, "budget", "max"));
}

std::string unbounded(const Answer& answer, const std::string& base, Voice voice) {
  const Problem& problem = answer.problem;
  const Elements& elements = answer.free_elements;
  return fmt::format(
      "The increase is unbounded: the {} cannot avoid {} that can rise without limit{}{}.", base,
      counted(elements.size(), about(problem).noun()), is_budget(answer) ? " at no cost" : "",
      voice.advice(fmt::format(
          " ({}). {}", list_elements(problem, elements),
          is_budget(answer) ? bounding_advice(problem)
                            : fmt::format("Set a {}, or a number for {}", option(problem, "limit"),
                                          option(problem, "budget")))));
}

void write_raises(Output& out, const Answer& answer) {
  const Problem& problem = answer.problem;
  const std::size_t raised = answer.raised().size();
  if (raised == 0) return;
  if (raised > most_raises_shown) {
    out.print("\nThe largest of {} ({} saves them all):\n", counted(raised, "raise"),
              option(problem, "output", "plan.csv"));
  } else {
    out.print("\n{}:\n", counted(raised, "raise"));
  }
  TextTable table({{std::string(about(problem).noun()), Align::left},
                   {"weight"},
                   {"raise"},
                   {"new weight"},
                   {"cost"}});
  for (const Element element : largest_raises(answer, most_raises_shown)) {
    const Rational weight = problem.weight(element);
    const Rational raise = answer.raise(element);
    table.add_row({problem.name(element), readable(weight), '+' + readable(raise),
                   readable(weight + raise), readable(raise * problem.cost(element))});
  }
  table.write(out);
}

void write_trace(Output& out, const Answer& answer) {
  out.print("\n{}; the balance is the {} still to {}:\n", counted(answer.trace->size(), "lift"),
            is_budget(answer) ? "budget" : "increase", is_budget(answer) ? "spend" : "gain");
  TextTable table({{"lift"},
                   {"coverage"},
                   {"tolerance"},
                   {"inc_cost"},
                   {"amount"},
                   {"balance"},
                   {"set", Align::left}});
  std::size_t number = 0;
  for (const Lift& lift : *answer.trace) {
    table.add_row({std::to_string(++number), std::to_string(lift.coverage),
                   lift.tolerance ? readable(*lift.tolerance) : "unlimited",
                   readable(lift.inc_cost), readable(lift.amount), readable(lift.balance),
                   list_elements(answer.problem, lift.set, most_shown_of_a_set)});
  }
  table.write(out);
}

}  // namespace

std::string bounding_advice(const Problem& problem) {
  return fmt::format("Set a {} or a {}", option(problem, "limit"), option(problem, "cost"));
}

std::string gap_advice(const Problem& problem, const SolverOptions& solver, bool is_budget) {
  if (solver.solver != "exact")
    return fmt::format(" To close the gap, try {}.", option(problem, "solver", "exact"));
  const Settings& settings = solver.parameters;
  const auto epsilon = settings.find("epsilon");
  if (is_budget && epsilon != settings.end() && epsilon->second != "none") return "";
  return " The exact search gave up, because a proof would take too much memory.";
}

std::string describe_ties(const Problem& problem, std::string_view answer, std::size_t tied) {
  constexpr std::size_t few = 4;
  return fmt::format(
      "This {0} is one of {1}: at least {2} tie, so that some could stand in for others and do as "
      "well. Which of those the {0} takes is arbitrary.",
      answer, tied <= few ? "several" : "many", counted(tied, about(problem).noun()));
}

std::string describe_shortfall(const Goal& goal, const std::string& base, const Rational& initial,
                               const Rational& reachable) {
  const bool is_target = goal.kind == Goal::Kind::target;
  const Rational most = is_target ? initial + reachable : reachable;
  const Voice voice = page_voice.apart(most, goal.amount);
  return fmt::format(
      "The goal is infeasible: the {} was to {} {}, and the limits allow at most {}.", base,
      is_target ? "reach" : "rise by", voice.number(goal.amount), voice.at_most(most));
}

std::vector<std::string> sentences_of(const Answer& answer, Voice voice) {
  const std::string base = base_name(answer.problem);
  if (answer.status == Status::infeasible) return {infeasible(answer, base, voice)};
  if (answer.status == Status::unbounded) return {unbounded(answer, base, voice)};

  std::vector<std::string> sentences = {outcome(answer, base, voice), quality(answer, voice)};
  if (answer.stopped) {
    sentences.push_back(fmt::format("The search was {}; this is its best plan so far.",
                                    stop_in_words(*answer.stopped)));
  }
  if (answer.guarantee && answer.status != Status::optimal && voice.is_for_user()) {
    sentences.push_back(fmt::format("The method guarantees {}, where opt is the best possible.",
                                    *answer.guarantee));
  }
  if (answer.price) {
    sentences.push_back(fmt::format("At the margin, one more unit of increase costs {}.",
                                    voice.number(*answer.price)));
  }
  if (const auto& hint = answer.hint) {  // Its last sentence is advice.
    sentences.push_back(voice.is_for_user() ? *hint : hint->substr(0, hint->rfind(". ") + 1));
  }
  return sentences;
}

void write_text(Output& out, const Answer& answer) {
  write_sentences(out, answer, "plan");
  write_raises(out, answer);
  if (answer.trace && !answer.trace->empty()) write_trace(out, answer);
  out.write('\n');
  write_paragraph(out, describe_input(answer.problem));
}

}  // namespace matlift
