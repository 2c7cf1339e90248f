#include "analysis/price/sample.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <matlift/core/detail/adjacency.hpp>

#include "analysis/price/terms.hpp"
#include "matroid/operations.hpp"

namespace matlift {
namespace {

constexpr std::size_t elements_per_sampled = 24;
constexpr std::size_t sampled_per_crossing = 25;
/// Even in a lattice, a smaller ball has too long a rim.
constexpr std::size_t smallest_sample = 10'000;

/// Marks shores breadth first, until they have so many elements between them.
std::vector<bool> ball_of(std::span<const ShorePair> shores, std::size_t size) {
  const Adjacency<std::uint32_t> neighbours(count_shores(shores), [&](const auto& add) {
    for (const auto [first, second] : shores) {
      add(first, second);
      add(second, first);
    }
  });
  std::vector<bool> is_inside(neighbours.node_count());
  std::vector<std::uint32_t> queue;
  // A file's first rows often lie at the border of its map.
  std::size_t seed = shores.size() * 2 / 5;
  for (std::size_t i = 0, ends = 0; ends < 2 * size; ++i) {
    if (i == queue.size()) queue.push_back(shores[seed++].first);
    if (is_inside[queue[i]]) continue;
    is_inside[queue[i]] = true;
    const auto next = neighbours.of(queue[i]);
    queue.insert(queue.end(), next.begin(), next.end());
    ends += next.size();
  }
  return is_inside;
}

}  // namespace

std::optional<Instance> sample_of(const Instance& instance) {
  const auto* own = capability<ShoresCapability>(instance.matroid());
  const std::size_t size = instance.size() / elements_per_sampled;
  if (own == nullptr || size < smallest_sample) return std::nullopt;
  // Below this, no price that the sample suggests can make a total overflow.
  if (total_cost_of(instance.costs()) > largest_number) return std::nullopt;
  const std::vector<ShorePair> shores = own->shores();
  const std::vector<bool> is_inside = ball_of(shores, size);
  Elements kept;
  Elements outside;
  outside.reserve(shores.size());
  std::size_t crossings = 0;
  for (Element e = 0; e < shores.size(); ++e) {
    const bool is_crossing = is_inside[shores[e].first] != is_inside[shores[e].second];
    if (is_crossing && ++crossings % 2 == 0) continue;
    (is_crossing || is_inside[shores[e].first] ? kept : outside).push_back(e);
  }
  if (crossings > size / sampled_per_crossing || kept.size() > 2 * size) return std::nullopt;

  const auto kept_of = [&](std::span<const std::int64_t> values) {
    std::vector<std::int64_t> some(kept.size());
    std::ranges::transform(kept, some.begin(), [&](Element element) { return values[element]; });
    return some;
  };
  std::vector<std::int64_t> weights = kept_of(instance.weights());
  std::vector<std::int64_t> limits = kept_of(instance.limits());
  const std::int64_t heaviest = std::ranges::max(weights);
  for (std::size_t i = 0; i < kept.size(); ++i) {
    if (limits[i] == no_limit) limits[i] = std::min(heaviest - weights[i], largest_number);
  }
  return Instance(make_minor(instance.matroid(), kept, outside), std::move(weights),
                  kept_of(instance.costs()), std::move(limits));
}

double power_above(const Instance& sample, const Window& window, const Rational& price,
                   const Goal& goal, Observer& observer) {
  const Wide total_cost = total_cost_of(sample.costs());
  double power = 1;
  // The shorter step may pass no set, and the longer one all.
  for (const int parts : {400, 100}) {
    const Price higher = equivalent_price(price + price / parts, total_cost, sample.size());
    const Rational growth = window.sweep(higher, observer).totals.given(goal) / goal.amount;
    power = std::max(power, parts * std::log(growth.to_double()));
  }
  return power;
}

}  // namespace matlift
