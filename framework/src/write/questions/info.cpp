#include "write/writers.hpp"

namespace matlift {
namespace {

using Range = InfoAnswer::Range;

void write_range(JsonWriter& json, std::string_view key, const Range& range) {
  json.key(key).begin_object(JsonWriter::Layout::one_line).key("count").number(Wide{range.count});
  json.key("least").number_or_null(range.least).key("most").number_or_null(range.most).end();
}

void write_dialect(JsonWriter& json, const read::Dialect& dialect) {
  json.begin_object(JsonWriter::Layout::one_line);
  json.key("delimiter").text(std::string(1, dialect.delimiter));
  json.key("quote").text(std::string(dialect.quote == 0 ? 0 : 1, dialect.quote));
  json.key("header").boolean(dialect.header).end();
}

std::string describe_format(const read::Input& input) {
  if (!input.sheet.empty()) return fmt::format("{}, sheet {}", input.format, shown(input.sheet));
  std::string text =
      fmt::format("{}, {}{}", input.format, input.encoding, input.gzip ? ", gzip" : "");
  if (!input.dialect) return text;
  const char delimiter = input.dialect->delimiter;
  return fmt::format("{}, separated by {}, {} header", text,
                     delimiter == ' '    ? "spaces"
                     : delimiter == '\t' ? "tabs"
                                         : fmt::format("'{}'", delimiter),
                     input.dialect->header ? "with a" : "without a");
}

std::string describe_size(const InfoAnswer& answer) {
  const Problem& problem = answer.problem;
  std::string text = counted(problem.size(), about(problem).noun());
  const std::size_t rows = about(problem).input.table.size();
  if (rows != problem.size()) text += fmt::format(" (from {})", counted(rows, "arc"));
  if (answer.nodes) text += ", " + counted(*answer.nodes, "node");
  if (answer.components) text += ", " + counted(*answer.components, "component");
  return text;
}

std::string describe_range(const Range& range, const Problem& problem) {
  if (range.count == 0) return "none";
  std::string text = readable(*range.least);
  if (range.most != range.least) text += " to " + readable(*range.most);
  return range.count == problem.size()
             ? text
             : text + ", on " + counted(range.count, about(problem).noun());
}

}  // namespace

void write_json(Output& out, const InfoAnswer& answer) {
  const Problem& problem = answer.problem;
  const read::Input& input = about(problem).input;
  JsonWriter json = begin_answer(out, problem);
  json.key("format").text(input.format).key("encoding").text(input.encoding);
  json.key("gzip").boolean(input.gzip);
  if (!input.sheet.empty()) json.key("sheet").text(input.sheet);
  if (input.sheet.empty() && input.dialect) {
    write_dialect(json.key("dialect"), *input.dialect);
  } else {
    json.key("dialect").null();
  }
  json.key("columns").texts(read::column_names(about(problem).input.table),
                            JsonWriter::Layout::one_line);
  json.key("rows").number(Wide{about(problem).as_read.table.size()});
  json.key("elements").number(Wide{problem.size()});
  json.key("nodes").number_or_null(std::optional<Wide>(answer.nodes));
  json.key("components").number_or_null(std::optional<Wide>(answer.components));
  json.key("rank").number(Wide{answer.rank});
  json.figures({{"initial", answer.initial}});
  write_range(json, "weights", answer.weights);
  write_range(json, "costs", answer.costs);
  write_range(json, "limits", answer.limits);
  json.key("warnings").texts(answer.warnings).end();
}

void write_text(Output& out, const InfoAnswer& answer) {
  const Problem& problem = answer.problem;
  const auto line = [&out](std::string_view title, std::string_view value) {
    out.print("{:<15}{}\n", title, printable(value));
  };
  const auto step = problem.step();
  line("file", about(problem).input.name);
  line("format", describe_format(about(problem).input));
  line("columns", listed(read::column_names(about(problem).input.table)));
  line("used", describe_columns(problem));
  for (const std::string& note : about(problem).roles.notes) line("note", note);
  line("size", describe_size(answer));
  line("weights", describe_range(answer.weights, problem));
  line("costs", describe_range(answer.costs, problem));
  line("limits", describe_range(answer.limits, problem));
  line("step", step ? readable(*step) : "none");
  line("matroid", about(problem).matroid.name);
  line("rank", readable(Wide{answer.rank}));
  line("lightest base", readable(answer.initial));
}

}  // namespace matlift
