#include "analysis/common/dual.hpp"

#include <algorithm>

#include <matlift/core/detail/checked.hpp>

namespace matlift::common {

Raises raises_of(const Rules& rules, const Numbers& numbers, const Dual& dual) {
  Raises raises(rules.size());
  for (Element e = 0; e < rules.size(); ++e) {
    const Wide height = dual.levels[e] + dual.potentials[rules.groups[e]];
    raises[e] = std::clamp(height, numbers.weights[e], numbers.tops[e]) - numbers.weights[e];
  }
  return raises;
}

Dual dual_of(const Rules& rules, const Numbers& numbers, const Network& network, const Scale& scale,
             Wide p, Wide size) {
  const auto potential = [&](Node node) { return scale.whole(network.potentials[node]); };
  Dual dual{.potentials = {}, .levels = {}, .totals = {}, .is_best = true};
  for (const Arc& arc : network.arcs) {
    const Wide rise = potential(arc.head) - potential(arc.tail);
    const bool would_add = rise > scale.whole(arc.next_cost());
    const bool would_drop = arc.flow > 0 && rise < scale.whole(arc.last_cost());
    if (would_add || would_drop) dual.is_best = false;
  }
  Wide& cost = dual.totals.cost;
  const auto add = [&](Wide times, Wide term) {
    dual.totals.increase = checked_add(dual.totals.increase, checked_multiply(times, term));
  };
  for (Node node = 0; node < network.supplies.size(); ++node) {
    if (network.supplies[node] > 0) add(network.supplies[node] / p, -potential(node));
  }
  for (Node group = 0; group < rules.most.size(); ++group) {
    dual.potentials.push_back(std::min<Wide>(0, potential(1 + group) - scale.ceiling));
    add(rules.most[group], dual.potentials.back());
  }
  for (Element e = 0; e < rules.size(); ++e) {
    dual.levels.push_back(scale.ceiling - std::max<Wide>(0, potential(network.arcs[e].tail)));
    const Wide height = dual.levels[e] + dual.potentials[rules.groups[e]];
    const Wide reached = std::clamp(height, numbers.weights[e], numbers.tops[e]);
    cost = checked_add(cost, checked_multiply(reached - numbers.weights[e], numbers.costs[e]));
    add(-1, std::max<Wide>(0, height - reached));
  }
  add(size, scale.ceiling);
  return dual;
}

}  // namespace matlift::common
