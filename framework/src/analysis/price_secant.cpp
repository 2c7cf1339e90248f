#include "analysis/price_secant.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace matlift {

void PriceSecant::add(const Rational& price, Wide total) {
  const Sample sample{price.to_double(), static_cast<double>(total) - goal_};
  if (std::exchange(is_aiming_, false)) {
    // On a smooth curve an aimed sweep comes much nearer than any before it on its side.
    const auto is_about_as_near = [&](const Sample& other) {
      return (other.excess > 0) == (sample.excess > 0) &&
             std::abs(other.excess) < 2 * std::abs(sample.excess);
    };
    if (std::ranges::any_of(samples_, is_about_as_near)) --misses_left_;
  }
  samples_.push_back(sample);
}

std::optional<Rational> PriceSecant::aim(const Window& window, const Rational& low,
                                         const Rational& high) {
  if (misses_left_ == 0 || high > 2 * low) return std::nullopt;
  const auto last_level = static_cast<Level>(window.level_weights().size() - 1);
  std::size_t undecided = 0;
  double levels = 0;
  for (const Event& event : window.events()) {
    if (event.cost == Event::unbounded) continue;
    ++undecided;
    levels += std::min(window.upper(event.element), last_level) - event.level;
  }
  constexpr std::size_t few_elements = 200;
  if (undecided < few_elements) return std::nullopt;
  const double thickness = levels / static_cast<double>(undecided);
  constexpr double thin = 2.5;
  if (thickness < thin) return std::nullopt;

  std::ranges::sort(samples_, {}, [](const Sample& sample) { return std::abs(sample.excess); });
  const Sample nearest = samples_.front();
  const auto across = std::ranges::find_if(
      samples_, [&](const Sample& sample) { return (sample.excess > 0) != (nearest.excess > 0); });
  if (across == samples_.end()) return std::nullopt;
  // What one level of the piece adds. Samples closer than a few of those tell no slope.
  const double stair = std::abs(across->excess - nearest.excess) / thickness;
  const Sample second = *std::find_if(samples_.begin() + 1, across, [&](const Sample& sample) {
    return std::abs(sample.excess - nearest.excess) > 3 * stair;
  });
  // Go a little past the goal, so that the far end comes near as well.
  const double distance =
      std::abs(nearest.excess) + std::max(0.05 * std::abs(nearest.excess), 0.6 * stair);
  const double step = distance * (second.price - nearest.price) / (second.excess - nearest.excess);
  const double price = nearest.excess > 0 ? nearest.price - step : nearest.price + step;

  const double share = (price - low.to_double()) / (high - low).to_double();
  constexpr int parts = 1 << 16;
  if (!(1 <= share * parts && share < 1)) return std::nullopt;
  is_aiming_ = true;
  return low + (high - low) * Rational(static_cast<Wide>(share * parts), parts);
}

}  // namespace matlift
