#include "write/writers.hpp"

namespace matlift {
namespace {

using check::Outcome;

std::string_view status_of(const check::Report& report) {
  return report.has_failure() ? "failed" : to_string(report.outcomes.front().status);
}

void write_outcome(JsonWriter& json, const Outcome& outcome) {
  json.begin_object(JsonWriter::Layout::one_line).key("name").text(outcome.name);
  json.key("status").text(to_string(outcome.status)).key("samples").number(Wide{outcome.samples});
  json.key("counterexample");
  if (outcome.counterexample) {
    json.begin_object().key("message").text(outcome.counterexample->message).key("elements");
    write_elements(json, outcome.counterexample->elements);
    json.end();
  } else {
    json.null();
  }
  json.end();
}

/// With its rows, so that it can be put in a file of its own.
void write_counterexample(Output& out, const Problem& problem, const Outcome& outcome) {
  constexpr std::size_t most_shown = 16;
  const auto& [message, elements] = *outcome.counterexample;
  out.write('\n');
  write_paragraphs(out, {fmt::format("The {} test fails: {}.", outcome.name, message)});
  if (elements.empty()) return;
  const Table& table = about(problem).roles.matroid_table;
  const auto line = [&](Element it) { return table.line(it) > 0 ? to_string(table.line(it)) : ""; };
  Fields fields{Field::number("element", std::identity()), Field::figure("line", line)};
  for (const Column& column : table.columns())
    fields.push_back(Field::text(column.name(), [&](Element it) { return column[it]; }));
  out.write('\n');
  write_table(out, fields, first_of(elements, most_shown));
  if (elements.size() > most_shown) {
    out.print("  and {} more; {} lists them all\n", elements.size() - most_shown,
              option(problem, "json"));
  }
}

}  // namespace

void write_json(Output& out, const CheckAnswer& answer) {
  JsonWriter json =
      begin_answer(out, answer.problem, {{"seed", std::to_string(answer.options.seed)}});
  json.key("status").text(status_of(answer.report)).key("tests").begin_array();
  for (const Outcome& outcome : answer.report.outcomes) write_outcome(json, outcome);
  json.end().key("stopped").text_or_null(stop_name(answer.stopped));
  json.key("warnings").texts(answer.warnings).end();
}

void write_text(Output& out, const CheckAnswer& answer) {
  const Problem& problem = answer.problem;
  const std::string_view status = status_of(answer.report);
  out.print("The matroid '{}' {} on {} ({}, seed {}).\n", about(problem).matroid.name,
            status == "untested" ? "was not tested" : status, printable(about(problem).input.name),
            counted(problem.size(), about(problem).noun()), answer.options.seed);
  if (answer.stopped) {
    out.write(answer.stopped == Stop::time_limit
                  ? fmt::format("The time ran out before the last samples; {} allows more.\n",
                                option(problem, "time-limit"))
                  : "The check was interrupted before the last samples.\n");
  }
  out.write('\n');
  const std::vector<Outcome>& outcomes = answer.report.outcomes;
  const auto result = [&](Element it) {
    std::string words(to_string(outcomes[it].status));
    std::ranges::replace(words, '-', ' ');
    return words;
  };
  const auto samples = [&](Element it) {
    return outcomes[it].status == Outcome::Status::passed ? to_string(outcomes[it].samples) : "";
  };
  write_table(out,
              {Field::text("test", [&](Element it) { return outcomes[it].name; }),
               Field::text("result", result), Field::figure("samples", samples)},
              all_rows(outcomes.size()));
  for (const Outcome& outcome : outcomes) {
    if (outcome.counterexample) write_counterexample(out, problem, outcome);
  }
}

}  // namespace matlift
