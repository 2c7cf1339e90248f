#include "write/describe.hpp"

namespace matlift {
namespace {

using Sentences = std::vector<std::string>;

constexpr std::size_t most_nodes_named = 5;

std::string count_changed(const PlanView& view) {
  return counted(view.changed.size(), about(view.problem).noun());
}

std::string at_a_cost(const PlanView& view, Voice voice) {
  const bool with_budget = view.is_budget() && voice.is_for_user();  // A page has a figure for it.
  return fmt::format("at a cost of {}{}", voice.number(view.cost),
                     with_budget ? " out of " + readable(view.goal.amount) : "");
}

std::string weight_outcome(const PlanView& view, Voice voice) {
  const Model::Words& words = view.model->words;
  const std::string cost = at_a_cost(view, voice);
  if (!view.gain) {
    return fmt::format("{} {} {}, {}.", words.acting, count_changed(view),
                       about(view.problem).is_graphic()
                           ? "splits the network"
                           : fmt::format("lowers the rank by {}", view.rank_lost),
                       cost);
  }
  const std::string base = base_name(view.problem);
  if (*view.gain == 0)
    return fmt::format("The {} stays at {}, {}.", base, voice.number(view.initial), cost);
  const std::string moves =
      view.model->pays_once()
          ? fmt::format("{} {} {}s the {}", words.acting, count_changed(view), words.change, base)
          : fmt::format("The {} {}s", base, words.move);
  const std::string by = with_sign(*view.gain * view.model->direction, voice);
  return fmt::format("{} {}{}, {}.", moves, voice.from_to(view.initial, *view.final_value()),
                     voice.is_for_user() ? " (" + by + ')' : "", cost);
}

std::string protection_outcome(const PlanView& view, Voice voice) {
  const Description& problem = about(view.problem);
  const std::string_view splits = problem.is_graphic() ? "split the network" : "lower the rank";
  const std::string attack = "an attack with a budget of " + voice.number(*problem.options.against);
  if (view.status == Status::unbounded)
    return fmt::format("Whatever the budget protects, {} can {}.", attack, splits);
  const auto& [elements, attack_gain, unprotected] = view.defence;
  const std::string plan =
      fmt::format("With {} protected, {}, {}", counted(elements.size(), problem.noun()),
                  at_a_cost(view, voice), attack);
  if (!view.gain) return fmt::format("{} may still {}.", plan, splits);
  voice = voice.apart(*view.gain, unprotected.value_or(0));
  return fmt::format("{} adds at most {} to the {}. With nothing protected, it can {}.", plan,
                     voice.at_most(*view.gain), base_name(view.problem),
                     unprotected ? "add " + voice.at_least(*unprotected) : std::string(splits));
}

std::string cut_outcome(const PlanView& view, Voice voice) {
  const std::string parts = counted(view.parts.size(), "part");
  if (view.changed.empty()) return fmt::format("With no edge cut, the network has {}.", parts);
  return fmt::format("Cutting {} leaves {}, {}.", count_changed(view), parts,
                     at_a_cost(view, voice));
}

std::string strength_outcome(const PlanView& view, Voice voice) {
  if (!view.price) return "There is no strength: the rank is 0, so no deletion can lower it.";
  std::string value = voice.number(*view.price);
  if (const std::string exact = lossless(*view.price);
      voice.is_for_user() && exact.find('/') != std::string::npos) {
    value = fmt::format("{} (about {})", exact, value);
  }
  const std::string effect =
      about(view.problem).is_graphic()
          ? fmt::format("turns {} into {}, and no cut costs less per part gained",
                        counted(view.parts.size() - view.rank_lost, "part"),
                        readable(Wide{view.parts.size()}))
          : fmt::format("lowers the rank by {}, and no set costs less per unit of rank",
                        readable(Wide{view.rank_lost}));
  return fmt::format("The strength is {}: deleting {} at a cost of {} {}.", value,
                     count_changed(view), voice.number(view.cost), effect);
}

/// What no other plan does, to follow "no".
std::string better_plan(const PlanView& view) {
  if (view.model->protects()) return "protection within the budget holds it lower";
  if (view.model->is_cut()) {
    return view.is_budget()
               ? "cut within the budget leaves more parts"
               : fmt::format("cut into {} or more parts costs less", view.goal.amount.to_string());
  }
  const std::string_view kind =
      view.model->side == Model::Side::attack && about(view.problem).options.keep_connected
          ? (about(view.problem).is_graphic() ? "plan without a split" : "plan that keeps the rank")
          : "plan";
  return view.is_budget()
             ? fmt::format("{} within the budget {} more", kind, view.model->words.gains)
             : fmt::format("{} reaches the goal for less", kind);
}

/// What to do about a gap that the solver left without being stopped.
std::string gap_advice(const PlanView& view) {
  if (view.solver.solver != "exact")
    return fmt::format(" To close the gap, try {}.", option(view.problem, "solver", "exact"));
  const Settings& settings = view.solver.parameters;
  const auto epsilon = settings.find("epsilon");
  if (view.is_budget() && epsilon != settings.end() && epsilon->second != "none") return "";
  return " The exact search gave up, because a proof would take too much memory.";
}

std::string quality(const PlanView& view, Voice voice) {
  if (view.status == Status::optimal && view.goal.kind == Goal::Kind::most) {
    return fmt::format(
        "This is optimal: the limits allow no more, and no plan {} as much for less.",
        view.model->words.gains);
  }
  if (view.status == Status::optimal)
    return fmt::format("This is optimal: no {}.", better_plan(view));
  const std::string advice = view.stopped ? "" : voice.advice(gap_advice(view));
  if (!view.bound) {
    return (view.model->side != Model::Side::none && view.is_budget()
                ? "There is no bound, since the budget may yet pay for lowering the rank."
                : "There is no bound, since the solver gave none.") +
           advice;
  }
  return fmt::format("No {} than {}{}.{}", better_plan(view),
                     view.is_budget() && !view.model->protects() ? voice.at_most(*view.bound)
                                                                 : voice.at_least(*view.bound),
                     view.gap ? ", so the gap to the best is at most " + percent(*view.gap) : "",
                     advice);
}

std::string infeasible(const PlanView& view, Voice voice) {
  if (view.model->is_cut()) {
    return fmt::format("The goal is infeasible: a network of {} has no {} parts.",
                       counted(about(view.problem).network().node_count(), "node"),
                       readable(view.goal.amount));
  }
  const std::string base = base_name(view.problem);
  const std::string_view move = view.model->words.move;
  const Rational reachable = view.reachable.value_or(0);
  const Rational utmost = view.initial + reachable * view.model->direction;
  if (voice.is_for_user()) {
    return fmt::format(
        "The goal is infeasible: the limits let the {} {} by at most {}, {}. Use {} for the plan "
        "that does.",
        base, move, readable(reachable), voice.from_to(view.initial, utmost),
        option(view.problem, "budget", "max"));
  }
  const bool is_target = view.goal.kind == Goal::Kind::target;
  const Rational& most = is_target ? utmost : reachable;
  voice = voice.apart(most, view.goal.amount);
  return fmt::format("The goal is infeasible: the {} was to {} {}, and the limits allow {}.", base,
                     is_target ? "reach" : fmt::format("{} by", move),
                     voice.number(view.goal.amount),
                     is_target && view.model->lowers() ? "no less than " + voice.at_least(most)
                                                       : "at most " + voice.at_most(most));
}

std::string unbounded(const PlanView& view, Voice voice) {
  const Problem& problem = view.problem;
  const std::string advice = view.is_budget()
                                 ? bounding_advice(problem)
                                 : fmt::format("Set a {}, or a number for {}",
                                               option(problem, "limit"), option(problem, "budget"));
  return fmt::format(
      "The increase is unbounded: the {} cannot avoid {} that can rise without limit{}{}.",
      base_name(problem), counted(view.free_elements.size(), about(problem).noun()),
      view.is_budget() ? " at no cost" : "",
      voice.advice(fmt::format(" ({}). {}", list_elements(problem, view.free_elements), advice)));
}

std::string without_a_base(const PlanView& view, Voice voice) {
  const Problem& problem = view.problem;
  const bool graphic = about(problem).is_graphic();
  const std::string advice = fmt::format(
      " To ask about weight instead, give {} to forbid that, or {} to say what each {} weighs.",
      option(problem, "keep-connected"), option(problem, "penalty", "P"),
      graphic ? "split" : "unit of rank lost");
  return fmt::format(
      "That leaves no {} to weigh, so {}.{}", graphic ? "spanning tree" : "base",
      view.status == Status::unbounded ? "the increase is unbounded" : "it meets any target",
      voice.advice(advice));
}

std::string describe_cut_off(const PlanView& view, Voice voice) {
  const std::string nodes = counted(view.cut_off.size(), "node");
  return fmt::format("{} cuts off {}: {}.",
                     view.model->protects() ? "The worst attack found" : "That",
                     about(view.problem).options.load.empty()
                         ? nodes
                         : describe_load(view.problem, view.load_cut_off, voice) + " at " + nodes,
                     list_nodes(view.problem, view.cut_off, most_nodes_named));
}

std::string describe_new_base(const PlanView& view) {
  const auto& [before, after] = view.bases();
  Elements joining;
  Elements leaving;
  for (Element element = 0; element < after.size(); ++element) {
    if (before[element] != after[element]) (after[element] ? joining : leaving).push_back(element);
  }
  const std::string base = base_noun(view.problem);
  if (joining.empty()) return fmt::format("The {} to build is the same as before.", base);
  return fmt::format("The {} to build takes in {}, and leaves out {}.", base,
                     list_elements(view.problem, joining), list_elements(view.problem, leaving));
}

void add_details(Sentences& sentences, const PlanView& view, Voice voice) {
  if (view.stopped) {
    sentences.push_back(fmt::format("The search was {}; this is its best plan so far.",
                                    stop_in_words(*view.stopped)));
  }
  if (view.model->is_cut()) return;
  if (view.model->lowers() && !view.changed.empty()) sentences.push_back(describe_new_base(view));
  if (view.guarantee && view.status != Status::optimal && voice.is_for_user()) {
    sentences.push_back(
        fmt::format("The method guarantees {}, where opt is the best possible.", *view.guarantee));
  }
  if (view.price) {
    sentences.push_back(fmt::format("At the margin, one more unit of {} costs {}.",
                                    view.model->words.gain, voice.number(*view.price)));
  }
  if (const auto& hint = view.hint) {  // Its last sentence is advice.
    sentences.push_back(voice.is_for_user() ? *hint : hint->substr(0, hint->rfind(". ") + 1));
  }
  if (const auto& penalty = about(view.problem).options.penalty; penalty && view.rank_lost > 0) {
    sentences.push_back(fmt::format(
        "The increase includes the penalty of {} for {}.", voice.number(*penalty),
        about(view.problem).is_graphic() ? counted(view.rank_lost, "split")
                                         : counted(view.rank_lost, "lost unit") + " of rank"));
  }
  if (!view.gain && (!view.model->protects() || !view.has_plan()))
    sentences.push_back(without_a_base(view, voice));
}

}  // namespace

std::string bounding_advice(const Problem& problem) {
  return fmt::format("Set a {} or a {}", option(problem, "limit"), option(problem, "cost"));
}

std::string describe_load(const Problem& problem, const Rational& load, Voice voice) {
  const std::string& column = about(problem).options.load;
  if (column.empty()) return counted(static_cast<std::uint64_t>(load.to_wide()), "node");
  return fmt::format("{} of {}", voice.number(load), shown(column));
}

std::string list_nodes(const Problem& problem, const std::vector<std::uint32_t>& nodes,
                       std::size_t most) {
  std::vector<std::string> names;
  for (const std::uint32_t node : first_of(nodes, most))
    names.emplace_back(about(problem).network().label(node));
  return listed(names, nodes.size());
}

void mention_reach(Sentences& sentences, const Problem& problem) {
  const std::vector<std::uint32_t>& nodes = problem.out_of_reach();
  if (nodes.empty()) return;
  sentences.push_back(fmt::format("{} {} out of reach, and left out: {}.",
                                  counted(nodes.size(), "node"), nodes.size() == 1 ? "is" : "are",
                                  list_nodes(problem, nodes, most_nodes_named)));
}

std::string describe_ties(const PlanView& view) {
  constexpr std::size_t few = 4;
  const std::size_t tied = view.ties().size();
  return fmt::format(
      "This {0} is one of {1}: at least {2} tie, so that some could stand in for others and do as "
      "well. Which of those the {0} takes is arbitrary.",
      plan_noun(view), tied <= few ? "several" : "many", counted(tied, about(view.problem).noun()));
}

Sentences sentences_of(const PlanView& view, Voice voice) {
  const bool has_goal = view.model->goals != Model::Goals::none;
  if (has_goal && view.status == Status::infeasible) return {infeasible(view, voice)};
  if (view.status == Status::unbounded && view.gain) return {unbounded(view, voice)};
  Sentences sentences{!has_goal                ? strength_outcome(view, voice)
                      : view.model->is_cut()   ? cut_outcome(view, voice)
                      : view.model->protects() ? protection_outcome(view, voice)
                                               : weight_outcome(view, voice)};
  if (!view.cut_off.empty()) sentences.push_back(describe_cut_off(view, voice));
  if (has_goal && view.has_plan()) sentences.push_back(quality(view, voice));
  mention_reach(sentences, view.problem);
  add_details(sentences, view, voice);
  return sentences;
}

}  // namespace matlift
