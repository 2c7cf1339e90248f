/// How every command's result records and words its problem.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "output/json_writer.hpp"
#include "problem/problem.hpp"

namespace matlift::app {

/// A command's own part of the question, such as {"budget", "9"}.
using Question = std::vector<std::pair<std::string, std::string>>;

Question question_of(const Goal& goal);

/// Writes the member "problem".
void write_problem(JsonWriter& json, const Problem& problem, const Question& question = {});
/// Writes the members that name an element: "element", then "id", "source" and "target" if known.
void write_element(JsonWriter& json, const Problem& problem, Element element);
/// Writes an array of elements' numbers.
void write_elements(JsonWriter& json, ElementSpan elements);

/// "ends 'from' and 'to', weight 'km', cost 1, no limit": columns in quotes, constants bare.
std::string describe_columns(const Problem& problem);
/// One sentence with the file, its size, the columns used and the step.
std::string describe_input(const Problem& problem);
/// "minimum spanning tree", "minimum spanning forest" or "lightest base". Takes a pass over the
/// network.
std::string base_name(const Problem& problem);
/// The first few by name: "a - b, b - c and 7 more".
std::string list_elements(const Problem& problem, ElementSpan elements, std::size_t most = 5);

}  // namespace matlift::app
