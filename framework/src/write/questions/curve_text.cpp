#include <algorithm>
#include <cmath>

#include "core/number_text.hpp"
#include "write/describe.hpp"
#include "write/report/picture.hpp"
#include "write/report/pictures.hpp"
#include "write/text_layout.hpp"
#include "write/writers.hpp"

namespace matlift {
namespace {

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
std::vector<std::size_t> table_rows(const std::vector<Curve::Point>& points) {
  std::vector<std::size_t> rows;
  const Rational& first = points.front().increase;
  const Rational step = (points.back().increase - first) / (most_table_rows - 1);
  for (std::size_t index = 0; index < points.size(); ++index) {
    const bool is_due = points[index].increase >= first + step * Wide{rows.size()};
    const bool rest_fits = rows.size() + points.size() - index <= most_table_rows;
    if (is_due || rest_fits) rows.push_back(index);
  }
  return rows;
}

void write_table(Output& out, const CurveAnswer& answer) {
  const std::vector<Curve::Point>& points = answer.curve.points;
  const std::vector<std::size_t> rows = table_rows(points);
  out.write('\n');
  if (rows.size() < points.size()) {
    out.print("{} of the {} ({} saves them all):\n", rows.size(), counted(points.size(), "point"),
              option(answer.problem, "output", "curve.csv"));
  }
  TextTable table{
      {{"cost"}, {std::string(answer.model->words.gain)}, {"final"}, {"next unit costs"}}};
  for (const std::size_t row : rows) {
    const auto price = answer.price_after(row);
    table.rows.push_back(
        {readable(points[row].cost), readable(points[row].increase),
         readable(answer.final_weight(row)),
         price
             ? (points[row].error > 0 || answer.model->lowers() ? "about " : "") + readable(*price)
             : "-"});
  }
  table.write(out);
}

}  // namespace

void write_text(Output& out, const CurveAnswer& answer) {
  write_paragraphs(out, sentences_of(answer, text_voice));
  const std::vector<Curve::Point> outline = outline_of(answer);
  if (outline.size() > 1 && outline.back().increase > 0) {
    if (report::can_draw(answer)) write_plot(out, outline, answer.model->words.gain);
    write_table(out, answer);
  }
  write_input_line(out, answer.problem, steps_of(*answer.model), answer.model->words.change);
}

}  // namespace matlift
