#include "write/describe.hpp"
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

}  // namespace matlift
