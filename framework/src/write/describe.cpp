#include "write/describe.hpp"

#include "problem/flags.hpp"
#include "problem/plan_format.hpp"

namespace matlift {
namespace {

using Layout = JsonWriter::Layout;

void write_columns(JsonWriter& json, const Problem& problem) {
  const RoleColumns& used = about(problem).roles.used;
  const auto write_role = [&](std::string_view role, const NumberSource& source) {
    source.choice().empty() ? json.key(role).null() : json.key(role).text(source.choice());
  };
  json.key("columns").begin_object(Layout::one_line);
  for (const auto& [role, column] : used.matroid) json.key(role).text(column->name());
  write_role("weight", used.weight);
  write_role("cost", used.cost);
  write_role("limit", used.limit);
  write_role("id", {used.id});
  if (used.group != nullptr) {
    write_role("quota_group", {used.group});
    write_role("quota", used.quota);
  }
  json.end();
}

void write_settings(JsonWriter& json, std::string_view plugin, const Settings& settings) {
  for (const auto& [key, value] : settings) {
    // No result depends on the threads, and so no result shows them.
    if (key != "threads") json.key(fmt::format("{}.{}", plugin, key)).text(value);
  }
}

std::string describe_role(std::string_view role, const NumberSource& source) {
  if (source.column != nullptr)
    return fmt::format("{} {}'{}'", role, source.prefix(), source.column->name());
  return source.text.empty() ? fmt::format("no {}", role) : fmt::format("{} {}", role, source.text);
}

}  // namespace

void write_paragraphs(Output& out, const std::vector<std::string>& texts) {
  constexpr std::size_t line_width = 100;
  for (const std::string& text : texts) {
    const std::string shown = printable(text);
    std::string_view rest = shown;
    while (rest.size() > line_width) {
      std::size_t space = rest.rfind(' ', line_width);
      if (space == std::string_view::npos) space = rest.find(' ');
      if (space == std::string_view::npos) break;
      out.print("{}\n", rest.substr(0, space));
      rest.remove_prefix(space + 1);
    }
    out.print("{}\n", rest);
  }
}

Question question_of(const Model& model, const Goal& goal) {
  if (model.goals == Model::Goals::none) return {};
  return {{std::string(goal_key(model, goal)), goal_value(goal)}};
}

Steps steps_of(const Model& model) {
  return model.pays_once() && !model.is_cut() ? Steps::do_not_apply : Steps::apply;
}

JsonWriter begin_answer(Output& out, const Problem& problem, const Question& question,
                        const SolverOptions* solver, Steps steps) {
  JsonWriter json(out);
  json.begin_result().key("problem").begin_object();
  json.key("input").text(about(problem).file);
  json.key("elements").number(Wide{problem.size()});
  json.key("matroid").text(about(problem).matroid.name);
  if (about(problem).is_directed())
    json.key("out_of_reach").number(std::ssize(problem.out_of_reach()));
  if (solver != nullptr) json.key("solver").text(solver->solver);
  for (const auto& [key, value] : question) json.key(key).text(value);
  if (const auto step = problem.step(); steps == Steps::apply) {
    json.key("continuous").boolean(!step);
    json.key("step").text_or_null(step ? std::optional(lossless(*step)) : std::nullopt);
  }
  write_columns(json, problem);
  json.key("notes").texts(problem.notes(), Layout::one_line);
  json.key("flags").begin_object(Layout::one_line);
  for (const auto& [flag, value] : flags_of(about(problem).options)) json.key(flag).text(value);
  json.end().key("parameters").begin_object(Layout::one_line);
  write_settings(json, about(problem).matroid.name, about(problem).matroid_settings);
  if (solver != nullptr) write_settings(json, solver->solver, solver->parameters);
  json.end().end();
  return json;
}

std::optional<std::string> stop_name(std::optional<Stop> stop) {
  if (!stop) return std::nullopt;
  return stop == Stop::interrupt ? "interrupt" : "time-limit";
}

std::string_view stop_in_words(Stop stop) {
  return stop == Stop::interrupt ? "interrupted" : "stopped at the time limit";
}

std::string describe_stop(Stop stop) {
  return fmt::format("The work was {}; this is what it had found.", stop_in_words(stop));
}

void write_element(JsonWriter& json, const Problem& problem, Element element) {
  json.key("element").number(element);
  if (about(problem).ids) json.key("id").text((*about(problem).ids)[element]);
  if (about(problem).labels) json.key("label").text((*about(problem).labels)[element]);
  if (!problem.is_network()) return;
  json.key("source").text(problem.source(element)).key("target").text(problem.target(element));
}

void write_elements(JsonWriter& json, ElementSpan elements) {
  json.begin_array(Layout::one_line);
  for (const Element element : elements) json.number(element);
  json.end();
}

std::string describe_columns(const Problem& problem) {
  const RoleColumns& used = about(problem).roles.used;
  std::string text;
  std::vector<std::string> ends;
  for (const auto& [role, column] : used.matroid) {
    if (problem.is_network() && (role == "source" || role == "target")) {
      ends.push_back(fmt::format("'{}'", column->name()));
    } else {
      text += fmt::format("{} '{}', ", role, column->name());
    }
  }
  if (!ends.empty()) text.insert(0, fmt::format("ends {}, ", listed(ends)));
  if (used.id != nullptr) text += describe_role("id", {used.id}) + ", ";
  if (used.group != nullptr)
    text +=
        fmt::format("{} for each '{}', ", describe_role("quota", used.quota), used.group->name());
  if (about(problem).is_cut()) return text + describe_role("cost", used.cost);
  return fmt::format("{}{}, {}, {}", text, describe_role("weight", used.weight),
                     describe_role("cost", used.cost), describe_role("limit", used.limit));
}

void write_input_line(Output& out, const Problem& problem, Steps steps, std::string_view change) {
  std::string text =
      fmt::format("Read {} from {}: {}", counted(problem.size(), about(problem).noun()),
                  about(problem).input.name, describe_columns(problem));
  for (const std::string& note : about(problem).roles.notes) text += "; " + note;
  if (const auto step = problem.step(); !about(problem).is_cut() && steps == Steps::apply)
    text += step ? "; steps of " + readable(*step) : fmt::format("; continuous {}s", change);
  out.write('\n');
  write_paragraphs(out, {text + '.'});
}

}  // namespace matlift
