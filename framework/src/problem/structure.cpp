#include "problem/structure.hpp"

#include <algorithm>

#include <matlift/analysis/solve.hpp>

#include "analysis/plans.hpp"
#include "matroid/operations.hpp"
#include "matroid/watch.hpp"

namespace matlift {

Base MatroidStructure::lightest(Observer& observer) const {
  if (&observer == &detail::no_observer) return lightest_base(instance_);
  return lightest_base(Watch(instance_, observer, Watch::Stage::setup).instance());
}

Result MatroidStructure::solve(const host::Selection& selection, const Goal& goal,
                               Observer& observer) const {
  return matlift::solve(instance_, goal, *selection.make_solver(), observer);
}

Curve MatroidStructure::curve(const CurveOptions& options, Observer& observer) const {
  return matlift::curve(instance_, options, observer);
}

Elements MatroidStructure::lightest_after(const Plan& plan, ElementSpan removed,
                                          const std::vector<bool>& preferred) const {
  Elements order = order_after(instance_, plan, preferred);
  std::erase_if(order, [&](Element it) { return std::ranges::binary_search(removed, it); });
  return greedy(instance_.matroid(), order);
}

std::map<Element, Element> MatroidStructure::exchanges(const std::vector<bool>& before,
                                                       const std::vector<bool>& after) const {
  Elements staying;
  Elements joining;
  Elements leaving;
  for (Element element = 0; element < size(); ++element) {
    if (before[element] || after[element])
      (!before[element] ? joining : after[element] ? staying : leaving).push_back(element);
  }
  Elements moving = joining;
  moving.insert(moving.end(), leaving.begin(), leaving.end());
  const auto minor = make_minor(instance_.matroid(), moving, staying);
  const Elements all = all_elements(*minor);
  const Elements replaced = matlift::exchanges(*minor, ElementSpan(all).first(joining.size()),
                                               ElementSpan(all).last(leaving.size()));
  std::map<Element, Element> pairs;
  for (std::size_t i = 0; i < joining.size(); ++i) pairs[moving[replaced[i]]] = joining[i];
  return pairs;
}

Base CommonBaseStructure::lightest(Observer& observer) const {
  Watch watch(instance_, observer, Watch::Stage::setup);
  return lightest_base(instance_, quotas_, {}, {}, watch);
}

Result CommonBaseStructure::solve(const host::Selection& selection, const Goal& goal,
                                  Observer& observer) const {
  return matlift::solve(instance_, quotas_, goal, *selection.make_solver<QuotaSolver>(), observer);
}

Curve CommonBaseStructure::curve(const CurveOptions& options, Observer& observer) const {
  return matlift::curve(instance_, quotas_, options, observer);
}

Elements CommonBaseStructure::lightest_after(const Plan& plan, ElementSpan /*removed*/,
                                             const std::vector<bool>& preferred) const {
  return lightest_base(instance_, quotas_, plan, preferred).elements;
}

const Instance& CommonBaseStructure::as_matroid() const {
  throw InputError("this question is defined only for one matroid; ask it without roots or quotas");
}

}  // namespace matlift
