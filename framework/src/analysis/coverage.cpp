#include <algorithm>
#include <vector>

#include <matlift/analysis/coverage.hpp>

#include "analysis/order_by.hpp"
#include "analysis/plans.hpp"
#include "matroid/operations.hpp"

namespace matlift {
namespace {

/// A lightest base that avoids the set wherever weights tie, in its two parts, each lightest first.
struct AvoidingBase {
  AvoidingBase(const Instance& instance, ElementSpan set, const Raises& given_raises)
      : raises(given_raises.empty() ? Raises(instance.size()) : given_raises) {
    if (raises.size() != instance.size() ||
        std::ranges::any_of(raises, [](Wide raise) { return raise < 0; })) {
      throw InputError("give one raise of 0 or more for each element, or none at all");
    }
    detail::require_elements(instance.matroid(), set);
    const std::vector<bool> in_set = membership(set, instance.size());
    others = complement(set, instance.size());
    const Elements order = joined(others, set);
    const auto weight = [&](Element index) { return new_weight(instance, raises, order[index]); };
    const Elements by_weight = picked(order, order_by(order.size(), weight));
    for (const Element element : greedy(instance.matroid(), by_weight)) {
      (in_set[element] ? inside : outside).push_back(element);
    }
  }

  Raises raises;
  /// Every element that is not in the set.
  Elements others;
  Elements inside;
  Elements outside;
};

}  // namespace

std::size_t coverage(const Instance& instance, ElementSpan set, const Raises& raises) {
  return AvoidingBase(instance, set, raises).inside.size();
}

// The base stays lightest until one of its members in the set ties with an element from outside
// that can replace it. For each such element, the first to tie is the heaviest on its circuit.
std::optional<Rational> tolerance(const Instance& instance, ElementSpan set, const Raises& raises) {
  const AvoidingBase base(instance, set, raises);
  const Elements order = joined(base.outside, base.inside);
  const std::vector<Level> lengths =
      spanning_prefix(instance.matroid(), order, base.others, detail::no_observer);
  std::optional<Rational> least;
  for (std::size_t index = 0; index < lengths.size(); ++index) {
    if (lengths[index] <= base.outside.size()) continue;
    const Rational slack = Rational(new_weight(instance, base.raises, base.others[index])) -
                           new_weight(instance, base.raises, order[lengths[index] - 1]);
    if (slack <= 0)
      throw MatroidError("the greedy passed over an element that can replace a later one");
    if (!least || slack < *least) least = slack;
  }
  return least;
}

std::optional<Rational> inc_cost(const Instance& instance, ElementSpan set, const Raises& raises) {
  const std::size_t covered = coverage(instance, set, raises);
  if (covered == 0) return std::nullopt;
  return Rational(sum_over(set, instance.costs()), covered);
}

}  // namespace matlift
