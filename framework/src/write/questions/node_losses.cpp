#include "write/report/parts.hpp"
#include "write/writers.hpp"

namespace matlift {
namespace {

std::string label_of(const NodeLossAnswer& answer, const NodeLoss& loss) {
  return std::string(about(answer.problem).network().label(loss.node));
}

using namespace report;

constexpr std::size_t most_nodes_marked = 10;

Drawing draw_worst(const Problem& problem, ElementSpan worst) {
  const Network& network = about(problem).network();
  std::vector<bool> is_lost(problem.size());
  const auto is_worst = [&](std::uint32_t node) { return std::ranges::count(worst, node) > 0; };
  for (Element edge = 0; edge < problem.size(); ++edge)
    is_lost[edge] = is_worst(network.sources[edge]) || is_worst(network.targets[edge]);
  return {.title = "The worst nodes to lose",
          .views = {highlight("Losses", is_lost, red_edge, "lost with a marked node", plain_edge)},
          .amounts = std::vector<double>(is_lost.begin(), is_lost.end()),
          .measure = "the marked edges",
          .skeleton = std::vector<bool>(problem.size()),
          .cut_off = {worst.begin(), worst.end()},
          .marked_as = "is among the worst to lose"};
}

}  // namespace

std::vector<std::string> sentences_of(const NodeLossAnswer& answer, Voice voice) {
  if (answer.nodes.empty()) return {"The network has no node."};
  const NodeLoss& worst = answer.nodes.front();
  const auto splitting = std::ranges::count_if(answer.nodes, &NodeLoss::cut_off);
  const std::string nodes = counted(answer.nodes.size(), "node");
  if (splitting == 0) {
    return {fmt::format("The costliest loss is {}, which changes the forest's weight by {}.",
                        label_of(answer, worst), with_sign(answer.change(worst), voice)),
            fmt::format("No single loss among the {} cuts anything off.", nodes)};
  }
  return {fmt::format("The worst loss is {}, which cuts off {}.", label_of(answer, worst),
                      describe_load(answer.problem, answer.cut_off(worst), voice)),
          fmt::format("The loss of {} of the {} cuts something off.", readable(splitting), nodes)};
}

void write_text(Output& out, const NodeLossAnswer& answer, std::size_t most_rows) {
  write_paragraphs(out, sentences_of(answer, text_voice));
  out.print("\nThe worst losses, each on its own{}:\n",
            saves_them_all(answer.problem, "nodes.csv", answer.nodes.size() > most_rows));
  const auto losses = first_of(answer.nodes, most_rows);
  const auto change = [&](Element it) { return with_sign(answer.change(losses[it])); };
  write_table(out,
              {Field::text("node", [&](Element it) { return label_of(answer, losses[it]); }),
               Field::figure("cuts off", [&](Element it) { return answer.cut_off(losses[it]); }),
               Field::figure("forest changes by", change)},
              all_rows(losses.size()));
  write_input_line(out, answer.problem, Steps::do_not_apply);
}

void write_json(Output& out, const NodeLossAnswer& answer) {
  const Problem& problem = answer.problem;
  const bool has_labels = node_labels(about(problem).roles.matroid_table) != nullptr;
  JsonWriter json = begin_answer(out, problem, {{"of", "nodes"}}, nullptr, Steps::do_not_apply);
  json.key("warnings").texts(answer.warnings).key("nodes").begin_array();
  for (const NodeLoss& loss : answer.nodes) {
    json.begin_object(JsonWriter::Layout::one_line).key("node").text(problem.node_name(loss.node));
    if (has_labels) json.key("label").text(label_of(answer, loss));
    json.figures({{"cut_off", answer.cut_off(loss)}, {"change", answer.change(loss)}}).end();
  }
  json.end().end();
}

void write_csv(Output& out, const NodeLossAnswer& answer) {
  const std::vector<NodeLoss>& losses = answer.nodes;
  write_csv(
      out,
      {Field::text("node", [&](Element it) { return answer.problem.node_name(losses[it].node); }),
       Field::text("label", [&](Element it) { return label_of(answer, losses[it]); }),
       Field::number("cut_off", [&](Element it) { return answer.cut_off(losses[it]); }),
       Field::number("change", [&](Element it) { return answer.change(losses[it]); })},
      all_rows(losses.size()));
}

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
  report.listing = {
      .title = "The worst losses",
      .columns = {{"Cuts off", Kind::number,
                   [&answer, losses](Element it) { return answer.cut_off((*losses)[it]); }},
                  {"Forest changes by", Kind::number,
                   [&answer, losses](Element it) { return answer.change((*losses)[it]); }}},
      .rows = std::move(rows),
      .of = Listing::Of::nodes};
  return report;
}

}  // namespace matlift
