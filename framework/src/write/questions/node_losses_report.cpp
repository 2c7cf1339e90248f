#include <algorithm>
#include <memory>

#include "write/report/parts.hpp"
#include "write/writers.hpp"

namespace matlift {
namespace {

using namespace report;

constexpr std::size_t most_nodes_marked = 10;

Drawing draw_worst(const Problem& problem, ElementSpan worst) {
  const Network& network = about(problem).network();
  std::vector<bool> is_lost(problem.size());
  for (Element edge = 0; edge < problem.size(); ++edge) {
    is_lost[edge] = std::ranges::count(worst, network.sources[edge]) +
                        std::ranges::count(worst, network.targets[edge]) >
                    0;
  }
  return {.title = "The worst nodes to lose",
          .views = {highlight("Losses", is_lost, red_edge, "lost with a marked node", plain_edge)},
          .amounts = std::vector<double>(is_lost.begin(), is_lost.end()),
          .measure = "the marked edges",
          .skeleton = std::vector<bool>(problem.size()),
          .labelled = {},
          .cut_off = {worst.begin(), worst.end()},
          .marked_as = "is among the worst to lose"};
}

}  // namespace

Report report_of(const NodeLossAnswer& answer) {
  const Problem& problem = answer.problem;
  Report report{answer, sentences_of(answer, page_voice)};
  report.explanations = {meaning_of(problem),
                         "A node is lost with all its edges. What it cuts off is what is then left "
                         "outside the largest piece of its part of the network, and the change is "
                         "that of the lightest forest's weight."};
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
