
#include <algorithm>

#include <range/v3/range/conversion.hpp>
#include <range/v3/view/iota.hpp>
#include <range/v3/view/take.hpp>
#include <range/v3/view/transform.hpp>

#include "core/number_text.hpp"
#include "write/describe.hpp"
#include "write/sentences.hpp"
#include "write/text_layout.hpp"
#include "write/writers.hpp"

namespace matlift {
namespace {

namespace views = ranges::views;
using Align = TextTable::Align;

constexpr std::size_t most_rows = 10;
constexpr std::size_t most_names = 5;

std::string outcome(const CutAnswer& answer, Voice voice) {
  const std::string parts = counted(answer.parts.size(), "part");
  if (answer.cut.empty()) return fmt::format("With no edge cut, the network has {}.", parts);
  return fmt::format("Cutting {} leaves {}, at a cost of {}{}.", counted(answer.cut.size(), "edge"),
                     parts, voice.number(answer.cost),
                     answer.budget ? " out of " + voice.number(*answer.budget) : "");
}

std::string quality(const CutAnswer& answer, Voice voice) {
  const std::string claim = answer.k
                                ? fmt::format("cut into {} or more parts costs less", *answer.k)
                                : "cut within the budget leaves more parts";
  if (answer.status == Status::optimal) return fmt::format("This is optimal: no {}.", claim);
  const Rational bound = answer.bound.value_or(0);
  std::string text =
      fmt::format("No {} than {}", claim, answer.k ? voice.at_least(bound) : voice.at_most(bound));
  if (answer.gap) text += ", so the gap to the best is at most " + percent(*answer.gap);
  if (answer.stopped)
    return fmt::format("{}. The search was {}.", text, stop_in_words(*answer.stopped));
  return fmt::format("{}.{}", text,
                     voice.advice(gap_advice(answer.problem, answer.solver, !answer.k)));
}

void write_parts(Output& out, const CutAnswer& answer) {
  const auto& parts = answer.parts;
  auto order = views::iota(std::size_t{0}, parts.size()) | ranges::to_vector;
  std::ranges::stable_sort(order, std::greater{},
                           [&](std::size_t part) { return parts[part].size(); });
  if (parts.size() > most_rows) {
    out.print("\nThe largest parts ({} lists them all):\n", option(answer.problem, "json"));
  } else {
    out.write("\nThe parts:\n");
  }
  const auto label = [&](std::uint32_t node) {
    return std::string(about(answer.problem).network().label(node));
  };
  TextTable table({{"size"}, {"nodes", Align::left}});
  for (const std::size_t index : order | views::take(most_rows)) {
    const auto names =
        parts[index] | views::take(most_names) | views::transform(label) | ranges::to_vector;
    table.add_row({readable(std::ssize(parts[index])), listed(names, parts[index].size())});
  }
  table.write(out);
}

/// The first few elements with their costs, under a title.
void write_cut_table(Output& out, const Problem& problem, ElementSpan cut) {
  if (cut.empty()) return;
  if (cut.size() > most_rows) {
    out.print("\nThe first of {} ({} saves them all):\n",
              counted(cut.size(), about(problem).noun()), option(problem, "output", "cut.csv"));
  } else {
    out.write("\nThe cut:\n");
  }
  TextTable table({{std::string(about(problem).noun()), Align::left}, {"cost"}});
  for (const Element element : cut | views::take(most_rows)) {
    table.add_row({problem.name(element), readable(problem.cost(element))});
  }
  table.write(out);
}

Rational cost_of(const Strength& strength) {
  return strength.value * Wide{strength.rank_lost};
}

std::string summary(const Problem& problem, const Strength& found,
                    std::optional<std::size_t> parts_before, Voice voice) {
  std::string value = voice.number(found.value);
  if (const std::string exact = lossless(found.value);
      voice.is_for_user() && exact.find('/') != std::string::npos) {
    value = fmt::format("{} (about {})", exact, value);
  }
  const std::string effect =
      parts_before ? fmt::format("turns {} into {}, and no cut costs less per part gained",
                                 counted(*parts_before, "part"),
                                 readable(Wide{*parts_before + found.rank_lost}))
                   : fmt::format("lowers the rank by {}, and no set costs less per unit of rank",
                                 readable(Wide{found.rank_lost}));
  return fmt::format("The strength is {}: deleting {} at a cost of {} {}.", value,
                     counted(found.elements.size(), about(problem).noun()),
                     voice.number(cost_of(found)), effect);
}

}  // namespace

std::vector<std::string> sentences_of(const CutAnswer& answer, Voice voice) {
  if (answer.status != Status::infeasible) return {outcome(answer, voice), quality(answer, voice)};
  return {fmt::format("The goal is infeasible: a network of {} has no {}.",
                      counted(about(answer.problem).network().node_count(), "node"),
                      counted(answer.k.value_or(0), "part"))};
}

std::vector<std::string> sentences_of(const StrengthAnswer& answer, Voice voice) {
  if (!answer.strength)
    return {"There is no strength: the rank is 0, so no deletion can lower it."};
  return {summary(answer.problem, *answer.strength, answer.parts_before, voice)};
}

void write_json(Output& out, const CutAnswer& answer) {
  const Problem& problem = answer.problem;
  JsonWriter json(out);
  json.begin_result();
  write_problem(json, problem,
                answer.k ? Question{{"k", std::to_string(*answer.k)}}
                         : Question{{"budget", lossless(answer.budget.value_or(0))}},
                &answer.solver);
  json.key("status").text(to_string(answer.status));
  json.key("nodes").number(Wide{about(problem).network().node_count()});
  json.key("components").number(std::ssize(answer.parts));
  json.figures({{"cost", answer.cost}, {"bound", answer.bound}, {"gap", answer.gap}});
  json.key("guarantee").text_or_null(answer.guarantee);
  json.key("stopped").text_or_null(stop_name(answer.stopped));
  json.key("warnings").texts(answer.warnings);
  write_elements(json.key("elements"), answer.cut);
  json.key("parts").begin_array();
  for (const auto& part : answer.parts) {
    json.begin_array(JsonWriter::Layout::one_line);
    for (const std::uint32_t node : part) json.text(problem.node_name(node));
    json.end();
  }
  json.end().end();
}

void write_text(Output& out, const CutAnswer& answer) {
  const Problem& problem = answer.problem;
  write_sentences(out, answer, "cut");
  if (answer.status != Status::infeasible) {
    write_cut_table(out, problem, answer.cut);
    write_parts(out, answer);
  }
  out.write('\n');
  write_paragraph(out, describe_input(problem));
}

void write_json(Output& out, const StrengthAnswer& answer) {
  const Problem& problem = answer.problem;
  const Strength found = answer.strength.value_or(Strength{});
  JsonWriter json(out);
  json.begin_result();
  write_problem(json, problem);
  json.key("status").text(to_string(answer.strength ? Status::optimal : Status::infeasible));
  json.figures({{"strength", answer.strength ? std::optional(found.value) : std::nullopt},
                {"cost", cost_of(found)}});
  json.key("rank_lost").number(Wide{found.rank_lost}).key("components");
  if (answer.parts_before) {
    json.number(Wide{*answer.parts_before + found.rank_lost});
  } else {
    json.null();
  }
  json.key("warnings").texts(answer.warnings);
  write_elements(json.key("elements"), found.elements);
  json.end();
}

void write_text(Output& out, const StrengthAnswer& answer) {
  const Problem& problem = answer.problem;
  write_paragraph(out, sentences_of(answer, text_voice).front());
  if (answer.strength) write_cut_table(out, problem, answer.strength->elements);
  out.write('\n');
  write_paragraph(out, describe_input(problem));
}

}  // namespace matlift
