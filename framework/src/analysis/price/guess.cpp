#include "analysis/price/guess.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include "analysis/price/sample.hpp"
#include "analysis/price/search.hpp"
#include "matroid/operations.hpp"

namespace matlift {
namespace {

/// How far past the goal, as a share of it, a corrected guess aims. Near enough to leave a small
/// window, and far enough to land on the other side.
constexpr double margin = 0.005;
/// After n misses the margin is n to this power times as wide, so a bad estimate costs few sweeps.
constexpr int margin_growth = 3;
/// Single shores leave out every larger set, so their sum tends to be low by about this factor.
constexpr double shore_allowance = 1.25;
/// The last few costly shores stretch the estimate to prices far above the rest. It is taken to end
/// where it has reached this share of its total.
constexpr double bulk_share = 0.95;
/// Two sweeps correct the estimate's slope by at most this factor.
constexpr double most_steeper = 4;
/// The estimate jumps where one bucket multiplies it by more than this.
constexpr double steepest_step = 2;
/// Up to this share of its total the estimate needs no sample, since hardly a set is large.
constexpr double small_sets_share = 0.15;
/// A sample aims at this share of its goal, since a sweep is quick just above a known corner.
constexpr double sample_aim = 0.98;
/// A few odd elements can mislead a sample, so its curve corrects only so many misses.
constexpr int misses_of_sample = 2;
/// A sample's goal has to fit 128 bits.
constexpr double largest_aim = 1e36;

// Prices fall into buckets on a logarithmic scale: a float's exponent and the first bits of its
// fraction. With nine bits, whole prices up to 1,024 are exact.
constexpr unsigned kept_bits = 9;
constexpr unsigned dropped_bits = std::numeric_limits<float>::digits - 1 - kept_bits;
constexpr Wide buckets_per_doubling = 1 << kept_bits;
constexpr auto bits_of_one = std::bit_cast<std::uint32_t>(1.0F);

/// The first bucket whose price is at least this.
std::size_t bucket_of(float price) {
  const std::uint32_t above_one = std::bit_cast<std::uint32_t>(std::max(price, 1.0F)) - bits_of_one;
  return (above_one + (1U << dropped_bits) - 1) >> dropped_bits;
}

float float_of(std::size_t bucket) {
  return std::bit_cast<float>(static_cast<std::uint32_t>(bits_of_one + (bucket << dropped_bits)));
}

Rational price_of(std::size_t bucket) {
  return {static_cast<Wide>(float_of(bucket) * buckets_per_doubling), buckets_per_doubling};
}

/// Lifts what has arrived at each shore, from one arrival there to the next. Sums what that adds to
/// the cost, or else to the increase, up to each bucket of prices.
std::vector<double> estimate_totals(const Window& window, std::span<const ShorePair> shores,
                                    bool counts_cost) {
  constexpr float held = std::numeric_limits<float>::infinity();
  struct Shore {
    float cost = 0;  // Of its elements so far, or `held` once one is at its limit.
    Level since = never;
  };
  const auto weights = window.level_weights();
  std::vector<Shore> states(count_shores(shores));
  std::vector<double> totals;
  const auto lift = [&](const Shore& shore, Level until) {
    if (shore.cost == held || shore.since >= until) return;
    const std::size_t bucket = bucket_of(shore.cost);
    if (bucket >= totals.size()) totals.resize(bucket + 1);
    const auto steps = static_cast<double>(weights[until] - weights[shore.since]);
    totals[bucket] += shore_allowance * steps * (counts_cost ? shore.cost : 1);
  };
  constexpr std::size_t ahead = 16;
  for (const Event& event : window.events()) {
    const ShorePair& coming = shores[std::min(event.element + ahead, shores.size() - 1)];
    __builtin_prefetch(&states[coming.first]);
    __builtin_prefetch(&states[coming.second]);
    const auto [first, second] = shores[event.element];
    if (first == second) continue;
    const float cost = event.cost == Event::unbounded ? held : static_cast<float>(event.cost);
    for (Shore* shore : {&states[first], &states[second]}) {
      lift(*shore, event.level);
      *shore = {shore->cost + cost, event.level};
    }
  }
  for (const Shore& shore : states) lift(shore, static_cast<Level>(weights.size() - 1));
  std::partial_sum(totals.begin(), totals.end(), totals.begin());
  return totals;
}

double total_at(const std::vector<double>& totals, std::size_t bucket) {
  return totals.empty() ? 0 : totals[std::min(bucket, totals.size() - 1)];
}

std::int64_t least_positive_cost(const Window& window) {
  std::int64_t least = largest_number;
  for (const Event& event : window.events()) {
    if (event.cost > 0) least = std::min(least, event.cost);
  }
  return least;
}

}  // namespace

PriceGuess::PriceGuess(const Window& window, const Goal& goal, std::span<const ShorePair> shores)
    : is_budget_(goal.kind == Goal::Kind::budget),
      goal_(goal.amount.to_double()),
      ceiling_(price_ceiling(window, shores)),
      least_cost_(least_positive_cost(window)),
      totals_(estimate_totals(window, shores, is_budget_)) {}

std::optional<Rational> PriceGuess::follow_sample(const Instance& instance, const Rational& usual,
                                                  Observer& observer) {
  const std::size_t expected = bucket_reaching(goal_);
  if (expected == totals_.size() || goal_ == 0 || usual <= least_cost_) return std::nullopt;
  if (totals_[expected] < small_sets_share * totals_.back()) return std::nullopt;
  const std::optional<Instance> sample = sample_of(instance);
  if (!sample) return std::nullopt;
  const Window window(*sample);
  const auto* own = capability<ShoresCapability>(window.matroid());
  if (own == nullptr) return std::nullopt;
  // The estimates tell the sample's share of the goal better than its size does.
  const double aim = sample_aim * goal_;
  const double share =
      total_at(estimate_totals(window, own->shores(), is_budget_), expected) / totals_[expected];
  const Goal goal{is_budget_ ? Goal::Kind::budget : Goal::Kind::increase,
                  static_cast<Wide>(std::clamp(aim * share, 1.0, largest_aim)), true};
  const std::optional<Rational> price = quiet_price(*sample, goal, observer);
  if (!price || price == usual) return std::nullopt;

  const double power = power_above(*sample, window, *price, goal, observer);
  const double base = price->to_double();
  // The usual price is often exact, if the sample puts it as near to the goal as its own.
  if (usual > *price && std::pow(usual.to_double() / base, power) * aim <= goal_ / sample_aim)
    return std::nullopt;
  set_aside_ = std::exchange(totals_, std::vector<double>(bucket_of(static_cast<float>(2 * base))));
  for (std::size_t i = 0; i < totals_.size(); ++i) {
    totals_[i] = aim * std::pow(float_of(i) / base, power);
  }
  return capped(*price);
}

std::size_t PriceGuess::bucket_reaching(double total) const {
  return static_cast<std::size_t>(std::ranges::lower_bound(totals_, total) - totals_.begin());
}

std::optional<Rational> PriceGuess::first() const {
  const std::size_t bucket = bucket_reaching(goal_);
  if (bucket < totals_.size()) return capped(price_of(bucket));
  // The goal is probably on the ray, or else among the large sets that the estimate leaves out.
  if (!ceiling_ || totals_.empty() || *ceiling_ <= price_of(totals_.size())) return ceiling_;
  return price_of(bucket_reaching(bulk_share * totals_.back()));
}

std::optional<std::size_t> PriceGuess::rescaled(const Rational& price, const Totals& totals,
                                                double share) {
  const auto seen = static_cast<double>(is_budget_ ? totals.cost : totals.increase);
  // A price inside a bucket has not seen the jump at its top.
  const std::size_t top = bucket_of(static_cast<float>(price.to_double()));
  const double estimated = total_at(totals_, top > 0 && price < price_of(top) ? top - 1 : top);
  if (seen == 0 || estimated == 0) return std::nullopt;
  double steeper = 1;  // Than the curve, on logarithmic scales.
  if (last_seen_ != 0 && last_seen_ != seen) {
    steeper = std::log(estimated / last_estimated_) / std::log(seen / last_seen_);
  }
  last_seen_ = seen;
  last_estimated_ = estimated;
  const std::size_t bucket = bucket_reaching(
      estimated * std::pow(share * goal_ / seen, std::clamp(steeper, 1.0, most_steeper)));
  return bucket < totals_.size() ? std::optional(bucket) : std::nullopt;
}

double PriceGuess::next_margin() {
  if (misses_ == misses_of_sample && !set_aside_.empty()) {
    totals_ = std::move(set_aside_);
    last_seen_ = 0;
  }
  return 1 + margin * std::pow(++misses_, margin_growth);
}

Rational PriceGuess::next(const Rational& price, const Totals& totals) {
  const auto bucket = rescaled(price, totals, next_margin());
  if (bucket && price_of(*bucket) > price) return capped(price_of(*bucket));
  // The estimate is of no help: double the price, then triple it, and so on.
  return capped(std::max(price, least_cost_) * (1 + misses_));
}

std::optional<Rational> PriceGuess::lower(const Rational& price, const Totals& totals) {
  const auto bucket = rescaled(price, totals, 1 / next_margin());
  if (!bucket || *bucket == 0 || price_of(*bucket - 1) >= price) return std::nullopt;
  // Within a jump of the estimate, its foot is hardly lower than the price that passed the goal.
  if (totals_[*bucket] > steepest_step * totals_[*bucket - 1]) return std::nullopt;
  return price_of(*bucket - 1);
}

}  // namespace matlift
