#include "solvers/rounding/chain.hpp"

#include <algorithm>
#include <utility>

#include <matlift/core/detail/adjacency.hpp>

namespace matlift::rounding {

Chain::Chain(Kind kind, std::span<const std::uint32_t> step_of, std::size_t length, Costs costs)
    : kind_(kind) {
  const Adjacency<Element> steps(length + 1, [&](const auto& place) {
    for (auto element = static_cast<Element>(step_of.size()); element-- > 0;) {
      if (step_of[element] != 0) place(step_of[element], element);
    }
  });
  elements_.reserve(steps.arc_count());
  for (std::size_t number = 1; number <= length; ++number) {
    for (const Element element : steps.of(number)) add(element, costs[element]);
    end_step();
  }
}

Chain Chain::reversed(Costs costs, std::size_t rank) const {
  // What a short chain never gives back is in every cut, and so in the first.
  const std::uint32_t step_of_rest = length() < rank ? 1 : 0;
  std::vector<std::uint32_t> step_of(costs.size(), step_of_rest);
  for (std::size_t number = 1; number <= length(); ++number) {
    for (const Element element : step(number)) {
      step_of[element] = static_cast<std::uint32_t>(rank + 1 - number);
    }
  }
  return {kind_ == Kind::cutting ? Kind::giving_back : Kind::cutting, step_of, rank, costs};
}

std::size_t Chain::steps_within(bool is_budget, Wide size) const {
  if (!is_budget) return static_cast<std::size_t>(std::min<Wide>(size, length()));
  return static_cast<std::size_t>(std::ranges::upper_bound(costs_, size) - costs_.begin()) - 1;
}

std::optional<std::size_t> Chain::steps_to_meet(const Aim& aim) const {
  const Wide size = sign() * aim.amount;
  // Cutting uses up a budget, and giving back uses up what passes a target: take all steps that
  // fit.
  const bool is_allowance = aim.is_budget == (kind_ == Kind::cutting);
  if (is_allowance) {
    return size < 0 ? std::nullopt : std::optional(steps_within(aim.is_budget, size));
  }
  // Otherwise a target is to be reached, or an overspent budget repaid: take the fewest that do it.
  if (size <= 0) return 0;
  const std::size_t steps_falling_short = steps_within(aim.is_budget, size - 1);
  return steps_falling_short == length() ? std::nullopt : std::optional(steps_falling_short + 1);
}

void Chain::offer_shared(Incumbent& best, const PlanDelta& start, Wide levels) const {
  const Aim aim = best.aim().after(start.change);
  const Wide size = std::max<Wide>(sign() * aim.amount, 0);
  const std::size_t equal_steps = steps_within(aim.is_budget, size / levels);
  const Totals shared = (levels - 1) * change(equal_steps);
  const std::optional<std::size_t> last_steps = steps_to_meet(aim.after(shared));
  if (!last_steps) return;
  const Totals total = start.change + shared + change(*last_steps);
  if (!best.would_accept(total)) return;  // Before the edits are copied.

  PlanDelta delta{total, start.edits};
  if (levels > 1) delta.add(prefix(equal_steps), sign() * static_cast<std::int32_t>(levels - 1));
  delta.add(prefix(*last_steps), sign());
  best.offer(std::move(delta));
}

// A chain's first steps are often its best, so sharing the way among levels can beat going all the
// way on one. Tries 1, 2, 4, ... levels.
void Chain::offer_to(Incumbent& best, const PlanDelta& start, Wide copies) const {
  const Wide most_levels = std::clamp<Wide>(length(), 1, copies);
  for (Wide levels = 1; levels < most_levels; levels *= 2) offer_shared(best, start, levels);
  offer_shared(best, start, most_levels);
}

}  // namespace matlift::rounding
