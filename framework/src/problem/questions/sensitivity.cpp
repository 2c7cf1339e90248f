#include <matlift/problem/sensitivity.hpp>

#include "problem/questions/attack.hpp"
#include "problem/questions/shared.hpp"

namespace matlift {
namespace {

Problem with_weights(const Problem& problem) {
  return about(problem).is_cut() ? read_for("sensitivity", problem) : problem;
}

/// They come first already.
void rank_bridges(SensitivityAnswer& answer) {
  for (const auto& [edge, load] : bridge_losses(loaded_graph(answer.problem))) {
    answer.elements.at(answer.cut_off.size()).element = edge;
    answer.cut_off.push_back(about(answer.problem).loads.unit * load);
  }
}

}  // namespace

std::optional<Rational> SensitivityAnswer::margin(const Margin& item) const {
  return item.swap ? std::optional(data_of(problem).units().weight(item.margin)) : std::nullopt;
}

SensitivityAnswer sensitivity(const Problem& problem, const RunOptions& run) {
  SensitivityAnswer answer(with_weights(problem));
  const Problem& as_read = answer.problem;
  RunObserver observer(run);
  answer.elements = data_of(as_read).selection.with_blame(
      [&] { return sensitivity(instance_of(as_read), observer); });
  Wide initial = 0;
  for (const Margin& item : answer.elements) {
    if (item.in_base) initial += instance_of(as_read).weights()[item.element];
  }
  answer.initial = data_of(as_read).units().weight(initial);
  const bool has_bridge =
      !answer.elements.empty() && answer.elements[0].in_base && !answer.elements[0].swap;
  if (has_bridge && about(as_read).is_graphic()) rank_bridges(answer);
  return answer;
}

Rational NodeLossAnswer::cut_off(const NodeLoss& loss) const {
  return about(problem).loads.unit * loss.cut_off;
}

Rational NodeLossAnswer::change(const NodeLoss& loss) const {
  return data_of(problem).units().weight(loss.change);
}

NodeLossAnswer node_sensitivity(const Problem& problem, const RunOptions& run) {
  if (!about(problem).is_graphic()) {
    refuse_input("{} is for a graph; leave out either it or {}", option(problem, "of", "nodes"),
                 option(problem, "matroid"));
  }
  NodeLossAnswer answer(with_weights(problem));
  RunObserver observer(run);
  answer.nodes = node_losses(loaded_graph(answer.problem), observer);
  return answer;
}

}  // namespace matlift
