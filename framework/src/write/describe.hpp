/// How every answer records and words its problem.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "problem/description.hpp"
#include "write/csv_writer.hpp"
#include "write/json_writer.hpp"

namespace matlift {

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
/// The same as cells, and their titles.
void write_element(CsvWriter& csv, const Problem& problem, Element element);
void write_element_titles(CsvWriter& csv, const Problem& problem);

/// Writes an array of elements' numbers.
void write_elements(JsonWriter& json, ElementSpan elements);

/// "ends 'from' and 'to', weight 'km', cost 1, no limit": columns in quotes, constants bare.
std::string describe_columns(const Problem& problem);
/// Ends a text with one sentence on the file, its size, the columns used and the step.
void write_input_line(Output& out, const Problem& problem, Steps steps = Steps::apply,
                      std::string_view change = "raise");

}  // namespace matlift
