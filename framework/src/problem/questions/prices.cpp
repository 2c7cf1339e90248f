#include <functional>
#include <thread>

#include <matlift/core/detail/library_matroid.hpp>

#include "matroid/wrappers.hpp"
#include "problem/questions/shared.hpp"

namespace matlift {

std::optional<Rational> CurveAnswer::price_after(std::size_t point) const {
  if (point + 1 == curve.points.size()) return curve.final_price;
  const Curve::Point& from = curve.points[point];
  const Curve::Point& to = curve.points[point + 1];
  return (to.cost - from.cost) / (to.increase - from.increase);
}

unsigned threads_for(const Problem& problem) {
  constexpr unsigned most_threads = 4;  // Each may hold a copy of most of the instance.
  if (!detail::is_trusted(unhooked(instance_of(problem).matroid()))) return 1;
  const unsigned given = about(problem).options.threads;
  return std::clamp(given > 0 ? given : std::thread::hardware_concurrency(), 1U, most_threads);
}

CurveAnswer curve_as_read(const Problem& problem, const CurveOptions& options,
                          const RunOptions& run, const Model& model) {
  if (model.curve == nullptr) throw InputError("'" + std::string(model.name) + "' has no curve");
  model.check_quotas(about(problem).options);
  CurveAnswer answer(problem);
  answer.model = &model;
  const Units units = data_of(problem).units().paid_once(model.pays_once());
  answer.options = options;
  CurveOptions scaled = options;
  if (scaled.budget) *scaled.budget /= units.cost(1);
  if (scaled.last_price) *scaled.last_price /= units.price(1);
  RunObserver observer(run, units.weight(1));
  Curve& found = answer.curve;
  data_of(problem).selection.with_blame([&] {
    answer.initial = units.weight(data_of(problem).structure->lightest(observer).weight);
    found = model.curve(problem, scaled, observer);
    if (std::ranges::adjacent_find(found.points, std::greater_equal(), &Curve::Point::increase) !=
        found.points.end()) {
      throw MatroidError("its curve does not rise from one corner to the next");
    }
  });
  for (Curve::Point& point : found.points) {
    point = {units.cost(point.cost), units.weight(point.increase), units.weight(point.error)};
  }
  if (found.final_price) found.final_price = units.price(*found.final_price);
  if (found.stopped) answer.stopped = observer.stop_reason();
  return answer;
}

CurveAnswer curve(const Problem& problem, const CurveOptions& options, const RunOptions& run,
                  const Model& model) {
  return curve_as_read(read_for("curve", problem), options, run, model);
}

CriticalAnswer critical(const Problem& problem, const RunOptions& run) {
  CriticalAnswer answer(read_for("critical", problem));
  const Problem& as_read = answer.problem;
  const Units& units = data_of(as_read).units();
  RunObserver observer(run, units.weight(1));
  Critical& found = answer.critical;
  found = data_of(as_read).selection.with_blame(
      [&] { return critical(instance_of(as_read), observer, threads_for(as_read)); });
  for (Critical::Group& group : found.groups) {
    group.price = units.price(group.price);
    group.budget = units.cost(group.budget);
  }
  if (found.final_price) found.final_price = units.price(*found.final_price);
  if (found.stopped) answer.stopped = observer.stop_reason();
  return answer;
}

}  // namespace matlift
