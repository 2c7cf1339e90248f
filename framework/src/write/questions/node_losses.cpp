#include <algorithm>

#include "write/describe.hpp"
#include "write/writers.hpp"

namespace matlift {
namespace {

std::string label_of(const NodeLossAnswer& answer, const NodeLoss& loss) {
  return std::string(about(answer.problem).network().label(loss.node));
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
  out.print(
      "\nThe worst losses, each on its own{}:\n",
      answer.nodes.size() <= most_rows
          ? ""
          : fmt::format(" ({} saves them all)", option(answer.problem, "output", "nodes.csv")));
  TextTable table{{left_aligned("node"), {"cuts off"}, {"forest changes by"}}};
  for (const NodeLoss& loss : first_of(answer.nodes, most_rows)) {
    table.rows.push_back(
        {label_of(answer, loss), readable(answer.cut_off(loss)), with_sign(answer.change(loss))});
  }
  table.write(out);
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
  CsvWriter csv(out);
  csv.texts({"node", "label", "cut_off", "change"}).end_row();
  for (const NodeLoss& loss : answer.nodes) {
    csv.text(answer.problem.node_name(loss.node)).text(label_of(answer, loss));
    csv.number(answer.cut_off(loss)).number(answer.change(loss)).end_row();
  }
}

}  // namespace matlift
