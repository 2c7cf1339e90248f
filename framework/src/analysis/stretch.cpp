#include "analysis/stretch.hpp"

#include <algorithm>

#include <matlift/core/detail/lists.hpp>

#include "analysis/price/chords.hpp"
#include "analysis/price/terms.hpp"

namespace matlift {
namespace {

Window narrow(const Swept& swept, Stretch::Side side) {
  return side == Stretch::Side::below ? swept.window->below(swept.corner)
                                      : swept.window->above(swept.corner);
}

}  // namespace

Stretch checked(Stretch stretch) {
  const Tangent& lo = stretch.lo;
  const Tangent& hi = stretch.hi;
  const bool is_concave =
      stretch.is_point() || (hi.totals.increase > lo.totals.increase &&
                             lo.price < stretch.chord_price() && stretch.chord_price() <= hi.price);
  if (lo.price < hi.price && is_concave) return stretch;
  throw MatroidError("the sweeps do not lie on a concave curve");
}

Rational Stretch::chord_price() const {
  if (is_point()) return hi.price;
  return {hi.totals.cost - lo.totals.cost, hi.totals.increase - lo.totals.increase};
}

NestedSweeps::NestedSweeps(const Instance& instance, Observer& observer,
                           const Rational& first_price)
    : instance_(instance), observer_(observer) {
  // A set loses no more rank than it has elements, so no positive price is below the least cost.
  std::int64_t least_cost = largest_number;
  for (const std::int64_t cost : instance.costs()) {
    total_cost_ += cost;
    if (cost > 0) least_cost = std::min(least_cost, cost);
  }
  first_price_ = std::max<Rational>(least_cost, first_price);
}

std::optional<Stretch> NestedSweeps::next() {
  // No stretch has a price above the total cost.
  if (ray_price_ || (last_ && last_->hi.price >= total_cost_)) return std::nullopt;

  std::shared_ptr<const Window> window;
  if (!last_) {
    window = std::make_shared<const Window>(instance_);
    if (std::ranges::count(instance_.costs(), 0) == 0) {
      observer_.throw_if_stopped();
      // Nothing is free, so nothing rises.
      Swept idle{window, {}};
      idle.corner.levels = mapped(window->events(), [](const Event& it) { return it.level; });
      return last_ = Stretch{{}, {}, std::make_shared<const Swept>(std::move(idle))};
    }
  } else if (last_->is_point()) {
    window = last_->parent->window;
    if (last_->hi.price > 0) growth_ *= growth_;
  } else {
    window = std::make_shared<const Window>(narrow(*last_->parent, Stretch::Side::above));
    growth_ = 2;
  }

  Rational price = next_price();
  auto swept = sweep(std::move(window), price, observer_);
  if (swept->corner.has_ray()) {
    swept = descend_to_ray(std::move(swept), price);
    ray_price_ = price;
  }
  const Tangent end{swept->corner.totals, price};
  last_ = last_ ? checked({last_->hi, end, swept}) : Stretch{{}, end, swept};
  return last_;
}

// Parallel elements rise together through every later stretch, and would keep all windows large.
Window NestedSweeps::window_of(const Stretch& stretch) const {
  return narrow(*stretch.parent, stretch.side).bundled(instance_.weights());
}

std::pair<Stretch, Stretch> NestedSweeps::split(const Stretch& stretch) {
  return split_at(stretch, window_of(stretch), stretch.chord_price(), observer_);
}

std::pair<Stretch, Stretch> NestedSweeps::split_at_run(const Stretch& stretch,
                                                       Observer& observer) const {
  Window window = window_of(stretch);
  // The runs take time for each level in between, which a window of scattered events cannot spare.
  const auto events = window.events();
  if (events.empty() || events.back().level - events.front().level > events.size())
    return split_at(stretch, std::move(window), stretch.chord_price(), observer);
  const auto [price, held] =
      LevelChords(window, nullptr, nullptr)
          .middle(equivalent_price(stretch.hi.price, total_cost_, instance_.size()));
  return split_at(stretch, std::move(window), price, observer, held);
}

std::pair<Stretch, Stretch> NestedSweeps::split_at(const Stretch& stretch, Window window,
                                                   const Rational& price, Observer& observer,
                                                   Level held) const {
  const auto swept =
      sweep(std::make_shared<const Window>(std::move(window)), price, observer, held);
  const Tangent middle{swept->corner.totals, price};
  // A corner is where its chord's parallel touches the curve, so never the lower end.
  if (middle.totals == stretch.lo.totals) throw MatroidError("a sweep missed a corner");
  return {checked({stretch.lo, middle, swept, Stretch::Side::below}),
          checked({middle, stretch.hi, swept, Stretch::Side::above})};
}

Elements NestedSweeps::free_elements() const {
  const auto& [window, corner] = *last_->parent;
  Elements found;
  for (std::size_t index = 0; index < corner.levels.size(); ++index) {
    if (corner.levels[index] != never) continue;
    found.push_back(window->origin(window->events()[index].element));
  }
  std::ranges::sort(found);
  return found;
}

std::shared_ptr<const Swept> NestedSweeps::sweep(std::shared_ptr<const Window> window,
                                                 const Rational& price, Observer& observer,
                                                 Level held) const {
  observer.throw_if_stopped();
  Corner corner =
      window->sweep(equivalent_price(price, total_cost_, instance_.size()), observer, held);
  observer.on_progress({"curve", ++sweep_count_});
  return std::make_shared<const Swept>(Swept{std::move(window), std::move(corner)});
}

// Newton's method on the last level: a ray's own price still has a ray, and a smaller one.
std::shared_ptr<const Swept> NestedSweeps::descend_to_ray(std::shared_ptr<const Swept> swept,
                                                          Rational& price) {
  while (true) {
    if (!swept->corner.has_ray()) throw MatroidError("a ray vanishes at its own price");
    const Rational own(swept->corner.ray.cost, swept->corner.ray.increase);
    if (own >= price) return swept;
    price = own;
    swept = sweep(std::make_shared<const Window>(narrow(*swept, Stretch::Side::below)), price,
                  observer_);
  }
}

Rational NestedSweeps::next_price() const {
  if (!last_) return 0;
  const Rational price = last_->hi.price == 0 ? first_price_ : last_->hi.price * growth_;
  return std::min(price, Rational(total_cost_));
}

}  // namespace matlift
