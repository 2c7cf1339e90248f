#include <algorithm>

#include <fmt/format.h>

#include "core/number_text.hpp"
#include "matroid/operations.hpp"
#include "problem/questions/shared.hpp"

namespace matlift {
namespace {

/// The sums fit, since solve() has formed them over all elements.
Rational spent_on(const Answer& answer, ElementSpan elements) {
  const auto costs = instance_of(answer.problem).costs();
  const auto sum = [&](const Raises& raises) {
    Wide total = 0;
    for (const Element element : elements) total += raises[element] * costs[element];
    return total;
  };
  const auto& [lo, hi, share] = answer.plan;
  const Rational low = sum(lo);
  return data_of(answer.problem).units().cost(hi.empty() ? low : low + share * (sum(hi) - low));
}

/// The candidates that the greedy still needs when they come after all the rest.
Elements needed_last(const Problem& problem, const Elements& candidates) {
  const Matroid& matroid = instance_of(problem).matroid();
  const std::vector<bool> is_candidate = marks_of(problem, candidates);
  Elements order = complement(candidates, matroid.size());
  order.insert(order.end(), candidates.begin(), candidates.end());
  Elements base = greedy(matroid, order);
  std::erase_if(base, [&](Element element) { return !is_candidate[element]; });
  return base;
}

/// The bridges among the candidates, or nothing as soon as it is clear that they get no more than
/// half of the spending.
Elements costly_bridges(const Answer& answer, Elements candidates) {
  const auto are_costly = [&] { return spent_on(answer, candidates) * 2 > answer.cost; };
  if (!are_costly()) return {};
  const Matroid& matroid = instance_of(answer.problem).matroid();
  if (capability<ComponentsCapability>(matroid) == nullptr) {
    // Finding the components from the bare independence test can take longer than the solve.
    const auto spent = [&](Element it) { return spent_on(answer, {&it, 1}); };
    candidates = needed_last(answer.problem, {std::ranges::max(candidates, {}, spent)});
    return are_costly() ? candidates : Elements();
  }
  // A bridge is in every base, so two greedy passes rule out nearly all else, and cost less.
  for (int pass = 0; pass < 2; ++pass) {
    candidates = needed_last(answer.problem, candidates);
    if (!are_costly()) return {};
  }
  const std::vector<std::uint32_t> labels = components(matroid);
  std::vector<std::uint32_t> sizes(labels.size());
  for (const std::uint32_t label : labels) ++sizes[label];
  std::erase_if(candidates, [&](Element element) { return sizes[labels[element]] > 1; });
  return are_costly() ? candidates : Elements();
}

}  // namespace

std::optional<std::string> bridge_hint(const Answer& answer) {
  const Problem& problem = answer.problem;
  Elements unlimited = answer.raised();
  std::erase_if(unlimited, [&](Element element) {
    return instance_of(problem).limits()[element] != no_limit;
  });
  const Elements bridges = costly_bridges(answer, std::move(unlimited));
  if (bridges.empty()) return std::nullopt;
  const Rational share = spent_on(answer, bridges) / answer.cost;

  const bool graphic = about(problem).is_graphic();
  return fmt::format(
      "{} of the spending goes to {} without a limit ({}). {}, so raising it pays off for ever. To "
      "spread the raises, cap them with {}, as in {}.",
      share == 1 ? "All" : fmt::format("{}%", readable((share * 100).floor())),
      counted(bridges.size(), graphic ? "bridge" : "irreplaceable element"),
      list_elements(problem, bridges),
      graphic ? "There is no way around a bridge" : "Such an element is in every base",
      option(problem, "limit"), option(problem, "limit", "50%"));
}

}  // namespace matlift
