/// How answers record their problem, and their words for someone who has not read the paper, which
/// the text and the page share. Those hold the user's names, so escape them for where they go.
#pragma once

#include <algorithm>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <matlift/write/write.hpp>

#include "problem/description.hpp"
#include "write/json_writer.hpp"
#include "write/voice.hpp"

namespace matlift {

/// The first few of a list, or all of a short one.
template <class Items>
auto first_of(const Items& items, std::size_t most) {
  return std::span(items).first(std::min(items.size(), most));
}

/// Each is made printable, and broken at spaces into lines that fit a terminal.
void write_paragraphs(Output& out, const std::vector<std::string>& texts);

/// An answer's own part of the question, such as {"budget", "9"}.
using Question = std::vector<std::pair<std::string, std::string>>;

Question question_of(const Model& model, const Goal& goal);

/// Whether a question raises by steps or fractions at all.
enum class Steps { apply, do_not_apply };
Steps steps_of(const Model& model);

/// Begins a result, up to its member "problem". `solver` is null for a question that has none.
JsonWriter begin_answer(Output& out, const Problem& problem, const Question& question = {},
                        const SolverOptions* solver = nullptr, Steps steps = Steps::apply);

/// "time-limit" or "interrupt".
std::optional<std::string> stop_name(std::optional<Stop> stop);
/// "stopped at the time limit" or "interrupted".
std::string_view stop_in_words(Stop stop);
/// Says that the work was cut short, and why.
std::string describe_stop(Stop stop);

/// Writes the members that name an element: "element", then "id", "label", "source" and "target"
/// if known.
void write_element(JsonWriter& json, const Problem& problem, Element element);

/// For the title of a table that `is_short` of some rows: " (-o FILE saves them all)".
inline std::string saves_them_all(const Problem& problem, std::string_view file,
                                  bool is_short = true) {
  return is_short ? fmt::format(" ({} saves them all)", option(problem, "output", file)) : "";
}

/// Writes an array of elements' numbers.
void write_elements(JsonWriter& json, ElementSpan elements);

/// "ends 'from' and 'to', weight 'km', cost 1, no limit": columns in quotes, constants bare.
std::string describe_columns(const Problem& problem);
/// Ends a text with one sentence on the file, its size, the columns used and the step.
void write_input_line(Output& out, const Problem& problem, Steps steps = Steps::apply,
                      std::string_view change = "raise");

/// First the outcome, then the details.
std::vector<std::string> sentences_of(const PlanView& view, Voice voice);
std::vector<std::string> sentences_of(const CurveAnswer& answer, Voice voice);
std::vector<std::string> sentences_of(const SensitivityAnswer& answer, Voice voice,
                                      std::size_t most_names);
std::vector<std::string> sentences_of(const NodeLossAnswer& answer, Voice voice);

/// What is cut off: "3 nodes", or "1,200 of 'people'".
std::string describe_load(const Problem& problem, const Rational& load, Voice voice);

/// The first few by their labels: "a, b and 7 more".
std::string list_nodes(const Problem& problem, const std::vector<std::uint32_t>& nodes,
                       std::size_t most);

/// Adds a sentence if the roots do not reach all nodes.
void mention_reach(std::vector<std::string>& sentences, const Problem& problem);

inline std::string base_noun(const Problem& problem) {
  if (about(problem).is_directed()) return "arborescence";
  return about(problem).is_graphic() ? "tree" : "base";
}

/// To stand before a gain or an amount.
inline char sign_of(const Model& model) {
  return model.lowers() ? '-' : '+';
}
/// One of a model's words, as a title.
inline std::string capitalised(std::string_view word) {
  return static_cast<char>(word.front() - 'a' + 'A') + std::string(word.substr(1));
}

inline std::string plan_noun(const PlanView& view) {
  return view.model->is_cut() ? "cut" : "plan";
}
/// Says that the plan is one of many.
std::string describe_ties(const PlanView& view);
/// The name of what takes a changed element's place in the base, or why nothing does.
std::string describe_replacement(const PlanView& view, Element element);

/// What to do about an unbounded increase, without a full stop.
std::string bounding_advice(const Problem& problem);

/// Says how many points there are, and how far from the curve the lines between them can be.
std::string describe_accuracy(const CurveAnswer& answer, Voice voice);

/// The points, and then one on the ray or the flat end, where a picture of the curve should stop.
std::vector<Curve::Point> outline_of(const CurveAnswer& answer);

}  // namespace matlift
