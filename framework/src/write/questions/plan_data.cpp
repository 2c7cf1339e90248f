#include "write/writers.hpp"

namespace matlift {
namespace {

using Layout = JsonWriter::Layout;

void write_weight_figures(JsonWriter& json, const PlanView& view) {
  std::vector<JsonWriter::Figure> figures{
      {"initial", view.initial},     {view.model->words.gain, view.gain},
      {"final", view.final_value()}, {"cost", view.cost},
      {"bound", view.bound},         {"gap", view.gap},
      {"price", view.price},         {"reachable", view.reachable}};
  if (view.model->protects()) {
    figures.push_back({"attack_increase", view.defence.attack_gain});
    figures.push_back({"unprotected", view.defence.unprotected});
  }
  json.figures(figures);
  if (view.model->removes()) json.key("rank_lost").number(Wide{view.rank_lost});
  write_elements(json.key("free_elements"), view.free_elements);
  json.key("hint").text_or_null(view.hint);
}

void write_cut_figures(JsonWriter& json, const PlanView& view) {
  if (view.model->goals == Model::Goals::none) {
    json.figures({{"strength", view.price}, {"cost", view.cost}});
  } else {
    json.figures({{"cost", view.cost}, {"bound", view.bound}, {"gap", view.gap}});
  }
  json.key("rank_lost").number(Wide{view.rank_lost});
  if (about(view.problem).is_graphic()) {
    json.key("nodes").number(Wide{about(view.problem).network().node_count()});
    json.key("components").number(std::ssize(view.parts));
  } else {
    json.key("nodes").null().key("components").null();
  }
}

void write_trace(JsonWriter& json, const std::vector<Lift>& trace) {
  json.key("trace").begin_array();
  for (const Lift& lift : trace) {
    json.begin_object(Layout::one_line);
    write_elements(json.key("set"), lift.set);
    json.key("coverage").number(Wide{lift.coverage});
    json.figures({{"tolerance", lift.tolerance},
                  {"inc_cost", lift.inc_cost},
                  {"amount", lift.amount},
                  {"balance", lift.balance}});
    json.end();
  }
  json.end();
}

void write_plan(JsonWriter& json, const PlanView& view) {
  json.key("plan").begin_array();
  if (view.model->protects()) {
    for (const Element element : view.defence.elements) {
      write_element(json.begin_object(Layout::one_line), view.problem, element);
      json.key("weight").number(view.problem.weight(element)).end();
    }
    json.end().key("attack").begin_array();
  }
  for (const Element element : view.changed) {
    json.begin_object(Layout::one_line);
    write_element(json, view.problem, element);
    json.key("weight").number(view.problem.weight(element));
    json.figures({{view.model->words.change, view.amount(element)}}).end();
  }
  json.end();
}

void write_cut(JsonWriter& json, const PlanView& view) {
  write_elements(json.key("elements"), view.changed);
  json.key("parts").begin_array();
  for (const auto& part : view.parts) {
    json.begin_array(Layout::one_line);
    for (const std::uint32_t node : part) json.text(view.problem.node_name(node));
    json.end();
  }
  json.end();
}

Fields weight_fields(const PlanView& view) {
  const auto new_weight = [&view](Element element) {
    const auto change = view.change(element);
    return change ? std::optional(view.problem.weight(element) + *change) : std::nullopt;
  };
  const PlanColumns names(*view.model);
  Fields fields{Field::number(names.change, [&view](Element it) { return view.amount(it); }),
                Field::number(names.new_weight, new_weight),
                Field::flag(names.in_base_before, view.bases().before),
                Field::flag(names.in_base_after, view.bases().after)};
  if (view.model->pays_once()) {
    fields.push_back(Field::flag(names.marker, marks_of(view.problem, view.changed)));
  } else if (view.goal.continuous) {
    // A spreadsheet needs a decimal, which cannot hold 1/3; so such a raise is given both ways.
    fields.push_back(Field::text(names.exact_change,
                                 [&view](Element it) { return lossless(*view.amount(it)); }));
  }
  fields.push_back(Field::number(names.spent, [&view](Element it) { return view.spent(it); }));
  if (view.model->protects())
    fields.push_back(Field::flag(names.immune, marks_of(view.problem, view.defence.elements)));
  return fields;
}

Fields cut_fields(const PlanView& view) {
  Fields fields{Field::flag(PlanColumns(*view.model).marker, marks_of(view.problem, view.changed))};
  if (!about(view.problem).is_graphic()) return fields;
  const Network& network = about(view.problem).network();
  const auto add = [&, numbers = part_numbers(view)](const char* name, const auto& ends) {
    fields.push_back(
        Field::number(name, [numbers, &ends](Element it) { return numbers[ends[it]]; }));
  };
  add("source_part", network.sources);
  add("target_part", network.targets);
  return fields;
}

}  // namespace

void write_json(Output& out, const PlanView& view) {
  const Model& model = *view.model;
  Question question = question_of(model, view.goal);
  question.emplace(question.begin(), "question", model.name);
  JsonWriter json = begin_answer(out, view.problem, question,
                                 model.solver.empty() ? nullptr : &view.solver, steps_of(model));
  json.key("status").text(to_string(view.status));
  (model.is_cut() ? write_cut_figures : write_weight_figures)(json, view);
  if (model.removes()) {
    json.key("cut_off").number_or_null(
        about(view.problem).is_graphic() ? std::optional(view.load_cut_off) : std::nullopt);
  }
  json.key("guarantee").text_or_null(view.guarantee);
  json.key("stopped").text_or_null(stop_name(view.stopped));
  json.key("warnings").texts(view.warnings);
  if (view.trace) write_trace(json, *view.trace);
  if (model.lowers()) write_elements(json.key("base"), view.base());
  (model.is_cut() ? write_cut : write_plan)(json, view);
  json.end();
}

std::vector<std::uint32_t> part_numbers(const PlanView& view) {
  std::vector<std::uint32_t> numbers(about(view.problem).network().node_count());
  std::uint32_t number = 0;
  for (const std::size_t part : largest_first(view.parts)) {
    ++number;
    for (const std::uint32_t node : view.parts[part]) numbers[node] = number;
  }
  return numbers;
}

Fields fields_of(const PlanView& view) {
  return view.model->is_cut() ? cut_fields(view) : weight_fields(view);
}

}  // namespace matlift
