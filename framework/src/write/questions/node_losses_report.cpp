#include <algorithm>
#include <memory>

#include "write/describe.hpp"
#include "write/report/parts.hpp"
#include "write/writers.hpp"

namespace matlift {
namespace {

using namespace report;

constexpr std::size_t most_nodes_marked = 10;

Drawing draw_worst(const Problem& problem, ElementSpan worst) {
  const Network& network = about(problem).network();
  Drawing drawing{.title = "The worst nodes to lose",
                  .views = {},
                  .amounts = std::vector<double>(problem.size()),
                  .measure = "the marked edges",
                  .skeleton = std::vector<bool>(problem.size()),
                  .labelled = {},
                  .cut_off = {worst.begin(), worst.end()},
                  .marked_as = "is among the worst to lose"};
  for (Element edge = 0; edge < problem.size(); ++edge) {
    const auto is_end = [&](auto it) {
      return it == network.sources[edge] || it == network.targets[edge];
    };
    if (std::ranges::any_of(worst, is_end)) drawing.amounts[edge] = 1;
  }
  drawing.views = {
      {.title = "Losses",
       .strokes = {plain_edge, red_edge},
       .stroke_of = [lost = drawing.amounts](Element it) { return lost[it] > 0 ? 1U : 0U; },
       .legend = {red_edge.key("lost with a marked node"), plain_edge.key("the rest")}}};
  return drawing;
}

}  // namespace

Report report_of(const NodeLossAnswer& answer) {
  const Problem& problem = answer.problem;
  Report report{answer, sentences_of(answer, page_voice)};
  report.explanations = {
      meaning_of(problem),
      "A node is lost with all its edges. What it cuts off is what is then left outside the "
      "largest "
      "piece of its part of the network, and the change is that of the lightest forest's weight."};
  if (problem.size() == 0) return report;

  Elements rows;
  const auto losses = std::make_shared<std::vector<NodeLoss>>(answer.nodes.size());
  for (const NodeLoss& loss : answer.nodes) {
    rows.push_back(loss.node);
    (*losses)[loss.node] = loss;
  }
  report.drawing =
      draw_worst(problem, first_of(rows, std::min(most_nodes_marked, rows.size() / 4 + 1)));
  using Kind = Listing::Column::Kind;
  report.listing = {
      .title = "The worst losses",
      .note = "",
      .columns = {{"Cuts off", Kind::number,
                   [&answer, losses](Element it) { return answer.cut_off((*losses)[it]); }},
                  {"Forest changes by", Kind::number,
                   [&answer, losses](Element it) { return answer.change((*losses)[it]); }}},
      .rows = std::move(rows),
      .of = Listing::Of::nodes};
  return report;
}

}  // namespace matlift
