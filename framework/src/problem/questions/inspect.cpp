#include <matlift/problem/inspect.hpp>

#include "matroid/wrappers.hpp"
#include "problem/questions/shared.hpp"

namespace matlift {
namespace {

InfoAnswer::Range range_of(std::span<const std::int64_t> values, const Rational& unit) {
  std::size_t count = 0;
  std::int64_t least = no_limit;
  std::int64_t most = -largest_number;
  for (const std::int64_t value : values) {
    if (value == no_limit) continue;
    least = std::min(least, value);
    most = std::max(most, value);
    ++count;
  }
  if (count == 0) return {};
  return {unit * least, unit * most, count};
}

}  // namespace

InfoAnswer info(const Problem& problem) {
  const Structure& structure = *data_of(problem).structure;
  const Units& units = data_of(problem).units();
  const Base base = data_of(problem).selection.with_blame([&] { return structure.lightest(); });
  InfoAnswer answer(problem);
  answer.rank = base.elements.size();
  answer.initial = units.weight(base.weight);
  if (problem.is_network()) answer.nodes = about(problem).network().node_count();
  if (about(problem).is_graphic()) answer.components = *answer.nodes - answer.rank;
  answer.weights = range_of(structure.weights(), units.weight_unit);
  answer.costs = range_of(structure.costs(), units.cost_unit);
  answer.limits = range_of(structure.limits(), units.weight_unit);
  return answer;
}

CheckAnswer check_matroid(const Problem& problem, const check::Options& options,
                          const RunOptions& run) {
  CheckAnswer answer(problem);
  RunObserver observer(run);
  answer.options = options;
  answer.report = check::check_matroid(unhooked(instance_of(problem).matroid()), options, observer);
  answer.stopped = observer.stop_reason();
  return answer;
}

}  // namespace matlift
