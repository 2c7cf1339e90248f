#include <algorithm>
#include <utility>
#include <vector>

#include "analysis/plans.hpp"
#include "matroid/operations.hpp"
#include "solvers/exact/proof.hpp"

namespace matlift::exact {

Raises without_idle_raises(const Instance& instance, Raises raises) {
  const Elements base = lightest_base(instance, {raises}).elements;
  const auto levels = mapped(base, [&](Element e) { return new_weight(instance, raises, e); });
  const Elements raised = numbers_where(raises.size(), [&](Element e) { return raises[e] > 0; });
  const std::vector<Level> lengths =
      spanning_prefix(instance.matroid(), base, raised, detail::no_observer);
  for (std::size_t index = 0; index < raised.size(); ++index) {
    const Wide weight = instance.weights()[raised[index]];
    raises[raised[index]] =
        lengths[index] == 0 ? 0 : std::max(levels[lengths[index] - 1], weight) - weight;
  }
  return raises;
}

Totals totals_of(const Instance& instance, Raises raises) {
  const Plan plan{std::move(raises)};
  const Rational increase = lightest_base(instance, plan).weight - lightest_base(instance).weight;
  return {cost_of(instance, plan).to_wide(), increase.to_wide()};
}

}  // namespace matlift::exact
