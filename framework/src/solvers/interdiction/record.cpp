#include "solvers/interdiction/record.hpp"

namespace matlift::interdiction {
namespace {

Wide round_down(Wide value, Wide step) {
  return value < 0 ? value : value - value % step;
}
Wide divide_up(Wide value, Wide divisor) {
  return (std::max<Wide>(value, 0) + divisor - 1) / divisor;
}
Wide round_up(Wide value, Wide step) {
  return divide_up(value, step) * step;
}

}  // namespace

Wanted Record::wanted(const Kernel& kernel, const Rate& rate) const {
  const Wide cost = round_down(most_cost() - kernel.settled.cost, kernel.cost_step);
  const Wide gain = round_up(least_gain() - kernel.settled.gain, kernel.gain_step);
  return {cost, gain, cost < 0 ? largest_profit * 2 : rate.profit(cost, gain)};
}

void Record::offer(HitSet plan) {
  if (!is_better(plan.cost, plan.gain)) return;
  best_ = std::move(plan);
  // A plan that meets a target in another way may be below the bound on those that gain enough.
  if (is_beyond(bound_)) bound_ = value();
  report();
}

void Record::descend(Kernel& kernel, std::uint32_t passes, Allowance& work) {
  for (; passes > 0; --passes) {
    offer(kernel, interdiction::descend(kernel, most_cost() - kernel.settled.cost, 0, work));
  }
}

void Record::offer(const Kernel& kernel, const Pass& pass) {
  Wide cost = kernel.settled.cost;
  Wide gain = kernel.settled.gain;
  std::size_t length = 0;
  for (const std::uint32_t entry : pass.order) {
    if (cost + kernel.open[entry].cost > most_cost() || (!is_budget_ && gain >= amount_)) break;
    cost += kernel.open[entry].cost;
    gain += pass.gains[entry];
    ++length;
  }
  if (!is_better(cost, gain)) return;
  HitSet plan{kernel.settled.elements, cost, gain};
  for (const std::uint32_t entry : std::span(pass.order).first(length)) {
    plan.elements.push_back(kernel.open[entry].original);
  }
  offer(std::move(plan));
}

Wide Record::bound_on(const Kernel& kernel, const Rate& rate, Wide profit) const {
  const auto [cost, gain, least_profit] = wanted(kernel, rate);
  if (profit < least_profit) return value();
  if (is_budget_) {
    const Wide most = (profit + cost * rate.price) / rate.unit;
    return kernel.settled.gain + round_down(most, kernel.gain_step);
  }
  const Wide least = rate.price == 0 ? 0 : divide_up(gain * rate.unit - profit, rate.price);
  return kernel.settled.cost + round_up(least, kernel.cost_step);
}

void Record::tighten(Wide bound) {
  bound = is_beyond(bound) ? value() : tighter(bound, bound_);
  if (std::exchange(bound_, bound) != bound) report();
}

void Record::report() {
  if (observer_ == nullptr) return;
  observer_->on_progress(
      {"search", ++reports_, std::min(value(), bound_), std::max(value(), bound_)});
}

}  // namespace matlift::interdiction
