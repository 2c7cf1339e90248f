#include <range/v3/view/take.hpp>

#include "write/describe.hpp"
#include "write/sentences.hpp"
#include "write/text_layout.hpp"
#include "write/writers.hpp"

namespace matlift {
namespace {

constexpr std::size_t most_hits_shown = 20;

bool is_budget(const InterdictAnswer& answer) {
  return answer.goal.kind == Goal::Kind::budget;
}

std::string outcome(const InterdictAnswer& answer, const std::string& base, Voice voice) {
  const Problem& problem = answer.problem;
  const std::string hits = counted(answer.hits.size(), about(problem).noun());
  const std::string cost =
      voice.number(answer.cost) +
      (is_budget(answer) && voice.is_for_user() ? " out of " + readable(answer.goal.amount) : "");
  if (!answer.increase) {
    return fmt::format("Hitting {} {}, at a cost of {}.", hits,
                       about(problem).is_graphic()
                           ? "splits the network"
                           : fmt::format("lowers the rank by {}", answer.rank_lost),
                       cost);
  }
  if (*answer.increase == 0)
    return fmt::format("The {} stays at {}, at a cost of {}.", base, voice.number(answer.initial),
                       cost);
  return fmt::format("Hitting {} raises the {} {}{}, at a cost of {}.", hits, base,
                     voice.from_to(answer.initial, *answer.final_weight()),
                     voice.is_for_user() ? fmt::format(" (+{})", readable(*answer.increase)) : "",
                     cost);
}

std::string after_a_cut(const InterdictAnswer& answer, Voice voice) {
  const Problem& problem = answer.problem;
  const bool graphic = about(problem).is_graphic();
  const std::string advice = fmt::format(
      " To ask about weight instead, say what it costs to do without {} with {}, as in {}{}.",
      graphic ? "a link" : "an element", option(problem, "limit"), option(problem, "limit", "100%"),
      graphic ? "; or use 'components' to see into how many parts a budget can split the network"
              : "");
  return fmt::format(
      "That leaves no {} to weigh, so {}.{}", graphic ? "spanning tree" : "base",
      answer.status == Status::unbounded ? "the increase is unbounded" : "it meets any target",
      voice.advice(advice));
}

std::string quality(const InterdictAnswer& answer, Voice voice) {
  const std::string_view claim =
      is_budget(answer) ? "plan within the budget adds more" : "plan reaches the goal for less";
  if (answer.status == Status::optimal) return fmt::format("This is optimal: no {}.", claim);
  const std::string advice =
      answer.stopped ? fmt::format(" The search was {}.", stop_in_words(*answer.stopped))
                     : voice.advice(gap_advice(answer.problem, {answer.solver.solver}, false));
  if (!answer.bound)
    return "There is no bound, since the budget may yet pay for lowering the rank." + advice;
  return fmt::format(
      "No {} than {}{}.{}", claim,
      is_budget(answer) ? voice.at_most(*answer.bound) : voice.at_least(*answer.bound),
      answer.gap ? ", so the gap to the best is at most " + percent(*answer.gap) : "", advice);
}

void write_hits(Output& out, const InterdictAnswer& answer) {
  const Problem& problem = answer.problem;
  if (answer.hits.empty()) return;
  const std::string count = counted(answer.hits.size(), "hit");
  if (answer.hits.size() > most_hits_shown) {
    out.print("\nThe first of {} ({} saves them all):\n", count,
              option(problem, "output", "plan.csv"));
  } else {
    out.print("\n{}:\n", count);
  }
  TextTable table({{std::string(about(problem).noun()), TextTable::Align::left},
                   {"weight"},
                   {"raise"},
                   {"cost"}});
  for (const Element element : answer.hits | ranges::views::take(most_hits_shown)) {
    const auto limit = problem.limit(element);
    table.add_row({problem.name(element), readable(problem.weight(element)),
                   limit ? '+' + readable(*limit) : "removed", readable(problem.cost(element))});
  }
  table.write(out);
}

}  // namespace

std::vector<std::string> sentences_of(const InterdictAnswer& answer, Voice voice) {
  const std::string base = base_name(answer.problem);
  if (answer.status == Status::infeasible) {
    if (!voice.is_for_user())
      return {describe_shortfall(answer.goal, base, answer.initial, *answer.reachable)};
    return {fmt::format(
        "The goal is infeasible: with everything hit, the {} rises by only {}, from {} to {}. Use "
        "{} for the cheapest plan that does.",
        base, readable(*answer.reachable), readable(answer.initial),
        readable(answer.initial + *answer.reachable), option(answer.problem, "budget", "max"))};
  }
  std::vector<std::string> sentences{outcome(answer, base, voice)};
  if (answer.has_plan()) sentences.push_back(quality(answer, voice));
  if (answer.rank_lost > 0) sentences.push_back(after_a_cut(answer, voice));
  return sentences;
}

void write_text(Output& out, const InterdictAnswer& answer) {
  write_sentences(out, answer, "plan");
  write_hits(out, answer);
  out.write('\n');
  write_paragraph(out, describe_input(answer.problem, Steps::do_not_apply));
}

void write_json(Output& out, const InterdictAnswer& answer) {
  const Problem& problem = answer.problem;
  JsonWriter json(out);
  json.begin_result();
  write_problem(json, problem, question_of(answer.goal), &answer.solver, Steps::do_not_apply);
  json.key("status").text(to_string(answer.status));
  json.figures({{"initial", answer.initial},
                {"increase", answer.increase},
                {"final", answer.final_weight()},
                {"cost", answer.cost},
                {"bound", answer.bound},
                {"gap", answer.gap},
                {"reachable", answer.reachable}});
  json.key("rank_lost").number(Wide{answer.rank_lost});
  json.key("stopped").text_or_null(stop_name(answer.stopped));
  json.key("warnings").texts(answer.warnings).key("plan").begin_array();
  for (const Element element : answer.hits) {
    json.begin_object(JsonWriter::Layout::one_line);
    write_element(json, problem, element);
    json.key("weight").number(problem.weight(element));
    json.figures({{"raise", problem.limit(element)}}).end();
  }
  json.end().end();
}

}  // namespace matlift
