#include <matlift/problem/sensitivity.hpp>

#include "problem/problem_data.hpp"
#include "problem/run_observer.hpp"

namespace matlift {

std::optional<Rational> SensitivityAnswer::margin(const Margin& item) const {
  return item.swap ? std::optional(data_of(problem).units().weight(item.margin)) : std::nullopt;
}

SensitivityAnswer sensitivity(const Problem& problem, const RunOptions& run) {
  const bool has_weights = reading_of(about(problem).options) != Model::Reading::cuts;
  SensitivityAnswer answer(has_weights ? problem : read_for("sensitivity", problem));
  const Problem& as_read = answer.problem;
  RunObserver observer(run);
  answer.elements = data_of(as_read).selection.with_blame(
      [&] { return sensitivity(instance_of(as_read), observer); });
  Wide initial = 0;
  for (const Margin& item : answer.elements) {
    if (item.in_base) initial += instance_of(as_read).weights()[item.element];
  }
  answer.initial = data_of(as_read).units().weight(initial);
  return answer;
}

}  // namespace matlift
