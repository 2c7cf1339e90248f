#include <algorithm>
#include <limits>
#include <utility>

#include <matlift/core/detail/radix_sort.hpp>

#include "analysis/plans.hpp"
#include "solvers/rounding/offers.hpp"
#include "solvers/rounding/shores.hpp"

namespace matlift::rounding {
namespace {

/// Stands for every weight or cost that 64 bits cannot hold. Such shores are left alone.
constexpr std::int64_t too_large = std::numeric_limits<std::int64_t>::max();
/// A stopped search may leave any amount to cover, and steps are kept in 32 bits.
constexpr Wide most_steps = std::numeric_limits<std::int32_t>::max();

std::int64_t capped(Wide number) {
  return static_cast<std::int64_t>(std::min<Wide>(number, too_large));
}

/// The lightest elements that leave a shore.
struct Exit {
  std::int64_t weight = too_large;
  std::int64_t cost = 0;
  /// Where they meet a heavier element or a limit.
  std::int64_t ceiling = too_large;
  /// Where one of them leads. While that shore stays put, cutting off this one gains.
  Shore anchor = 0;

  void add(std::int64_t other_weight, std::int64_t other_cost, std::int64_t cap, Shore end) {
    ceiling = std::min(ceiling, cap);
    if (other_weight == weight) {
      cost = capped(Wide{cost} + other_cost);
      return;
    }
    ceiling = std::min(ceiling, std::max(weight, other_weight));
    if (other_weight < weight) *this = {other_weight, other_cost, ceiling, end};
  }
};

std::vector<Exit> find_exits(const Instance& instance, const Raises& base,
                             std::span<const ShorePair> pairs) {
  std::vector<Exit> exits(count_shores(pairs));
  for (Element element = 0; element < pairs.size(); ++element) {
    const auto [first, second] = pairs[element];
    if (first == second) continue;
    const std::int64_t weight = capped(new_weight(instance, base, element));
    const std::int64_t limit = instance.limits()[element];
    const std::int64_t cap = limit == no_limit ? too_large : instance.weights()[element] + limit;
    exits[first].add(weight, instance.costs()[element], cap, second);
    exits[second].add(weight, instance.costs()[element], cap, first);
  }
  return exits;
}

/// How far to lift each shore.
std::vector<std::int32_t> choose_steps(const std::vector<Exit>& exits, const Aim& aim) {
  std::vector<Shore> order = numbers_where(exits.size(), [&](Shore shore) {
    const Exit& exit = exits[shore];
    return exit.weight < exit.ceiling && 0 < exit.cost && exit.cost < too_large;
  });
  radix_sort(order, [&](Shore shore) { return exits[shore].cost; });

  std::vector<std::int32_t> steps(exits.size());
  std::vector<bool> is_anchor(exits.size());
  Wide left = aim.amount;
  for (const Shore shore : order) {
    const Exit& exit = exits[shore];
    const Wide rate = aim.used({exit.cost, 1});
    if (rate > left) break;
    if (is_anchor[shore] || steps[exit.anchor] > 0) continue;
    is_anchor[exit.anchor] = true;
    steps[shore] = static_cast<std::int32_t>(
        std::min({left / rate, Wide{exit.ceiling} - exit.weight, most_steps}));
    left -= steps[shore] * rate;
  }
  return steps;
}

}  // namespace

void offer_lone_shores(const Instance& instance, const Raises& base, Incumbent& best) {
  const auto* shores = capability<ShoresCapability>(instance.matroid());
  if (shores == nullptr) return;
  const std::vector<ShorePair> pairs = shores->shores();
  const std::vector<Exit> exits = find_exits(instance, base, pairs);
  const std::vector<std::int32_t> steps = choose_steps(exits, best.aim());

  PlanDelta delta;
  for (const std::int32_t count : steps) delta.change.increase += count;
  for (Element element = 0; element < pairs.size(); ++element) {
    const auto steps_at = [&](Shore shore) {
      const bool moves =
          steps[shore] > 0 && exits[shore].weight == new_weight(instance, base, element);
      return moves ? steps[shore] : 0;
    };
    const auto [first, second] = pairs[element];
    const std::int32_t count = first == second ? 0 : std::max(steps_at(first), steps_at(second));
    if (count == 0) continue;
    delta.edits.push_back({element, count});
    delta.change.cost += Wide{count} * instance.costs()[element];
  }
  best.offer(std::move(delta));
}

}  // namespace matlift::rounding
