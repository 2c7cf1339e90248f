#include <numeric>

#include "write/report/parts.hpp"
#include "write/report/pictures.hpp"
#include "write/writers.hpp"

namespace matlift {

report::Report report_of(const CurveAnswer& answer) {
  using namespace report;
  using Kind = Listing::Column::Kind;
  Report report{answer, sentences_of(answer, page_voice)};
  report.explanations = {meaning_of(answer.problem)};
  if (!can_draw(answer)) return report;

  const std::vector<Curve::Point>& points = answer.curve.points;
  const auto price = [&](Element point) { return or_word(answer.price_after(point), "no more"); };
  report.plot = {"", answer, {}};
  report.listing = {
      .title = "The points",
      .note = "",
      .columns = {{"Budget", Kind::number, [&](Element it) { return points[it].cost; }},
                  {capitalised(answer.model->words.gain), Kind::number,
                   [&](Element it) { return points[it].increase; }},
                  {"Weight", Kind::number, [&](Element it) { return answer.final_weight(it); }},
                  {"Cost a unit to the next", Kind::number, price}},
      .rows = Elements(points.size()),
      .of = Listing::Of::points};
  std::iota(report.listing->rows.begin(), report.listing->rows.end(), Element{0});
  return report;
}

}  // namespace matlift
