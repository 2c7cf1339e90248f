#include "write/report/parts.hpp"
#include "write/report/pictures.hpp"
#include "write/writers.hpp"

namespace matlift {
namespace {

using End = Curve::End;

/// To two significant digits, and upward, so that a bound stays one. The value must be positive.
Rational rounded_up(const Rational& value) {
  Rational unit = 1;
  while (value / unit >= 100) unit *= 10;
  while (value / unit < 10) unit /= 10;
  return (value / unit).ceil() * unit;
}

std::string outcome(const CurveAnswer& answer, Voice voice) {
  const Curve& curve = answer.curve;
  const std::string base = base_name(answer.problem);
  if (curve.end == End::unbounded) {
    return fmt::format(
        "The increase is unbounded: the {} cannot avoid {} that can rise without limit at no cost "
        "({}).{}",
        base, counted(curve.free_elements.size(), about(answer.problem).noun()),
        list_elements(answer.problem, curve.free_elements),
        voice.advice(fmt::format(" {}.", bounding_advice(answer.problem))));
  }
  const std::string start = fmt::format("The {} weighs {}", base, voice.number(answer.initial));
  if (curve.points.empty()) return start + '.';
  const std::string cost = voice.number(curve.points.back().cost);
  const std::string increase = voice.number(curve.points.back().increase);
  const Model::Words& words = answer.model->words;
  const bool gains = curve.points.back().increase > 0;
  if (curve.end == End::flat) {
    if (!gains)
      return fmt::format("{}, and no budget can {} it.", start,
                         answer.model->lowers() ? "lower" : "raise");
    return fmt::format("{}, and the limits let it {} by at most {}, for a budget of {}.", start,
                       words.move, voice.at_most(curve.points.back().increase), cost);
  }
  if (curve.end == End::ray && !gains) return start + '.';
  return fmt::format("{}, and a budget of {} {} {}.", start, cost, words.gains, increase);
}

constexpr std::size_t plot_columns = 61;
constexpr std::size_t plot_rows = 13;
constexpr std::size_t most_table_rows = 15;

std::size_t cell(double position) {
  return static_cast<std::size_t>(std::lround(position));
}

/// Reads the increase off the lines between the points.
Rational increase_at(const std::vector<Curve::Point>& points, const Rational& cost) {
  const auto to =
      std::ranges::lower_bound(points.begin() + 1, points.end(), cost, {}, &Curve::Point::cost);
  const Curve::Point& from = *(to - 1);
  return from.increase +
         (to->increase - from.increase) * (cost - from.cost) / (to->cost - from.cost);
}

void write_plot(Output& out, const std::vector<Curve::Point>& outline, std::string_view gain) {
  const Curve::Point& last = outline.back();
  const report::Axis across(0, last.cost.to_double(), 0, plot_columns - 1);
  const report::Axis up(0, last.increase.to_double(), 0, plot_rows - 1);
  std::vector<std::string> rows(plot_rows, std::string(plot_columns, ' '));
  for (std::size_t column = 0; column < plot_columns; ++column) {
    const Rational cost = last.cost * Rational(column, plot_columns - 1);
    rows[cell(up.position(increase_at(outline, cost).to_double()))][column] = '*';
  }

  std::vector<std::string> labels(plot_rows);
  std::size_t margin = gain.size();
  for (const auto& tick : up.ticks(5)) {
    labels[cell(tick.position)] = tick.label;
    margin = std::max(margin, tick.label.size());
  }
  out.print("\n  {:>{}}\n", gain, margin);
  for (std::size_t row = plot_rows; row-- > 0;) {
    out.print("  {:>{}} {}{}\n", labels[row], margin, labels[row].empty() ? '|' : '+',
              rows[row].substr(0, rows[row].find_last_not_of(' ') + 1));
  }
  std::string rule(plot_columns, '-');
  std::string scale;
  for (const auto& tick : across.ticks(6)) {
    const std::size_t column = cell(tick.position);
    rule[column] = '+';
    if (column > 0 && scale.size() >= column) continue;
    scale.resize(column, ' ');
    scale += tick.label;
  }
  out.print("  {0:{1}}  {2} cost\n  {0:{1}}  {3}\n", "", margin, rule, scale);
}

/// All points of a short curve; of a long one, the first past each even step of the increase.
Elements table_rows(const std::vector<Curve::Point>& points) {
  Elements rows;
  const Rational& first = points.front().increase;
  const Rational step = (points.back().increase - first) / (most_table_rows - 1);
  for (Element index = 0; index < points.size(); ++index) {
    const bool is_due = points[index].increase >= first + step * Wide{rows.size()};
    const bool rest_fits = rows.size() + points.size() - index <= most_table_rows;
    if (is_due || rest_fits) rows.push_back(index);
  }
  return rows;
}

void write_points(Output& out, const CurveAnswer& answer) {
  const std::vector<Curve::Point>& points = answer.curve.points;
  const Elements rows = table_rows(points);
  out.write('\n');
  if (rows.size() < points.size()) {
    out.print("{} of the {}{}:\n", rows.size(), counted(points.size(), "point"),
              saves_them_all(answer.problem, "curve.csv"));
  }
  const auto price = [&](Element it) {
    const bool is_rough = points[it].error > 0 || answer.model->lowers();
    const auto next = answer.price_after(it);
    return next ? (is_rough ? "about " : "") + readable(*next) : "-";
  };
  const std::string gain(answer.model->words.gain);
  write_table(out,
              {Field::figure("cost", [&](Element it) { return points[it].cost; }),
               Field::figure(gain, [&](Element it) { return points[it].increase; }),
               Field::figure("final", [&](Element it) { return answer.final_weight(it); }),
               Field::figure("next unit costs", price)},
              rows);
}

}  // namespace

std::vector<Curve::Point> outline_of(const CurveAnswer& answer) {
  const Curve& curve = answer.curve;
  std::vector<Curve::Point> points = curve.points;
  if (curve.end != End::ray && curve.end != End::flat) return points;
  const Curve::Point last = points.back();
  const Rational further = last.cost > 0 ? last.cost / (curve.end == End::ray ? 4 : 8)
                                         : curve.final_price.value_or(1) * 10;
  const Rational gain = curve.final_price ? further / *curve.final_price : 0;
  points.push_back({last.cost + further, last.increase + gain});
  return points;
}

std::vector<std::string> sentences_of(const CurveAnswer& answer, Voice voice) {
  const Curve& curve = answer.curve;
  std::vector<std::string> sentences{outcome(answer, voice)};
  if (curve.points.size() > 1 && curve.points.front().increase > 0) {
    sentences.push_back(
        fmt::format("The first {} of that is free.", voice.number(curve.points.front().increase)));
  }
  if (curve.end == End::budget && curve.final_price && !answer.model->lowers()) {
    sentences.push_back(
        fmt::format("One more unit of increase then costs {}.", voice.number(*curve.final_price)));
  } else if (curve.end == End::ray) {
    sentences.push_back(fmt::format("From there on every unit of increase costs {}, without end.",
                                    voice.number(*curve.final_price)));
  }
  mention_reach(sentences, answer.problem);
  if (answer.stopped) sentences.push_back(describe_stop(*answer.stopped));
  if (curve.points.size() > 1) sentences.push_back(describe_accuracy(answer, voice));
  return sentences;
}

std::string describe_accuracy(const CurveAnswer& answer, Voice voice) {
  const Curve& curve = answer.curve;
  const std::string points = counted(curve.points.size(), "point");
  const Rational error = curve.largest_error();
  if (answer.model->lowers()) {
    return fmt::format(
        "Each of the {} is a plan that can be had. No plan lies {}above the straight lines between "
        "them, and the best for a budget may lie below.",
        points, error == 0 ? "" : fmt::format("more than {} ", voice.at_most(rounded_up(error))));
  }
  if (error == 0) return fmt::format("The curve is exactly straight between its {}.", points);
  return fmt::format(
      "The {} are exact; between them the curve is at most {} above the straight lines ({} of the "
      "last point's increase).",
      points, voice.at_most(rounded_up(error)), percent(error / curve.points.back().increase));
}

void write_json(Output& out, const CurveAnswer& answer) {
  const Curve& curve = answer.curve;
  const Model& model = *answer.model;
  Question question{{"points", std::to_string(answer.options.points)}};
  if (answer.options.budget) question.emplace_back("budget", lossless(*answer.options.budget));
  if (model.lowers()) question.emplace_back("of", model.name);

  JsonWriter json = begin_answer(out, answer.problem, question, nullptr, steps_of(model));
  constexpr std::array ends{"flat", "ray", "budget", "unbounded", "unknown"};
  json.key("end").text(ends.at(static_cast<std::size_t>(curve.end)));
  json.key("complete").boolean(curve.is_complete());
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
  const std::vector<Curve::Point>& points = answer.curve.points;
  const std::string gain(answer.model->words.gain);
  write_csv(
      out,
      {Field::number("cost", [&](Element it) { return points[it].cost; }),
       Field::number(gain, [&](Element it) { return points[it].increase; }),
       Field::number("final", [&](Element it) { return answer.final_weight(it); }),
       Field::number("price", [&](Element it) { return answer.price_after(it); }),
       Field::number("error", [&](Element it) { return points[it].error; }),
       Field::text("exact_cost", [&](Element it) { return lossless(points[it].cost); }),
       Field::text("exact_" + gain, [&](Element it) { return lossless(points[it].increase); })},
      all_rows(points.size()));
}

report::Report report_of(const CurveAnswer& answer) {
  using namespace report;
  Report report{answer, sentences_of(answer, page_voice)};
  report.explanations = {meaning_of(answer.problem)};
  if (!can_draw(answer)) return report;

  const std::vector<Curve::Point>& points = answer.curve.points;
  const auto price = [&](Element point) { return or_word(answer.price_after(point), "no more"); };
  report.plot = {"", answer, {}};
  report.listing = {
      .title = "The points",
      .columns = {{"Budget", Kind::number, [&](Element it) { return points[it].cost; }},
                  {capitalised(answer.model->words.gain), Kind::number,
                   [&](Element it) { return points[it].increase; }},
                  {"Weight", Kind::number, [&](Element it) { return answer.final_weight(it); }},
                  {"Cost a unit to the next", Kind::number, price}},
      .rows = all_rows(points.size()),
      .of = Listing::Of::points};
  return report;
}

void write_text(Output& out, const CurveAnswer& answer) {
  write_paragraphs(out, sentences_of(answer, text_voice));
  const std::vector<Curve::Point> outline = outline_of(answer);
  if (outline.size() > 1 && outline.back().increase > 0) {
    if (report::can_draw(answer)) write_plot(out, outline, answer.model->words.gain);
    write_points(out, answer);
  }
  write_input_line(out, answer.problem, steps_of(*answer.model), answer.model->words.change);
}

}  // namespace matlift
