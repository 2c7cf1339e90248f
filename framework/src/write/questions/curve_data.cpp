#include <array>

#include "core/number_text.hpp"
#include "write/csv_writer.hpp"
#include "write/describe.hpp"
#include "write/writers.hpp"

namespace matlift {
namespace {

std::string_view name_of(Curve::End end) {
  constexpr std::array names{"flat", "ray", "budget", "unbounded", "unknown"};
  return names.at(static_cast<std::size_t>(end));
}

}  // namespace

void write_json(Output& out, const CurveAnswer& answer) {
  const Curve& curve = answer.curve;
  const Model& model = *answer.model;
  Question question{{"points", std::to_string(answer.options.points)}};
  if (answer.options.budget) question.emplace_back("budget", lossless(*answer.options.budget));
  if (model.lowers()) question.emplace_back("of", model.name);

  JsonWriter json = begin_answer(out, answer.problem, question, nullptr, steps_of(model));
  json.key("end").text(name_of(curve.end)).key("complete").boolean(curve.is_complete());
  json.figures(
      {{"initial", answer.initial},
       {"final_price", curve.end == Curve::End::unbounded ? Rational(0) : curve.final_price},
       {"largest_error", curve.largest_error()}});
  json.key("stopped").text_or_null(stop_name(answer.stopped));
  write_elements(json.key("free_elements"), curve.free_elements);
  json.key("warnings").texts(answer.warnings);
  json.key("points").begin_array();
  for (std::size_t index = 0; index < curve.points.size(); ++index) {
    const Curve::Point& point = curve.points[index];
    json.begin_object(JsonWriter::Layout::one_line);
    json.figures({{"cost", point.cost},
                  {model.words.gain, point.increase},
                  {"price", answer.price_after(index)},
                  {"error", point.error}});
    json.end();
  }
  json.end().end();
}

void write_csv(Output& out, const CurveAnswer& answer) {
  CsvWriter csv(out);
  const std::string gain(answer.model->words.gain);
  csv.texts({"cost", gain, "final", "price", "error", "exact_cost", "exact_" + gain});
  csv.end_row();
  for (std::size_t index = 0; index < answer.curve.points.size(); ++index) {
    const Curve::Point& point = answer.curve.points[index];
    csv.number(point.cost).number(point.increase).number(answer.final_weight(index));
    csv.number(answer.price_after(index)).number(point.error);
    csv.text(lossless(point.cost)).text(lossless(point.increase)).end_row();
  }
}

}  // namespace matlift
