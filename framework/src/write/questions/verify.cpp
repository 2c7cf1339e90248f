#include "write/writers.hpp"

namespace matlift {
namespace {

std::string what_holds(const Verdict& verdict) {
  const Model& model = *verdict.model;
  const std::string_view kept = model.is_cut() ? "its figures hold"
                                : verdict.step ? "it keeps to the limits and the step"
                                               : "it keeps to the limits";
  if (!verdict.goal) return fmt::format("{}. No goal was given, so none was checked", kept);
  return fmt::format(
      "{}, and {}meets {}", kept, model.is_cut() ? "it " : "",
      option(verdict.problem, goal_key(model, *verdict.goal), goal_value(*verdict.goal)));
}

std::string effect(const Verdict& verdict) {
  if (verdict.parts) return "the network has " + counted(*verdict.parts, "part");
  if (!verdict.has_weight) return fmt::format("the rank falls by {}", *verdict.rank_lost);
  return fmt::format("the {} goes from {} to {} ({})", base_name(verdict.problem),
                     readable(verdict.initial), readable(verdict.final_weight),
                     with_sign(verdict.increase()));
}

}  // namespace

void write_text(Output& out, const Verdict& verdict) {
  const Problem& problem = verdict.problem;
  if (verdict.is_valid()) {
    write_paragraphs(out, {fmt::format("The plan is valid: {}.", what_holds(verdict))});
  } else {
    out.print("The plan is not valid. It has {}:\n", counted(verdict.fault_count, "fault"));
    for (const auto& fault : verdict.faults) out.print("  {}\n", printable(fault.message));
    const std::size_t others = verdict.fault_count - verdict.faults.size();
    if (others > 0) out.print("  And {} more.\n", readable(Wide{others}));
  }
  const bool protects = verdict.model->protects();
  const std::string_view noun = protects ? about(problem).noun() : verdict.model->words.act;
  write_paragraphs(
      out, {fmt::format("With {}{}, {}{}, at a cost of {}.", counted(verdict.raised, noun),
                        protects ? " protected" : "", effect(verdict),
                        protects ? " under the saved attack" : "", readable(verdict.cost))});
  write_input_line(out, problem, steps_of(*verdict.model), verdict.model->words.change);
}

void write_json(Output& out, const Verdict& verdict) {
  const Problem& problem = verdict.problem;
  JsonWriter json = begin_answer(
      out, problem, verdict.goal ? question_of(*verdict.model, *verdict.goal) : Question(), nullptr,
      steps_of(*verdict.model));
  const auto if_defined = [&](const Rational& value) {
    return verdict.has_weight ? std::optional(value) : std::nullopt;
  };
  json.key("valid").boolean(verdict.is_valid());
  json.figures(
      {{"initial", verdict.initial},
       {verdict.model->words.gain, if_defined(verdict.increase() * verdict.model->direction)},
       {"final", if_defined(verdict.final_weight)},
       {"cost", verdict.cost}});
  if (verdict.rank_lost) json.key("rank_lost").number(Wide{*verdict.rank_lost});
  if (verdict.parts) json.key("components").number(Wide{*verdict.parts});
  json.key("raised").number(Wide{verdict.raised});
  json.key("fault_count").number(Wide{verdict.fault_count});
  constexpr std::array checks{"file", "limit", "step", "goal", "claim"};
  json.key("faults").begin_array();
  for (const auto& [check, message] : verdict.faults) {
    json.begin_object(JsonWriter::Layout::one_line);
    json.key("check").text(checks.at(static_cast<std::size_t>(check)));
    json.key("message").text(message).end();
  }
  json.end().key("warnings").texts(verdict.warnings).end();
}

}  // namespace matlift
